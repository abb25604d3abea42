#include "ui/setup/rules/rule_dialog.h"

#include <QGroupBox>
#include <QScrollArea>

#include "ui/common/controls.h"
#include "ui/setup/rules/choice_box.h"
#include "ui/setup/rules/rule_tables.h"
#include "ui/setup/rules/sentence_editor.h"
#include "ui/setup/sheet/cell_text.h"

namespace rosterfront::setup {

RuleDialog::RuleDialog(const Workplace& workplace, int position, QDate periodInView, QWidget* parent)
    : QDialog(parent), draft_(new Draft(workplace, periodInView, this)), position_(position) {
    setObjectName("ruleDialog");
    setWindowTitle(tr("Rule"));
    setAttribute(Qt::WA_DeleteOnClose);
    resizeWithinScreen(*this, QSize(1000, 540));
    auto* column = new QVBoxLayout(this);
    column->addWidget(sentenceArea(), 1);
    auto* form = new QFormLayout;
    column->addLayout(form);
    form->addRow(tr("Who:"), peopleRow_);
    numbers_ = actionButton(tr("&Numbers by person…"), u"editNumbers"_qs,
                            [this] { RuleTables::openNumbers(*draft_, position_, this); });
    offerPeople();
    peopleRow_->addWidget(numbers_);
    peopleRow_->addStretch();
    QLayout* importance = importanceRow();
    form->addRow(tr("Importance:"), importance);
    form->setRowVisible(peopleRow_, !isOnTeam(rule().form));
    if (rule().form == Form::SecondDuty) form->setRowVisible(importance, false);
    addNameAndDates(form);

    summary_->setObjectName("ruleInWords");
    auto* trial = new QGroupBox(tr("What it means"));
    auto* tried = new QVBoxLayout(trial);
    for (QWidget* part : std::array<QWidget*, 4>{summary_, examples_, message_, record_})
        tried->addWidget(part);
    if (isOnTeam(rule().form) || rule().form == Form::SecondDuty) examples_->hide();
    column->addWidget(trial);
    column->addWidget(trouble_);
    column->addWidget(okOrCancel(this, u"takeRule"_qs));

    connect(draft_, &Draft::changed, this, &RuleDialog::refresh);
    connect(worker_, &Worker::failed, this, [this](const QString& cause) { showReview({.trouble = cause}); });
    refresh();
    if (auto* number = findChild<QAbstractSpinBox*>(u"number"_qs); number && rule().form != Form::Rotation) {
        number->setFocus();
        number->selectAll();
    }
}

QWidget* RuleDialog::sentenceArea() {
    auto* sentence = new SentenceEditor(*draft_, position_);
    sentence->setContentsMargins(8, 8, 8, 8);
    auto* area = new QScrollArea;
    area->setWidget(sentence);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void RuleDialog::offerPeople() {
    QComboBox* old = people_;
    people_ = choiceBox(draft_->workplace(), rule().people, {PeopleChoice::everyone()},
                        [this](const PeopleChoice& made) {
                            rule().people = made;
                            draft_->commit();
                            offerPeople();
                        });
    people_->setObjectName("who");
    people_->setAccessibleName(tr("Who"));
    peopleRow_->insertWidget(0, people_);
    if (!old) return;
    setTabOrder(old, people_);
    people_->show();
    people_->setFocus();
    old->hide();
    old->deleteLater();
}

QLayout* RuleDialog::importanceRow() {
    auto* words = new QComboBox;
    words->setObjectName("importance");
    words->setAccessibleName(tr("Importance"));
    const std::vector<std::optional<int>> weights = weightsWithAWord(rule());
    for (const std::optional<int> weight : weights) words->addItem(importanceInWords(weight));
    const int byNumber = words->count();
    words->addItem(tr("A weight of"));
    words->setCurrentIndex(static_cast<int>(std::ranges::find(weights, rule().weight) - weights.begin()));
    weight_->setObjectName("weight");
    weight_->setAccessibleName(tr("Weight"));
    weight_->setToolTip(tr("For comparing weights: each person missing on a shift weighs %1.")
                            .arg(CellText::number(workplace().missingWeight)));
    weight_->setRange(0, mostRuleWeight);
    weight_->setValue(rule().weight.value_or(important));
    if (words->currentIndex() != byNumber) weight_->hide();
    steep_->setObjectName("steep");
    steep_->setChecked(rule().steep);
    const auto take = [=, this] {
        const bool isNumber = words->currentIndex() == byNumber;
        weight_->setVisible(isNumber);
        rule().weight = isNumber ? weight_->value() : weights.at(words->currentIndex());
        rule().steep = steep_->isChecked() && canBeSteep(rule());
        draft_->commit();
    };
    connect(words, &QComboBox::activated, this, take);
    connect(weight_, &QSpinBox::valueChanged, this, take);
    connect(steep_, &QCheckBox::toggled, this, take);
    auto* row = new QHBoxLayout;
    for (QWidget* part : std::array<QWidget*, 3>{words, weight_, steep_}) row->addWidget(part);
    row->addStretch();
    return row;
}

void RuleDialog::addNameAndDates(QFormLayout* form) {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& objectName, const QString& text, const QString& hint, int stretch,
                         const std::function<void(const QString&)>& write) {
        auto* field = new QLineEdit(text);
        field->setObjectName(objectName);
        field->setPlaceholderText(hint);
        field->setAccessibleName(hint);
        connect(field, &QLineEdit::editingFinished, this, [=, this] {
            if (!field->isModified()) return;
            try {
                write(field->text().simplified());
                field->setModified(false);
                unreadFields_.erase(objectName);
                draft_->commit();
            } catch (const Unreadable& unreadable) {
                unreadFields_.insert(objectName);
                trouble_->setText(unreadable.cause);
            }
        });
        row->addWidget(field, stretch);
    };
    const auto dateIn = [](const QString& text) {
        return text.isEmpty() ? QDate() : CellText::readDate(text);
    };
    add(u"ruleName"_qs, rule().name, tr("Your own name for it"), 2,
        [this](const QString& text) { rule().name = text; });
    add(u"ruleFirst"_qs, CellText::date(rule().dates.first), tr("First day"), 1,
        [=, this](const QString& text) { rule().dates.first = dateIn(text); });
    add(u"ruleLast"_qs, CellText::date(rule().dates.last), tr("Last day"), 1,
        [=, this](const QString& text) { rule().dates.last = dateIn(text); });
    form->addRow(tr("Optional:"), row);
}

void RuleDialog::refresh() {
    numbers_->setVisible(sentenceOf(rule()).has(Slot::Number) && !isOnTeam(rule().form));
    steep_->setVisible(canBeSteep(rule()));
    summary_->setText(tr("For %1: %2").arg(whoInWords(workplace(), rule()), inWords(workplace(), rule())));
    examples_->setEnabled(false);
    worker_->start([this, tried = workplace(), position = position_,
                    inView = draft_->periodStart()](const std::stop_token& stop) {
        return Worker::Delivery(
            [this, review = reviewRule(tried, position, inView, stop)] { showReview(review); });
    });
}

QString RuleDialog::effectOnTeam() const {
    if (rule().form == Form::SecondDuty)
        return tr(
            "Plan may then give someone both, and you can type them with a plus sign. Their hours add up, "
            "and no rest is asked for between the two.");
    if (!isOnTeam(rule().form)) return {};
    if (!rule().weight)
        return tr(
            "A roster that breaks it is not valid. If none can keep it, Plan breaks it as little as possible "
            "and says where.");
    const bool isDemand =
        rule().form == Form::Cover && rule().bound != Bound::AtMost && rule().weight >= likeDemand;
    return isDemand ? tr("Too few people count as a gap in the cover, as they do for the demand.")
                    : tr("Plan keeps it where it can, and lists where it could not.");
}

void RuleDialog::showReview(const RuleReview& review) {
    examples_->setEnabled(true);
    examples_->setRows(workplace().shifts, review);
    message_->setText(review.broken ? review.broken->message : effectOnTeam());
    if (rule().form == Form::SecondDuty)
        record_->clear();
    else if (const auto& last = review.lastRoster; !last)
        record_->setText(tr("There is no roster yet to try it on."));
    else if (last->breaches == 0)
        record_->setText(tr("The roster of %1 keeps it.").arg(last->period));
    else
        record_->setText(
            tr("Breaches in the roster of %1: %2. People concerned: %3.")
                .arg(last->period, CellText::number(last->breaches), CellText::number(last->people)));
    if (unreadFields_.empty()) trouble_->setText(review.trouble);
    isUnusable_ = review.isUnusable;
    if (std::exchange(acceptsAfterReview_, false)) accept();
}

void RuleDialog::accept() {
    // Fields hand over their text when they lose the focus.
    findChild<QPushButton*>(u"takeRule"_qs)->setFocus();
    if (!unreadFields_.empty()) return;
    acceptsAfterReview_ = worker_->isBusy();
    if (!acceptsAfterReview_ && !isUnusable_) QDialog::accept();
}

}  // namespace rosterfront::setup
