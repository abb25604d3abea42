#include "ui/exchange/import_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QScreen>

#include "files/input_error.h"
#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/exchange/preview_table.h"
#include "ui/exchange/question_form.h"

namespace rosterfront {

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

ImportDialog::ImportDialog(Workplace workplace, QDate near, ImportKind kind, ImportSource source,
                           QWidget* parent)
    : QDialog(parent),
      workplace_(std::move(workplace)),
      near_(near),
      kind_(kind),
      source_(std::move(source)),
      summary_(setup::wrappedLabel({}, "summary")),
      problem_(new setup::Notice),
      preview_(new PreviewTable(tr("What was understood"))),
      questions_(new QuestionForm(inquiry_)),
      skipped_(new QPlainTextEdit) {
    const bool startsAnew = kind == ImportKind::NewWorkplace;
    setWindowTitle(startsAnew ? titleOf(kind) : tr("Import %1").arg(source_.name));
    resize(QSize(1200, 660).boundedTo(screen()->availableSize() - QSize(16, 70)));
    summary_->setFont(boldFont(font()));
    skipped_->setObjectName("skipped");
    skipped_->setAccessibleName(tr("What is skipped"));
    skipped_->setReadOnly(true);
    skipped_->setTabChangesFocus(true);
    skipped_->setFixedHeight(6 * fontMetrics().height());
    questions_->setFixedWidth(fontMetrics().height() * 20);
    connect(questions_, &QuestionForm::answered, this, &ImportDialog::read, Qt::QueuedConnection);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(startsAnew ? tr("Create the workplace") : tr("Import"),
                                 QDialogButtonBox::AcceptRole);
    accept_->setObjectName("accept");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    if (kind < ImportKind::Holidays) {
        auto* form = new QFormLayout;
        form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
        layout->addLayout(form);
        setup::addField(form, tr("The table &holds:"), "kind", makeKindBox());
    }
    auto* middle = new QHBoxLayout;
    layout->addWidget(summary_);
    layout->addWidget(problem_);
    layout->addLayout(middle, 1);
    middle->addWidget(questions_);
    middle->addWidget(preview_, 1);
    layout->addWidget(skipped_);
    layout->addWidget(buttons);
    // Qt forgets a default that is set before the button is in its dialog.
    accept_->setDefault(true);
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
    QString problem;
    try {
        imported_ = importInto(workplace_, kind_, source_, near_, inquiry_);
    } catch (const InputError& error) {
        imported_ = {};
        problem = error.message();
    }
    if (problem.isEmpty() && inquiry_.openQuestions() > 0)
        problem = tr("The file leaves something open. Answer the marked questions.");
    problem_->setText(problem);
    summary_->setText(imported_.summary);
    preview_->setPreview(std::move(imported_.preview));
    questions_->refresh();
    constexpr qsizetype mostNotices = 500;
    QStringList notices = imported_.notices.mid(0, mostNotices);
    if (imported_.notices.size() > mostNotices)
        notices << tr("… and %n more", nullptr, static_cast<int>(imported_.notices.size() - mostNotices));
    skipped_->setPlainText(notices.isEmpty() ? tr("Nothing is skipped.") : notices.join('\n'));
    skipped_->setVisible(!imported_.summary.isEmpty());
    accept_->setEnabled(problem.isEmpty());
}

}  // namespace rosterfront
