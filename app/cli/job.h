#pragma once

#include "options.h"
#include "plan/month_problem.h"

namespace rosterfront::cli {

/// The month that the problem options describe.
struct Job {
    Workplace workplace;
    MonthProblem month;

    const Problem& problem() const { return *month.problem; }
};

/// Adds what the readers skipped to `notices`. Throws InputError.
Job loadJob(const ProblemOptions& options, QStringList& notices);

}  // namespace rosterfront::cli
