#include "search/rows/row_space.h"

#include <algorithm>
#include <array>

namespace rosterfront {

std::optional<RowSpace> RowSpace::build(const Calendar& calendar, const PlannedPerson& person,
                                        std::span<const RulePtr> rules, Leniency leniency,
                                        const Deadline& deadline) {
    std::optional<RowGraph> graph = RowGraph::build(calendar, person, rules, leniency, deadline);
    if (!graph) return std::nullopt;
    return RowSpace({std::make_shared<const RowGraph>(std::move(*graph))}, calendar, person, rules, leniency);
}

RowSpace RowSpace::within(const GraphShare& share, const Calendar& calendar, const PlannedPerson& person,
                          std::span<const RulePtr> rules) {
    return {share, calendar, person, rules, Leniency::Strict};
}

RowSpace::RowSpace(const GraphShare& share, const Calendar& calendar, const PlannedPerson& person,
                   std::span<const RulePtr> rules, Leniency leniency)
    : calendar_(&calendar),
      choices_(calendar.choices().size()),
      leniency_(leniency),
      graph_(share.graph),
      startNode_(graph_->startOf(share.member).value_or(-1)) {
    if (!mayHaveRows()) return;
    softWeights_ = softWeightOfChoices(calendar, rules);
    const std::vector<int> strain = strainOfChoices(calendar, person, rules, leniency);
    std::vector<char> inUse(strain.size());
    for (Day day : calendar.days())
        for (const Arc& arc : graph_->joinedLayer(day).arcs)
            if (!arc.leadsToJunction())
                inUse[cell(day, arc.shift)] = static_cast<char>(strain[cell(day, arc.shift)] != barredChoice);
    for (std::size_t cell = 0; cell < inUse.size(); ++cell)
        if (!inUse[cell]) softWeights_[cell] = barredChoice;
    count(person, rules);
}

RowSpace RowSpace::recounted(const PlannedPerson& person, std::span<const RulePtr> rules) const {
    RowSpace space = *this;
    space.count(person, rules);
    return space;
}

void RowSpace::count(const PlannedPerson& person, std::span<const RulePtr> rules) {
    std::vector<char> inUse(softWeights_.size());
    for (int cell = 0; cell < std::ssize(inUse); ++cell) inUse[cell] = static_cast<char>(!isBarred(cell));
    const OpenGraph open{*calendar_, *graph_, inUse};
    counters_ = countersOf(open, person, rules, leniency_);
    main_ = chooseMainCounter(open, counters_);
    listUses();
}

void RowSpace::listUses() {
    firstUse_.clear();
    uses_.clear();
    for (Day day : calendar_->days()) {
        for (Shift shift : calendar_->choices()) {
            for (bool startsWeekend : {false, true}) {
                firstUse_.push_back(static_cast<int>(uses_.size()));
                for (int index = 0; index < std::ssize(counters_); ++index) {
                    const Counter& counter = counters_[index];
                    if (!counter.days.contains(day) || (counter.ofWeekends && !startsWeekend)) continue;
                    const int amount = counter.amounts[(day - counter.days.first) * choices_ + shift];
                    if (amount > 0) uses_.push_back({index, amount});
                }
            }
        }
    }
    firstUse_.push_back(static_cast<int>(uses_.size()));
}

std::optional<RowVerdict> RowSpace::judge(std::span<const Shift> row) const {
    if (!mayHaveRows()) return std::nullopt;
    // On the stack unless there are very many: this is the innermost loop of every swap.
    std::array<int, 64> few;
    std::vector<int> many(counters_.size() > few.size() ? counters_.size() : 0);
    const std::span totals(many.empty() ? few.data() : many.data(), counters_.size());
    std::ranges::fill(totals, 0);
    RowVerdict verdict;
    std::int64_t minutes = 0;
    int nights = 0;
    int weekends = 0;
    int holidays = 0;
    const DayRange period = calendar_->period();
    int node = startNode_;
    for (Day day : calendar_->days()) {
        const Arc* arc = graph_->layer(day).find(node, row[day]);
        if (!arc || isBarred(cell(day, arc->shift))) return std::nullopt;
        node = arc->to;
        verdict.strain += arc->strain;
        verdict.score.softWeight += arc->softWeight + softWeights_[cell(day, arc->shift)];
        verdict.score.changes += (arc->flags & Arc::ChangesRhythm) != 0;
        for (const Use& use : uses(day, *arc)) totals[use.counter] += use.amount;
        if (arc->shift == dayOff || day >= period.limit) continue;
        holidays += calendar_->isHoliday(day);
        minutes += calendar_->span(day, arc->shift).paid.count();
        nights += calendar_->kind(arc->shift).night;
        weekends += arc->startsWeekend();
    }
    for (std::size_t index = 0; index < counters_.size(); ++index) {
        if (totals[index] >= std::ssize(counters_[index].outcomes)) return std::nullopt;
        verdict.strain += counters_[index].outcomes[totals[index]].strain;
        verdict.score.softWeight += counters_[index].outcomes[totals[index]].softWeight;
    }
    if (verdict.strain > 0 && leniency_ == Leniency::Strict) return std::nullopt;
    verdict.score.load = {static_cast<double>(minutes), static_cast<double>(nights),
                          static_cast<double>(weekends), static_cast<double>(holidays)};
    return verdict;
}

}  // namespace rosterfront
