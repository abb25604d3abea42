#pragma once

#include <stop_token>
#include <vector>

#include "model/problem.h"
#include "model/rule.h"
#include "search/diagnosis/shortfall.h"

namespace rosterfront {

/// Hard rules of one person that no row can keep together.
struct Collision {
    PersonIndex person;
    /// Without any one of them, the rest can be kept.
    std::vector<RulePtr> facts;
    /// Whether the person's fixed days before or after the planned ones are among the facts.
    bool involvesDaysBefore = false;
    bool involvesDaysAfter = false;
};

struct Diagnosis {
    /// By day.
    std::vector<Shortfall> shortfalls;
    std::vector<Collision> collisions;
};

/// What can be known without a search. It plans a row for each person, so a window calls it on a worker
/// thread. If stopped, it returns what it has found.
Diagnosis diagnose(const Problem& problem, const std::stop_token& stop = {});

}  // namespace rosterfront
