#include "solve.h"

#include <QFileInfo>

#include "console.h"
#include "files/atomic_write.h"
#include "files/roster_writer.h"
#include "plan/localise.h"
#include "solve_report.h"
#include "stop_watcher.h"

namespace rosterfront::cli {
namespace {

void refuseReplacingInputs(const Options& options) {
    const ProblemOptions& given = options.problem;
    for (const QString& old : frontFiles(options.out))
        for (const QString& input : {given.input, given.staffFile, given.history, given.pins, options.from})
            if (!input.isEmpty() && QFileInfo(input) == QFileInfo(old))
                throw InputError(input, {},
                                 CliText::tr("The results would replace this input. Choose another --out."));
}

/// Leaves most of a time limit to the search.
Diagnosis diagnoseWithin(const Problem& problem, std::optional<double> limit) {
    const StopWatcher watcher(limit ? std::optional(*limit / 10 + 0.1) : std::nullopt);
    return diagnose(problem, watcher.token());
}

SearchResult searchAloud(const Problem& problem, const SearchOptions& options) {
    double nextReport = 0;
    const StopWatcher watcher;
    return search(problem, options, watcher.token(), [&](const Progress& progress) {
        if (progress.seconds < nextReport) return;
        nextReport = progress.seconds + 1;
        reportProgress(progress);
    });
}

}  // namespace

bool solve(const Problem& problem, const Options& options, const QElapsedTimer& started) {
    prepareFolder(options.out);
    refuseReplacingInputs(options);
    catchInterrupts();
    reportDiagnosis(problem, diagnoseWithin(problem, options.search.seconds));

    SearchOptions limits = options.search;
    if (limits.seconds) {
        // A very short limit may borrow from the second that the process has on top of it.
        const double spent = static_cast<double>(started.elapsed()) / 1000;
        limits.seconds = std::max(*limits.seconds - spent, std::min(*limits.seconds, 0.1));
    }
    try {
        const SearchResult result = searchAloud(problem, limits);
        writeFront(options.out, problem, result.front);
        const Assessment suggested = assess(problem, *result.front.suggested.roster);
        reportResult(problem, result, suggested);
        if (limits.repair)
            reportChanges(problem, *limits.repair->roster, *result.front.suggested.roster);
        else if (result.front.isOnePoint())
            report(CliText::tr("The front is one point: no trade-off was found."));
        report(CliText::tr("Wrote front.csv, its rosters and best.csv to %1.").arg(options.out));
        return suggested.keepsHardRules();
    } catch (const UnsupportedRule& unsupported) {
        throw InputError(options.problem.input, u"--algorithm"_qs, localise(unsupported.message));
    }
}

}  // namespace rosterfront::cli
