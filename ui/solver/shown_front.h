#pragma once

#include <stop_token>

#include "advice/picks.h"
#include "search/front.h"

namespace rosterfront {

struct FrontPoint : Outcome {
    std::shared_ptr<const Roster> roster;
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
    /// Among the points that keep the hard rules.
    std::vector<Pick> picks{};

    /// There must be points.
    const Goals& goals() const { return period->problem->goals(); }
    StoredRoster storedAt(int point) const { return period->toStored(*points[point].roster); }
    std::optional<int> find(const Roster& roster) const;
    /// Those on the shortlist aside, which planning again does not replace.
    int brokenCount() const;
};

/// `before` may be the same run's front a moment ago, which saves counting its rosters again.
ShownFront showFront(std::shared_ptr<const PeriodProblem> period, const Front& front,
                     const ShownFront& before = {});
/// Measures each roster under the period's present set-up. If stopped, the result is empty.
ShownFront reassess(const std::shared_ptr<const PeriodProblem>& period, const StoredFront& stored,
                    const std::vector<StoredRoster>& shortlist, const std::stop_token& stop);
StoredFront toStoredFront(const PeriodProblem& period, const Front& front);

}  // namespace rosterfront
