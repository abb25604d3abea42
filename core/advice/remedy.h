#pragma once

#include <functional>

#include "advice/situation.h"

namespace rosterfront {

/// One change to a workplace that might help.
struct Remedy {
    /// From the least to the most that it asks of the manager.
    enum class Kind { Replan, Wishes, Leave, Skill, Overtime, Contract, Rule, Demand, Hire };

    Kind kind = Kind::Replan;
    /// "Move the leave of Ada …".
    QString action;
    std::function<void(Workplace&)> apply = [](Workplace&) {};
    /// Those whose rows it frees. A new person is not listed.
    std::vector<PersonId> people{};
    /// What the prices say that it takes off the penalty, where that needs no rows to tell.
    std::optional<double> promise{};
    /// For a hire: so many of the same.
    std::function<Remedy(int count)> times{};
};

// Each lists its likeliest first.

std::vector<Remedy> hiringRemedies(const Situation& situation);
/// Overtime, longer contracts, skills, and shifts that someone does not work yet.
std::vector<Remedy> staffRemedies(const Situation& situation);
/// Looser rules, and more weight for wishes.
std::vector<Remedy> ruleRemedies(const Situation& situation);
/// Leave at another time, and less demand.
std::vector<Remedy> dateRemedies(const Situation& situation);

/// Keeps the `count` entries with the highest scores above zero, in that order.
template <class Item>
void keepBest(std::vector<std::pair<double, Item>>& scored, std::size_t count) {
    std::erase_if(scored, [](const auto& entry) { return entry.first <= 0; });
    std::ranges::stable_sort(scored, std::greater{}, &std::pair<double, Item>::first);
    scored.erase(scored.begin() + static_cast<std::ptrdiff_t>(std::min(count, scored.size())), scored.end());
}

/// The shift with most gaps or, with none, on which more people would be worth most. Nothing unless there are
/// several that cover.
std::optional<Shift> dearestShift(const Situation& situation);

}  // namespace rosterfront
