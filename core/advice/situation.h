#pragma once

#include "advice/outcome.h"

namespace rosterfront {

/// A period as it can be planned today: what advice sets out from.
struct Situation {
    Workplace workplace;
    /// Among the workplace's periods.
    int position = 0;
    std::optional<History> history;
    PeriodProblem period;
    /// The best that is known.
    Roster roster;
    Outcome outcome{};
    bool keepsHardRules = true;
    /// By need of `searched()`. See `SearchResult::prices`.
    std::vector<double> prices{};
    /// No roster is short by fewer shifts.
    double provenMissing = 0;

    const Problem& problem() const { return *period.problem; }
    const Problem& searched() const { return problem().toSearch(); }
    DateRange dates() const {
        return {workplace.periods[position].first, workplace.periods[position].last()};
    }
    bool isShort() const { return outcome.measures.missing > 1e-6 || !keepsHardRules; }
    /// What one more person on the need would take off the penalty.
    double worthOf(int need) const { return need < std::ssize(prices) ? std::max(0.0, -prices[need]) : 0; }
    /// Of each day's people on a plain shift.
    double worthOf(Day day, Shift plain) const { return worthOf(searched().needOf(day, plain)); }
    const Person& record(PersonIndex person) const {
        return *std::ranges::find(workplace.people, period.people[person], &Person::id);
    }
    QString label(PersonIndex person) const { return QString::fromStdString(problem().person(person).label); }
};

}  // namespace rosterfront
