#pragma once

#include <vector>

#include "model/cover.h"
#include "model/problem.h"

namespace rosterfront {

/// A check on the team that a roster fails. A gap in the demand is none.
struct TeamBreach {
    /// A position in `Problem::needs()`.
    int need = 0;
    std::shared_ptr<const TeamRule> rule;
    Date date;
    /// The cells at fault. Too few people leave none.
    std::vector<Duty> cells;
    Text message;
};

/// By day.
std::vector<int> failedTeamChecks(const Problem& problem, const Cover& cover);

/// The need must be a check on the team.
TeamBreach teamBreachOf(const Problem& problem, const Roster& roster, int need);

/// The cells of those who are in its scope, on any known day.
std::vector<Duty> dutiesIn(const Problem& problem, const Roster& roster, const Scope& scope);

/// "Early", "Early (Senior)", "09:00–10:00".
std::string nameOfNeed(const Problem& problem, const Need& need);
Date dateOfNeed(const Problem& problem, const Need& need);

/// With commas between them.
std::string labelsOf(const Problem& problem, std::span<const Duty> cells);

}  // namespace rosterfront
