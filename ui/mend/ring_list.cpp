#include "ui/mend/ring_list.h"

#include "ui/common/controls.h"
#include "ui/common/symbols.h"
#include "ui/mend/effect_wording.h"
#include "workplace/localise.h"

namespace rosterfront {

RingList::RingList(const PeriodSheet& sheet, QWidget* parent)
    : QWidget(parent),
      sheet_(sheet),
      list_(
          new Listing("standIns", tr("Whom to ring"), {tr("Name", "of a person"), tr("What it costs them")})),
      yes_(actionButton(tr("Says &yes"), u"saysYes"_qs, [this] { answer(true); })),
      no_(actionButton(tr("Says &no"), u"saysNo"_qs, [this] { answer(false); })) {
    shifts_->setObjectName("lostShifts");
    shifts_->setAccessibleName(tr("The shift to fill"));
    for (QPushButton* button : {yes_, no_})
        button->setToolTip(tr("The plans follow the answer. Press again to take it back"));
    auto* answers = new QHBoxLayout;
    answers->addWidget(yes_);
    answers->addWidget(no_);
    answers->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(tr("Whom to ring")));
    layout->addWidget(shifts_);
    layout->addWidget(list_, 1);
    layout->addLayout(answers);
    connect(shifts_, &QComboBox::currentIndexChanged, this, &RingList::listStandIns);
    connect(list_, &QTreeWidget::currentItemChanged, this, &RingList::enableAnswers);
}

void RingList::setLost(std::shared_ptr<const PeriodProblem> period, std::vector<Duty> lost) {
    period_ = std::move(period);
    lost_ = std::move(lost);
    std::erase_if(answers_,
                  [this](const Answer& given) { return std::ranges::count(lost_, given.lost) == 0; });
    const QSignalBlocker quiet(shifts_);
    shifts_->clear();
    for (const auto& [person, day, shift] : lost_)
        shifts_->addItem(
            tr("%1 on %2, for %3")
                .arg(sheet_.nameOf(shift), localDate(period_->dateOf(day)), sheet_.label(person)));
    if (lost_.empty()) shifts_->addItem(tr("No shift falls out"));
    shifts_->setEnabled(!lost_.empty());
    listStandIns();
}

std::vector<Duty> RingList::settled() const {
    std::vector<Duty> cells;
    for (const Answer& given : answers_) {
        Duty& cell = cells.emplace_back(given.asked);
        if (!given.isYes) cell.shift = sheet_.roster().at(cell.person, cell.day);
    }
    return cells;
}

void RingList::listStandIns() {
    list_->clear();
    standIns_.clear();
    if (lost_.empty()) return enableAnswers();
    const Duty& lost = lost_[shifts_->currentIndex()];
    const Problem& problem = *period_->problem;
    Roster roster = sheet_.roster();
    for (const Duty& cell : lost_) roster.set(cell.person, cell.day, dayOff);
    for (const Answer& given : answers_)
        if (given.isYes && given.lost != lost)
            roster.set(given.asked.person, given.asked.day, given.asked.shift);
    standIns_ = standInsFor(problem, roster, lost);
    for (const auto& standIn : standIns_) {
        const auto& [cells, effect] = standIn;
        const Duty& cell = cells.front();
        const Shift own = roster.at(cell.person, cell.day);
        QString text =
            effect.breaks.empty()
                ? EffectWording::cost(costTo(*period_, cell.person, roster, cells), problem.calendar())
            : canBeAsked(standIn) ? tr("only if other shifts of theirs move, for “%1”")
                                        .arg(localise(effect.breaks.front()->describe(problem.calendar())))
                                  : EffectWording::brief(effect, problem);
        if (own != dayOff)
            text = (cell.shift == lost.shift ? tr("in place of %1: %2") : tr("as well as %1: %2"))
                       .arg(sheet_.nameOf(own), text);
        const auto given = std::ranges::find(answers_, cell, &Answer::asked);
        const bool hasAnswered = given != answers_.end();
        if (hasAnswered) text = (given->isYes ? tr("Said yes: %1") : tr("Said no: %1")).arg(text);
        QTreeWidgetItem* line = list_->addLine({sheet_.label(cell.person), text});
        const bool isOut = hasAnswered ? !given->isYes : !canBeAsked(standIn);
        line->setIcon(0, symbolIcon(isOut                   ? Symbol::Hard
                                    : hasAnswered           ? Symbol::Good
                                    : effect.breaks.empty() ? Symbol::Empty
                                                            : Symbol::Soft));
        if (isOut)
            list_->dim(*line);
        else if (hasAnswered || !list_->currentItem())
            list_->setCurrentItem(line);
    }
    if (!list_->currentItem()) list_->setCurrentItem(list_->topLevelItem(0));
    enableAnswers();
}

void RingList::enableAnswers() {
    const int line = list_->currentLine();
    for (QPushButton* button : {yes_, no_}) button->setEnabled(line >= 0 && canBeAsked(standIns_[line]));
}

void RingList::answer(bool isYes) {
    const Answer given{lost_[shifts_->currentIndex()], standIns_[list_->currentLine()].cells.front(), isYes};
    const bool takesBack = std::ranges::any_of(answers_, [&](const Answer& earlier) {
        return earlier.asked == given.asked && earlier.isYes == isYes;
    });
    // A cell has one answer, and a shift one taker.
    std::erase_if(answers_, [&](const Answer& earlier) {
        return (earlier.asked.person == given.asked.person && earlier.asked.day == given.asked.day) ||
               (isYes && earlier.isYes && earlier.lost == given.lost);
    });
    if (!takesBack) answers_.push_back(given);
    listStandIns();
    emit answered();
}

}  // namespace rosterfront
