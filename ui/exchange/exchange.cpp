#include "ui/exchange/exchange.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QPrintPreviewDialog>
#include <QPrinter>

#include "files/tables/text_file.h"
#include "ui/common/actions.h"
#include "ui/common/controls.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/messages.h"
#include "ui/document/questions.h"
#include "ui/exchange/arrivals_dialog.h"
#include "ui/exchange/export_dialog.h"
#include "ui/exchange/import_dialog.h"
#include "ui/readiness/setup_launcher.h"
#include "workplace/forecast/to_demand.h"
#include "workplace/marks.h"
#include "workplace/queries.h"

namespace rosterfront {

Exchange::Exchange(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window) {}

QMenu* Exchange::addCommands(QMenu& menu) {
    QMenu* imports = menu.addMenu(tr("&Import"));
    const auto addImport = [&](const char* name, const QString& text, ImportKind kind) {
        addCommand(*imports, name, text, {}, [this, kind] {
            const QString filter = kind == ImportKind::Holidays ? tr("Calendars (*.ics);;All files (*)")
                                                                : FileDialogs::tableFilter();
            if (const auto source = chooseSource(ImportDialog::titleOf(kind), filter))
                importFrom(*source, kind);
        });
    };
    addImport("importStaff", tr("&Staff…"), ImportKind::Staff);
    addImport("importLeave", tr("&Leave…"), ImportKind::Leave);
    addImport("importWishes", tr("&Wishes…"), ImportKind::Wishes);
    addImport("importRoster", tr("A &roster…"), ImportKind::Roster);
    addImport("importDemand", tr("&Demand…"), ImportKind::Demand);
    addCommand(*imports, "importArrivals", tr("Demand from &arrivals…"), {}, [this] { importArrivals(); });
    addImport("importHolidays", tr("Public &holidays…"), ImportKind::Holidays);
    addCommand(*imports, "importClipboard", tr("A table from the &clipboard…"),
               Qt::CTRL | Qt::SHIFT | Qt::Key_V, [this] { importClipboard(); });

    export_ = addCommand(menu, "export", tr("&Export…"), Qt::CTRL | Qt::Key_E, [this] {
        handOut(tr("Export anyway"), [this](const Handout& period) { return exportRoster(period); });
    });
    export_->setIconText(tr("Export or print…"));
    QAction* printPeriod = addCommand(menu, "print", tr("&Print the period…"), QKeySequence::Print, [this] {
        handOut(tr("Print anyway"), [this](const Handout& period) {
            return print(period, Pages::Period, ExportDialog::lastPaperSize(ExportFormat::Pdf));
        });
    });
    const auto enable = [this, printPeriod] {
        for (QAction* action : {export_, printPeriod}) action->setEnabled(document_.sheet().hasRoster());
    };
    enable();
    connect(&document_, &Document::changed, export_, enable);
    return imports;
}

std::optional<ImportSource> Exchange::chooseSource(const QString& title, const QString& filter) {
    const QString path = FileDialogs::toRead(window_, title, filter);
    try {
        if (!path.isEmpty()) return ImportSource{QFileInfo(path).fileName(), readBytes(path)};
    } catch (const InputError& error) {
        showError(window_, tr("The file cannot be opened."), error.message());
    }
    return {};
}

void Exchange::importFrom(const ImportSource& source, ImportKind kind) {
    // The dialog works on a copy, which would miss a front that came in later.
    document_.settle();
    ImportDialog dialog(document_.workplace(), document_.period().first, kind, source, window_);
    if (dialog.exec() != QDialog::Accepted) return;
    const Imported& imported = dialog.imported();
    for (const Period& period : document_.workplace().periods) {
        const Period& after = imported.workplace.periods[periodOn(imported.workplace, period.first).value()];
        if (period.published && after.roster != period.roster &&
            !confirm(window_, tr("%1 is published.").arg(periodTitle(period)),
                     tr("The cells that change are marked until you publish the next version."),
                     tr("Change it")))
            return;
    }
    document_.change(
        tr("Import: %1").arg(ImportDialog::titleOf(dialog.kind())),
        [&](Workplace& workplace) { workplace = imported.workplace; }, imported.show);
    emit done(tr("Imported. %1").arg(imported.summary));
}

void Exchange::importClipboard() {
    const ImportSource source{tr("the clipboard"), QGuiApplication::clipboard()->text().toUtf8()};
    if (source.bytes.trimmed().isEmpty())
        return showNotice(window_, tr("The clipboard has no table."),
                          tr("Copy the cells in your spreadsheet first, with their header."));
    importFrom(source, likelyKind(document_.workplace(), source, document_.period().first));
}

void Exchange::importArrivals() {
    if (std::ranges::none_of(document_.workplace().shifts, &ShiftType::covers)) {
        if (ask(window_, tr("There are no shifts to plan yet."), tr("Arrivals become people for each shift."),
                {tr("Add shifts…")}))
            SetupLauncher(document_, window_).open(SetupPage::Shifts);
        return;
    }
    const std::optional<ImportSource> source = chooseSource(tr("Arrivals"), FileDialogs::tableFilter());
    if (!source) return;
    document_.settle();
    ArrivalsDialog dialog(document_.workplace(), document_.period(), *source, window_);
    if (dialog.exec() != QDialog::Accepted) return;
    document_.change(tr("Import: %1").arg(tr("Arrivals")), [&](Workplace& workplace) {
        if (dialog.isByTheHour())
            setDemandByTheHour(workplace, dialog.days());
        else
            setDemandByShift(workplace, dialog.days());
    });
}

void Exchange::handOut(const QString& proceed, const std::function<bool(const Handout&)>& deliver) {
    // What is written is what was on screen, even if a run ends while a dialog is open.
    Workplace workplace = document_.workplace();
    Period& period = workplace.periods[document_.periodIndex()];
    const PeriodProblem problem = document_.sheet().period();
    const Roster roster = document_.sheet().roster();
    const Questions questions(document_, window_);
    if (!questions.mayHandOut(proceed)) return;
    const Questions::HandingOut answer = questions.askAboutChanges();
    if (answer == Questions::HandingOut::Cancel) return;
    const bool publishes = answer == Questions::HandingOut::AsNextVersion;
    if (publishes) publish(workplace, period, QDate::currentDate());
    if (deliver({workplace, document_.periodIndex(), problem, roster}) && publishes &&
        document_.period().roster == period.roster)
        document_.setPublished(true);
}

bool Exchange::exportRoster(const Handout& handout) {
    ExportDialog dialog(handout, window_);
    if (dialog.exec() != QDialog::Accepted) return false;
    const ExportFormat format = dialog.format();
    if (dialog.wantsPaper())
        return print(handout, format == ExportFormat::Pdf ? Pages::Period : Pages::People,
                     dialog.paperSize());

    const QString suffix = QLatin1String(allExports[static_cast<int>(format)].suffix);
    const QMap<ExportFormat, QString> endings{{ExportFormat::PdfPeople, tr("by person")},
                                              {ExportFormat::Hours, tr("hours")},
                                              {ExportFormat::Payroll, tr("payroll")},
                                              {ExportFormat::Changes, tr("changes")}};
    const QString name =
        handout.workplaceName().left(35) + ' ' +
        handout.dateOf(Day{0}).toString(isCalendarMonth(document_.period()) ? u"yyyy-MM " : u"yyyy-MM-dd ") +
        endings.value(format);
    QString path =
        suffix.isEmpty()
            ? FileDialogs::folder(window_, tr("Choose where the folder of calendars goes"))
            : FileDialogs::toWrite(window_, tr("Export the roster"), name,
                                   {{tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix), suffix}});
    if (path.isEmpty()) return false;
    if (suffix.isEmpty()) path = QDir(path).filePath(asFileName(name));
    try {
        exportHandout(handout, format, path, dialog.paperSize());
        emit done(tr("Exported to %1").arg(QDir::toNativeSeparators(path)));
        return true;
    } catch (const InputError& error) {
        showError(window_, tr("The roster was not exported."), error.message());
        return false;
    }
}

bool Exchange::print(const Handout& handout, Pages pages, PaperSize paper) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(handout.title());
    printer.setPageLayout(pageLayoutOf(pages, paper));
    QPrintPreviewDialog preview(&printer, window_);
    resizeWithinScreen(preview, QSize(1200, 860));
    bool isPainted = true;
    connect(&preview, &QPrintPreviewDialog::paintRequested, this,
            [&](QPrinter* target) { isPainted = paintPages(*target, handout, pages); });
    const bool isSent = preview.exec() == QDialog::Accepted;
    if (!isPainted)
        showError(window_, tr("The roster was not printed."),
                  tr("The printer or the file cannot be reached."));
    return isSent && isPainted;
}

}  // namespace rosterfront
