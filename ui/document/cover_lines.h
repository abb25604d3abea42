#pragma once

#include <QString>
#include <optional>
#include <vector>

#include "model/cover.h"
#include "plan/period_problem.h"

namespace rosterfront {

/// One line under the grid: a shift, a skill or a post on it, a band of hours, or what some rules on the team
/// count.
struct CoverLine {
    QString title;
    /// The shift or the band under which the tables of demand have it. Nothing for a rule.
    std::optional<ShiftId> demanded{};
    std::optional<SkillId> skill{};
    /// By day: positions in `Problem::needs()`.
    std::vector<std::vector<int>> needs{};
    bool isOfShift = false;

    bool isShiftItself() const { return isOfShift && !skill; }
    /// The one that fails most; or else the least, and without one the most, that has the least room.
    std::optional<int> tightest(const Problem& problem, const Cover& cover, Day day) const;
};

std::vector<CoverLine> coverLinesOf(const Workplace& workplace, const PeriodProblem& period);

}  // namespace rosterfront
