#include "ui/exchange/export_dialog.h"

#include <QRadioButton>
#include <QSettings>

#include "ui/common/controls.h"

namespace rosterfront {

namespace {

QString keyOfPaperSize(ExportFormat format) {
    return u"paperSize/"_qs + QLatin1String(allExports[static_cast<int>(format)].key);
}

}  // namespace

PaperSize ExportDialog::lastPaperSize(ExportFormat format) {
    const auto* last =
        std::ranges::find(paperSizeNames, QSettings().value(keyOfPaperSize(format)).toString());
    return last == paperSizeNames.end() ? usualPaperSize()
                                        : static_cast<PaperSize>(last - paperSizeNames.begin());
}

ExportDialog::ExportDialog(const Handout& handout, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Hand out %1").arg(handout.title()));
    const std::size_t changes = handout.changes().size();
    const std::array<std::pair<QString, QString>, allExports.size()> texts{{
        {tr("&Workbook (XLSX)"), tr("With colours, totals and a legend.")},
        {tr("The &roster on a page (PDF)"), tr("For the wall. It says who is absent, but not why.")},
        {tr("A page for &each person (PDF)"), tr("Their shifts, leave and notes as a calendar, with times.")},
        {tr("&Calendars (iCalendar)"), tr("A file for each person, with their shifts, leave and notes.")},
        {tr("The &grid (CSV)"), tr("People down and dates across.")},
        {tr("D&uties (CSV)"), tr("One duty a row, with its start, end and hours. Leave is not in it.")},
        {tr("C&hanges since it was published (CSV)"),
         changes > 0 ? tr("Cells that differ from version %1: %2.").arg(handout.versionBefore()).arg(changes)
         : handout.hasRosterBefore() ? tr("Nothing has changed.")
                                     : tr("The period has not been published yet.")},
        {tr("H&ours and balances (CSV)"),
         tr("For payroll, with paid leave. Not for the wall: it says why people were away.")},
    }};
    auto* grid = new QGridLayout(this);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->setSpacing(12);
    grid->addWidget(
        headingLabel(handout.version() ? handout.versionText()
                                       : tr("This is a draft, and the pages say so until you publish it.")),
        0, 0, 1, 2);
    for (int row = 0; row < std::ssize(texts); ++row) {
        auto* choice = new QRadioButton(texts[row].first);
        choice->setObjectName(allExports[row].key);
        choice->setAccessibleDescription(texts[row].second);
        choice->setEnabled(allExports[row].format != ExportFormat::Changes || changes > 0);
        formats_.addButton(choice, row);
        grid->addWidget(choice, row + 1, 0);
        grid->addWidget(new QLabel(texts[row].second), row + 1, 1);
    }
    auto* paperForm = new QFormLayout;
    paperForm->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    addField(paperForm, tr("Paper si&ze:"), "paperSize", paperSize_);
    for (const char* name : paperSizeNames) paperSize_->addItem(QLatin1String(name));
    grid->addLayout(paperForm, grid->rowCount(), 0, 1, 2);
    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Cancel);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, 2);
    QPushButton* save = buttons->addButton(tr("&Save as…"), QDialogButtonBox::AcceptRole);
    save->setObjectName("save");
    save->setDefault(true);
    QPushButton* print = buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
    print->setObjectName("print");

    connect(print, &QPushButton::clicked, this, [this] {
        wantsPaper_ = true;
        accept();
    });
    connect(&formats_, &QButtonGroup::idToggled, this, [this, print] {
        print->setEnabled(format() == ExportFormat::Pdf || format() == ExportFormat::PdfPeople);
        paperSize_->setEnabled(print->isEnabled());
        paperSize_->setCurrentIndex(static_cast<int>(lastPaperSize(format())));
    });
    connect(this, &QDialog::accepted, this, [this] {
        QSettings().setValue("exportFormat", formats_.checkedId());
        QSettings().setValue(keyOfPaperSize(format()), paperSize_->currentText());
    });
    QAbstractButton* last =
        formats_.button(QSettings().value("exportFormat", static_cast<int>(ExportFormat::Pdf)).toInt());
    (last && last->isEnabled() ? last : formats_.button(0))->setChecked(true);
    formats_.checkedButton()->setFocus();
}

}  // namespace rosterfront
