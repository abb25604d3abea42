#pragma once

#include "plan/period_problem.h"

namespace rosterfront {

/// What a change to the roster means for one person.
struct PersonalCost {
    // How many more; fewer if negative.
    Minutes hours{0};
    int days = 0;
    int nights = 0;
    int weekends = 0;
    int wishesRefused = 0;
    /// At the end of the period, for someone with a contract.
    std::optional<Minutes> balance{};
    /// The rules that are kept less well: hard rules first, then the weightiest.
    std::vector<RulePtr> worsened{};
};

/// Of setting those cells.
PersonalCost costTo(const PeriodProblem& period, PersonIndex person, const Roster& before,
                    std::span<const Duty> cells);

}  // namespace rosterfront
