#include "ui/exchange/question_form.h"

#include <QComboBox>
#include <QSet>
#include <QStringListModel>
#include <QVBoxLayout>

#include "ui/common/controls.h"
#include "ui/common/symbol_label.h"

namespace rosterfront {
namespace {

/// A wheel that scrolls the form must not change the answers that it passes over.
class AnswerBox final : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

}  // namespace

QuestionForm::QuestionForm(Inquiry& inquiry, QWidget* parent) : QScrollArea(parent), inquiry_(inquiry) {
    setObjectName("questions");
    setAccessibleName(tr("How the file is read"));
    setWidget(new QWidget);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    column_ = new QVBoxLayout(widget());
    column_->setContentsMargins(0, 0, 6, 0);
    column_->addStretch();
}

QuestionForm::Row QuestionForm::addRow(const Question& question) {
    const Row row{new QWidget, new SymbolLabel(Symbol::Hard, tr("Needs your answer")), new AnswerBox};
    row.answers->setObjectName(question.key);
    row.answers->setAccessibleName(question.text);
    row.answers->setModel(new QStringListModel(row.answers));
    row.answers->setPlaceholderText(tr("Choose…"));
    row.answers->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    row.answers->setFocusPolicy(Qt::StrongFocus);
    connect(row.answers, &QComboBox::textActivated, this, [this, key = question.key](const QString& option) {
        inquiry_.answer(key, option);
        emit answered();
    });
    auto* layout = new QVBoxLayout(row.whole);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (QWidget* part :
         std::array<QWidget*, 3>{setup::wrappedLabel(question.text), row.answers, row.warning})
        layout->addWidget(part);
    column_->insertWidget(column_->count() - 1, row.whole);
    // A new widget would come after the dialog's buttons, and only a tab stop can be followed.
    setFocusPolicy(Qt::TabFocus);
    setTabOrder(std::exchange(lastStop_, row.answers), row.answers);
    setFocusPolicy(Qt::NoFocus);
    return row;
}

void QuestionForm::refresh() {
    // The rest come up as these are answered.
    constexpr std::size_t mostShown = 150;
    std::vector<Question> questions = inquiry_.questions();
    std::stable_partition(questions.begin(), questions.end(),
                          [](const Question& question) { return !question.answer; });
    questions.resize(std::min(questions.size(), mostShown));

    QSet<QString> asked;
    for (const Question& question : questions) {
        asked.insert(question.key);
        if (!rows_.contains(question.key)) rows_[question.key] = addRow(question);
        const Row& row = rows_[question.key];
        static_cast<QStringListModel*>(row.answers->model())->setStringList(question.options);
        row.answers->setCurrentIndex(question.answer.value_or(-1));
        row.warning->setVisible(!question.answer);
    }
    for (const auto& [key, row] : rows_.asKeyValueRange()) row.whole->setVisible(asked.contains(key));
    setVisible(!questions.empty());
}

}  // namespace rosterfront
