#pragma once

#include <stop_token>

#include "plan/period_problem.h"
#include "search/front.h"

namespace rosterfront {

struct FrontPoint {
    std::shared_ptr<const Roster> roster;
    Measures measures;
    bool breaksHardRules = false;
    /// Its place on the shortlist, from 1, or 0.
    int shortlisted = 0;
};

/// A front as the plot shows it.
struct ShownFront {
    /// What the rosters' rows and shifts stand for.
    std::shared_ptr<const PeriodProblem> period;
    /// By rising coverage, the suggested and the shortlisted rosters among them.
    std::vector<FrontPoint> points;
    int suggested = -1;
    bool isOnePoint = false;

    /// There must be points.
    const Goals& goals() const { return period->problem->goals(); }
    std::optional<int> find(const Roster& roster) const;
    /// Those on the shortlist aside, which planning again does not replace.
    int brokenCount() const;
};

ShownFront showFront(std::shared_ptr<const PeriodProblem> period, const Front& front);
/// Measures each roster under the period's present set-up. If stopped, the result is empty.
ShownFront reassess(const std::shared_ptr<const PeriodProblem>& period, const StoredFront& stored,
                    const std::vector<StoredRoster>& shortlist, const std::stop_token& stop);
StoredFront toStoredFront(const PeriodProblem& period, const Front& front);

}  // namespace rosterfront
