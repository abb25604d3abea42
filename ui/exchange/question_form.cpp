#include "ui/exchange/question_form.h"

#include <QSet>
#include <QVBoxLayout>

#include "ui/common/controls.h"
#include "ui/common/symbol_label.h"
#include "ui/exchange/answer_box.h"

namespace rosterfront {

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
    const Row row{new QWidget, new SymbolLabel(Symbol::Hard, tr("Needs your answer")),
                  new AnswerBox(inquiry_, question, [this] { emit answered(); })};
    auto* layout = new QVBoxLayout(row.whole);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (QWidget* part : std::array<QWidget*, 3>{wrappedLabel(question.text), row.answers, row.warning})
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
    std::erase_if(questions, [](const Question& question) { return question.code.has_value(); });
    std::stable_partition(questions.begin(), questions.end(),
                          [](const Question& question) { return !question.answer; });
    questions.resize(std::min(questions.size(), mostShown));

    QSet<QString> asked;
    for (const Question& question : questions) {
        asked.insert(question.key);
        if (!rows_.contains(question.key)) rows_[question.key] = addRow(question);
        const Row& row = rows_[question.key];
        row.answers->present(question);
        row.warning->setVisible(!question.answer);
    }
    for (const auto& [key, row] : rows_.asKeyValueRange()) row.whole->setVisible(asked.contains(key));
    setVisible(!questions.empty());
}

}  // namespace rosterfront
