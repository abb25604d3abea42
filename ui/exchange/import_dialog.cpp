#include "ui/exchange/import_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QStackedWidget>
#include <QTabWidget>

#include "files/tables/table_reader.h"
#include "files/tables/text_file.h"
#include "ui/common/controls.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/messages.h"
#include "ui/common/theme.h"
#include "ui/exchange/code_list.h"
#include "ui/exchange/preview_table.h"
#include "ui/exchange/proposal_page.h"
#include "ui/exchange/question_form.h"
#include "ui/exchange/sheet_pane.h"

namespace rosterfront {

QString ImportDialog::doubtsInWords(const QStringList& doubts) {
    constexpr qsizetype mostShown = 3;
    return doubts.isEmpty() ? QString()
                            : tr("Check the reading. %1").arg(doubts.mid(0, mostShown).join(u' '));
}

QString ImportDialog::titleOf(ImportKind kind) {
    return QStringList{tr("A roster"),
                       tr("Staff"),
                       tr("Leave"),
                       tr("Wishes"),
                       tr("Demand"),
                       tr("Public holidays"),
                       tr("Start from my spreadsheet")}
        .at(static_cast<int>(kind));
}

ImportDialog::ImportDialog(Workplace workplace, QDate inView, ImportKind kind, ImportSource source,
                           QWidget* parent)
    : QDialog(parent),
      workplace_(std::move(workplace)),
      inView_(inView),
      kind_(kind),
      sources_{std::move(source)},
      summary_(wrappedLabel({}, "summary")),
      problem_(new Notice),
      pages_(new QStackedWidget),
      tabs_(new QTabWidget),
      sheet_(new SheetPane(inquiry_)),
      preview_(new PreviewTable(tr("What was understood"))),
      codes_(new CodeList(inquiry_)),
      questions_(new QuestionForm(inquiry_)),
      skipped_(new QPlainTextEdit) {
    const bool startsAnew = kind == ImportKind::NewWorkplace;
    setWindowTitle(startsAnew ? titleOf(kind) : tr("Import %1").arg(sources_.front().name));
    resizeWithinScreen(*this, QSize(1300, 860));
    summary_->setFont(boldFont(font()));
    pages_->addWidget(makeReadingPage());
    if (startsAnew) {
        pages_->addWidget(proposals_ = new ProposalPage(inquiry_));
        connect(proposals_, &ProposalPage::answered, this, &ImportDialog::read, Qt::QueuedConnection);
    }

    auto* layout = new QVBoxLayout(this);
    auto* top = new QHBoxLayout;
    top->addWidget(summary_, 1);
    if (kind < ImportKind::Holidays) {
        auto* form = new QFormLayout;
        top->addLayout(form);
        addField(form, tr("The table &holds:"), "kind", makeKindBox());
    }
    layout->addLayout(top);
    layout->addWidget(problem_);
    layout->addWidget(pages_, 1);
    layout->addWidget(makeButtons());
    // Qt forgets a default that is set before the button is in its dialog.
    accept_->setDefault(true);
    showPage(0);
    read();
}

QWidget* ImportDialog::makeReadingPage() {
    tabs_->addTab(sheet_, tr("Your sheet"));
    tabs_->addTab(preview_, tr("What was understood"));
    skipped_->setObjectName("skipped");
    skipped_->setAccessibleName(tr("What is skipped"));
    skipped_->setReadOnly(true);
    skipped_->setTabChangesFocus(true);
    questions_->setFixedWidth(fontMetrics().height() * 17);
    connect(questions_, &QuestionForm::answered, this, &ImportDialog::read, Qt::QueuedConnection);
    connect(codes_, &CodeList::answered, this, &ImportDialog::read, Qt::QueuedConnection);
    connect(sheet_, &SheetPane::answered, this, &ImportDialog::read, Qt::QueuedConnection);

    auto* page = new QWidget;
    auto* upper = new QHBoxLayout;
    upper->addWidget(questions_);
    upper->addWidget(tabs_, 1);
    auto* lower = new QHBoxLayout;
    lower->addWidget(codes_, 3);
    lower->addWidget(skipped_, 2);
    for (QWidget* part : std::array<QWidget*, 2>{codes_, skipped_})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addLayout(upper, 2);
    layout->addLayout(lower, 1);
    return page;
}

QWidget* ImportDialog::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    more_ = actionButton(tr("Add another month's file…"), "addSource", [this] { addSource(); });
    back_ = actionButton(tr("Back"), "back", [this] { showPage(0); });
    buttons->addButton(more_, QDialogButtonBox::ResetRole);
    buttons->addButton(back_, QDialogButtonBox::ActionRole);
    accept_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("accept");
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::goOn);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    return buttons;
}

