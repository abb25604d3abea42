#include "ui/shell/project_files.h"

#include <QFileDialog>
#include <QRegularExpression>
#include <QStandardPaths>

#include "files/open_input.h"
#include "files/project_file.h"
#include "files/roster_writer.h"
#include "plan/queries.h"
#include "plan/samples.h"
#include "ui/document/questions.h"
#include "ui/messages.h"
#include "ui/setup/new_workplace_dialog.h"
#include "ui/shell/recent_files.h"
#include "ui/shell/setup_launcher.h"
#include "ui/shell/staff_dialog.h"

namespace rosterfront {
namespace {

QString asFileName(QString name) {
    return name.replace(QRegularExpression(R"([\\/:*?"<>|\s]+)"), " ").trimmed();
}

}  // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window) {}

void ProjectFiles::openAtStart() {
    const QString last = QSettings().value("lastProject").toString();
    if (!QFileInfo::exists(last) || !open(last)) document_.load(wardSample());
}

void ProjectFiles::startNew() {
    NewWorkplaceDialog dialog(window_);
    if (dialog.exec() != QDialog::Accepted || !mayLeave()) return;
    document_.load(dialog.workplace());
    document_.markUnsaved();
    SetupLauncher(document_, window_)
        .open(document_.workplace().shifts.empty() ? SetupPage::Shifts : SetupPage::People);
}

void ProjectFiles::openSample(const Workplace& sample) {
    if (mayLeave()) document_.load(sample);
}

QString ProjectFiles::usualFolder() const {
    for (const QString& path : QStringList{document_.path(), recentFiles().value(0)})
        if (QFileInfo::exists(path)) return QFileInfo(path).absolutePath();
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo::exists(documents) ? documents : QDir::homePath();
}

void ProjectFiles::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(
        window_, tr("Open"), usualFolder(),
        tr("Projects, demand tables and benchmarks (*.%1 *.csv *.tsv *.txt);;All files (*)")
            .arg(projectSuffix));
    if (!path.isEmpty()) open(path);
}

bool ProjectFiles::open(const QString& path) {
    try {
        Input input = openInput(path, Periods::CalendarMonths);
        if (input.kind == InputKind::DemandTable) {
            StaffDialog dialog(input, window_);
            if (dialog.exec() != QDialog::Accepted) return false;
            input.workplace = dialog.workplace();
            input.notices.clear();
        }
        if (!mayLeave()) return false;
        if (input.kind == InputKind::Project) {
            // It may have been saved over just now.
            const bool isOpen = QFileInfo(path) == QFileInfo(document_.path());
            document_.load(isOpen ? loadProject(path) : std::move(input.workplace),
                           QFileInfo(path).absoluteFilePath());
            noteProject();
        } else {
            document_.load(std::move(input.workplace));
            rememberFile(path);
        }
        if (!input.notices.isEmpty())
            showNotice(window_, tr("%1 is open.").arg(QFileInfo(path).fileName()), input.notices.join('\n'));
        return true;
    } catch (const InputError& error) {
        showError(window_, tr("The file cannot be opened."), error.message());
        return false;
    }
}

void ProjectFiles::noteProject() {
    fileTime_ = QFileInfo(document_.path()).lastModified();
    rememberFile(document_.path());
    QSettings().setValue("lastProject", document_.path());
}

bool ProjectFiles::save() {
    if (document_.path().isEmpty()) return saveAs();
    const QFileInfo file(document_.path());
    if (!file.exists() || file.lastModified() == fileTime_) return saveTo(document_.path());
    const std::optional<int> answer =
        ask(window_, tr("%1 has been changed by someone else since you opened it.").arg(file.fileName()),
            tr("If you save over it, their changes are lost."),
            {tr("Save under another name…"), tr("Save over it")});
    return answer && (*answer == 0 ? saveAs() : saveTo(document_.path()));
}

bool ProjectFiles::saveAs() {
    const QString path = askWhereToWrite(tr("Save as"), document_.workplace().name,
                                         tr("Rosterfront projects (*.%1)").arg(projectSuffix), projectSuffix);
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::saveTo(const QString& path) {
    document_.settle();
    try {
        saveProject(path, document_.workplace());
    } catch (const InputError& error) {
        showError(window_, tr("The project was not saved. Your work is still open."), error.message());
        return false;
    }
    document_.markSaved(path);
    noteProject();
    emit done(tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

void ProjectFiles::exportRoster() {
    // What is written is what was on screen, even if a run ends while a dialog is open.
    const MonthSheet sheet = document_.sheet();
    if (!sheet.hasRoster() || !Questions(document_, window_).mayHandOut(tr("Export anyway"))) return;
    const Month& month = document_.month();
    const QString period = month.first.toString(isCalendarMonth(month) ? u"yyyy-MM" : u"yyyy-MM-dd");
    const QString path = askWhereToWrite(tr("Export the roster"), document_.workplace().name + ' ' + period,
                                         tr("CSV tables (*.csv)"), "csv");
    if (path.isEmpty()) return;
    try {
        writeRoster(path, sheet.problem(), sheet.roster());
        emit done(tr("Exported to %1").arg(QDir::toNativeSeparators(path)));
    } catch (const InputError& error) {
        showError(window_, tr("The roster was not exported."), error.message());
    }
}

QString ProjectFiles::askWhereToWrite(const QString& title, const QString& name, const QString& filter,
                                      const QString& suffix) {
    QFileDialog dialog(window_, title, usualFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile((asFileName(name).isEmpty() ? tr("Roster") : asFileName(name)) + '.' + suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

bool ProjectFiles::mayLeave() {
    document_.settle();
    if (!document_.isModified()) return true;
    const std::optional<int> answer = ask(window_, tr("Save the changes to %1?").arg(document_.title()),
                                          tr("If you don't, they are lost."), {tr("Save"), tr("Don't save")});
    return answer && (*answer == 1 || save());
}

}  // namespace rosterfront
