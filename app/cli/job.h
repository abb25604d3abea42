#pragma once

#include "files/input/open_input.h"
#include "options.h"
#include "plan/period_problem.h"

namespace rosterfront::cli {

/// The period that the problem options describe.
struct Job {
    Workplace workplace;
    /// A position in `workplace.periods`.
    int position = 0;
    PeriodProblem period;
    std::optional<History> history{};

    const Problem& problem() const { return *period.problem; }
};

/// Adds what the readers skipped to `notices`. Throws InputError.
/// With `seconds`, it refuses a size that cannot be handled in that time.
Job loadJob(const ProblemOptions& options, QStringList& notices, std::optional<double> seconds = {});
/// About what a run takes apart from its search.
double secondsOfHandling(const Workplace& workplace, const Period& period);
/// Throws InputError if the output is one of the inputs.
void refuseReplacing(const QString& output, const QStringList& inputs);
/// Of two shifts on one date, the first counts, with a notice.
Roster loadRoster(const QString& path, const Job& job, QStringList& notices);

}  // namespace rosterfront::cli