void ImportDialog::showPage(int page) {
    pages_->setCurrentIndex(page);
    back_->setVisible(page > 0);
    more_->setVisible(proposals_ != nullptr && page == 0);
    if (proposals_) accept_->setText(page == 0 ? tr("Next") : tr("Create the workplace"));
}

void ImportDialog::goOn() {
    // Ticks, and what is still being typed, have not been read yet.
    accept_->setFocus();
    read();
    if (!accept_->isEnabled()) return;
    pages_->currentIndex() + 1 < pages_->count() ? showPage(1) : accept();
}

void ImportDialog::addSource() {
    const QString path = FileDialogs::toRead(this, windowTitle(), FileDialogs::tableFilter());
    if (path.isEmpty()) return;
    try {
        const ImportSource source{QFileInfo(path).fileName(), readBytes(path)};
        QStringList notices;
        parseTables(source.name, source.bytes, notices);
        sources_.push_back(source);
    } catch (const InputError& error) {
        showError(this, tr("The file cannot be opened."), error.message());
    }
    read();
}

QComboBox* ImportDialog::makeKindBox() {
    auto* box = new QComboBox;
    for (int kind = 0; ImportKind{kind} < ImportKind::Holidays; ++kind)
        box->addItem(titleOf(ImportKind{kind}));
    box->setCurrentIndex(static_cast<int>(kind_));
    connect(box, &QComboBox::currentIndexChanged, this, [this](int kind) {
        kind_ = ImportKind{kind};
        inquiry_ = {};
        read();
    });
    return box;
}

void ImportDialog::read() {
    imported_ = previewImport(workplace_, kind_, sources_, inView_, inquiry_);
    QString problem = imported_.error ? imported_.error->message() : QString();
    if (problem.isEmpty() && inquiry_.openQuestions() > 0)
        problem = tr("The file leaves something open. Answer the marked questions.");
    problem_->setText(problem.isEmpty() ? doubtsInWords(imported_.doubts) : problem);
    summary_->setText(imported_.summary);
    preview_->setPreview(std::move(imported_.preview));
    tabs_->setTabVisible(0, !imported_.sheets.empty());
    sheet_->setReading(imported_, kind_ != ImportKind::Staff);
    questions_->refresh();
    codes_->refresh();
    if (proposals_) proposals_->setReading(imported_);
    constexpr qsizetype mostNotices = 500;
    const QStringList all = imported_.doubts + imported_.notices;
    QStringList notices = all.mid(0, mostNotices);
    for (QString& notice : notices)
        if (const QString file = sources_.front().name; sources_.size() == 1 && notice.startsWith(file))
            notice = notice.mid(file.size() + 1).trimmed();
    if (all.size() > mostNotices)
        notices << tr("… and %n more", nullptr, static_cast<int>(all.size() - mostNotices));
    skipped_->setPlainText(notices.isEmpty() ? tr("Nothing is skipped.") : notices.join('\n'));
    skipped_->setVisible(!imported_.summary.isEmpty());
    accept_->setEnabled(problem.isEmpty());
}

}  // namespace rosterfront
