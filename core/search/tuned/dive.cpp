#include "search/tuned/dive.h"

#include <algorithm>

namespace rosterfront {
namespace {

struct Choice {
    double share;
    int member;
    Day day;
    Shift shift;
};

}  // namespace

Dive::State Dive::step(RowPlanner& planner, std::vector<float>& tolls, Random& random) {
    if (nextMember_ < std::ssize(relaxation_.members())) {
        gain_ += relaxation_.price(nextMember_++, planner, {int(8), int(1)}, tolls, random);
        return State::Going;
    }
    for (int sweep = 0; sweep < 30; ++sweep) planner.addWork(relaxation_.sweep());
    ++cycles_;
    ++totalCycles;
    const bool converged = hasConverged();
    const bool hopeless = cycles_ > 1 && relaxation_.value() - gain_ - relaxation_.unrest() > cutoff_ + 0.2;
    nextMember_ = 0;
    gain_ = 0;
    if (decisions_ == 0 && (converged || hopeless)) {
        rootPrices_ = relaxation_.prices();
        rootValue = relaxation_.value();
    }
    if (hopeless) return State::Abandoned;
    return converged ? decide(random) : State::Going;
}

bool Dive::hasConverged() const {
    const double open =
        static_cast<double>(std::ranges::count(relaxation_.members(), false, &Relaxation::Member::settled));
    const double tolerance = 0.1 * open * relaxation_.days().size() / 28;
    return gain_ + relaxation_.unrest() < tolerance || cycles_ >= (decisions_ == 0 ? 200 : 10);
}

Dive::State Dive::decide(Random& random) {
    cycles_ = 0;
    ++decisions_;
    const DayRange days = relaxation_.days();
    const std::vector<Relaxation::Member>& members = relaxation_.members();
    std::vector<Choice> choices;
    std::array<double, mostShiftKinds + 1> shares{};
    for (int index = 0; index < std::ssize(members); ++index) {
        for (Day day : days) {
            if (members[index].decided[day - days.first]) continue;
            for (const Relaxation::Column& column : members[index].columns)
                shares[column.row[day]] += column.weight;
            for (const Relaxation::Column& column : members[index].columns) {
                const double share = std::exchange(shares[column.row[day]], 0);
                if (share > 0 && share < 0.999) {
                    choices.push_back({share + 0.05 * random.fraction(), index, day, column.row[day]});
                }
            }
        }
    }
    const auto ones = std::ranges::count(choices, 2.0, &Choice::share);
    if (std::ssize(choices) == ones) return State::Landed;
    std::ranges::sort(choices, std::greater{}, &Choice::share);
    double budget = std::max(0.5, 0.002 * double(choices.size()));
    for (const Choice& choice : choices) {
        double share = 0;
        for (const Relaxation::Column& column : members[choice.member].columns)
            share += column.row[choice.day] == choice.shift ? column.weight : 0;
        if (share < 0.05 || (share < choice.share - 0.2 && choice.share < 2)) continue;
        relaxation_.decide(choice.member, choice.day, choice.shift);
        budget -= 1 - share;
        if (budget < 0) break;
    }
    return State::Going;
}

void Dive::writeTo(Roster& roster) const {
    for (const Relaxation::Member& member : relaxation_.members())
        std::ranges::copy(std::ranges::max_element(member.columns, {}, &Relaxation::Column::weight)->row,
                          roster.row(member.person).begin());
}

}  // namespace rosterfront
