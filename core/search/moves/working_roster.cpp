#include "search/moves/working_roster.h"

#include <cmath>

namespace rosterfront {

namespace {

void add(Standing& standing, const Shortcomings& ofNeed, double sign) {
    standing.surplus += sign * ofNeed.surplus;
    standing.coverPenalty += sign * ofNeed.penalty;
    standing.softWeight += sign * ofNeed.softWeight;
    standing.brokenMusts += sign * ofNeed.brokenMusts;
}

}  // namespace

WorkingRoster::WorkingRoster(const RowSpaces& spaces, Roster roster)
    : problem_(spaces.problem()), roster_(std::move(roster)), cover_(problem_, roster_) {
    for (int need = 0; need < std::ssize(problem_.needs()); ++need) {
        const bool isDemanded =
            problem_.demand(need) > 0 && problem_.needs()[need].role == Need::Role::Demand;
        inverseDemand_.push_back(isDemanded ? 1 / static_cast<double>(problem_.demand(need)) : 0);
        cappedSlots_ += isDemanded;
        slots_ += isSlot_.emplace_back(isDemanded && problem_.needs()[need].isSlot());
        countNeed(need, 1);
    }
    for (PersonIndex person : problem_.people()) {
        scores_.push_back(spaces.score(person, roster_.row(person)).value());
        countScore(person, 1);
        for (Burden burden : allBurdens)
            loads_[static_cast<int>(burden)].shareSquares +=
                problem_.person(person).share[burden] * problem_.person(person).share[burden];
    }
}

void WorkingRoster::countNeed(int need, double sign) {
    const double ratio = static_cast<double>(cover_.supply(need)) * inverseDemand_[need];
    cappedRatios_ += sign * std::min(ratio, 1.0);
    if (isSlot_[need]) {
        ratios_ += sign * ratio;
        ratioSquares_ += sign * ratio * ratio;
    }
    add(sums_, cover_.shortcomings(need), sign);
}

void WorkingRoster::countScore(PersonIndex person, double sign) {
    const RowScore& score = scores_[person];
    const PlannedPerson& details = problem_.person(person);
    sums_.softWeight += sign * static_cast<double>(score.softWeight);
    sums_.changes += sign * score.changes;
    if (!details.takesShare) return;
    for (Burden burden : allBurdens) {
        const double load = score.load[burden] - details.expected[burden];
        Sums& sums = loads_[static_cast<int>(burden)];
        sums.load += sign * load;
        sums.squares += sign * load * load;
        sums.sharedLoad += sign * load * details.share[burden];
    }
}

void WorkingRoster::setCell(PersonIndex person, Day day, Shift shift) {
    const Shift before = roster_.at(person, day);
    if (before == shift) return;
    const auto supply = [&](Shift of, Staffing sign) {
        problem_.forEachSupply(person, day, of, [&](int need, Staffing amount) {
            countNeed(need, -1);
            cover_.add(need, sign * amount);
            countNeed(need, 1);
        });
    };
    supply(before, -1);
    supply(shift, 1);
    roster_.set(person, day, shift);
}

void WorkingRoster::setScore(PersonIndex person, const RowScore& score) {
    countScore(person, -1);
    scores_[person] = score;
    countScore(person, 1);
}

Standing WorkingRoster::standing() const {
    Standing standing = sums_;
    const bool capped = problem_.goals().coverage == CoverageKind::Capped;
    standing.coverage =
        capped ? (cappedSlots_ == 0 ? 1 : cappedRatios_ / cappedSlots_) : (slots_ == 0 ? 1 : meanRatio());
    if (slots_ > 0)
        standing.shiftVariance = std::max(0.0, ratioSquares_ / slots_ - meanRatio() * meanRatio());
    for (Burden burden : allBurdens) {
        const Sums& sums = loads_[static_cast<int>(burden)];
        const double unit = shiftsWorth(problem_.calendar(), burden);
        const double squares =
            sums.squares - sums.load * (2 * sums.sharedLoad - sums.load * sums.shareSquares);
        standing.peopleVariance += std::max(0.0, squares) / (unit * unit);
    }
    standing.peopleVariance /= static_cast<double>(std::max<std::size_t>(1, usualBurdens * scores_.size()));
    return standing;
}

Measures WorkingRoster::estimate() const {
    const Standing now = standing();
    Measures measures{.coverage = now.coverage,
                      .fairness = std::sqrt(now.shiftVariance),
                      .satisfaction = satisfactionAt(problem_, now.softWeight),
                      .penalty = now.coverPenalty + now.softWeight,
                      .surplus = now.surplus,
                      .otherFairness = std::sqrt(now.peopleVariance),
                      .changes = static_cast<int>(now.changes),
                      .brokenMusts = static_cast<int>(std::lround(now.brokenMusts))};
    if (problem_.goals().fairness == FairnessKind::People)
        std::swap(measures.fairness, measures.otherFairness);
    return measures;
}

Candidate WorkingRoster::snapshot() const {
    return {std::make_shared<const Roster>(roster_), measure(problem_, cover_, scores_)};
}

Standing WorkingRoster::effectOfShift(PersonIndex person, Day day, Shift shift, double mean) const {
    Standing effect;
    const bool capped = problem_.goals().coverage == CoverageKind::Capped;
    problem_.forEachSupply(person, day, shift, [&](int need, Staffing amount) {
        const Need& details = problem_.needs()[need];
        const Staffing ofUse = std::min(amount, cover_.missing(need));
        if (capped && ofUse > 0 && inverseDemand_[need] > 0)
            effect.coverage += static_cast<double>(ofUse) * inverseDemand_[need] / cappedSlots_;
        add(effect, shortcomingsOf(details, cover_.excess(need) + inPeople(amount)), 1);
        add(effect, cover_.shortcomings(need), -1);
        if (!isSlot_[need]) return;
        const double rise = static_cast<double>(amount) * inverseDemand_[need];
        const double excess = static_cast<double>(cover_.supply(need)) * inverseDemand_[need] - mean;
        effect.shiftVariance += rise * (2 * excess + rise) / slots_;
        if (!capped) effect.coverage += rise / slots_;
    });
    return effect;
}

Load WorkingRoster::slopeOfLoad(PersonIndex person) const {
    const PlannedPerson& details = problem_.person(person);
    Load slope;
    if (!details.takesShare) return slope;
    for (Burden burden : allBurdens) {
        const double unit = shiftsWorth(problem_.calendar(), burden);
        const double excess = scores_[person].load[burden] - details.expected[burden] -
                              details.share[burden] * loads_[static_cast<int>(burden)].load;
        slope[burden] = 2 * excess / (unit * unit * static_cast<double>(usualBurdens * scores_.size()));
    }
    return slope;
}

}  // namespace rosterfront
