#include <QElapsedTimer>
#include <QFileInfo>

#include "commands.h"
#include "files/atomic_write.h"
#include "files/export/roster_writer.h"
#include "files/input/roster_reader.h"
#include "job.h"
#include "solve_report.h"
#include "stop_watcher.h"
#include "workplace/localise.h"

namespace rosterfront::cli {
namespace {

struct SolveOptions {
    ProblemOptions problem;
    SearchOptions search;
    QString out;
    /// The roster to mend, if any.
    QString from;
};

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

/// The time limit counts from `started`. Returns whether the suggested roster keeps the hard rules.
bool searchAndWrite(const Job& job, const SolveOptions& options, const QElapsedTimer& started) {
    const Problem& problem = job.problem();
    prepareFolder(options.out);
    for (const QString& old : frontFiles(options.out))
        refuseReplacing(old, options.problem.files() << options.from);
    catchInterrupts();
    SearchOptions limits = options.search;
    if (!limits.seconds && !limits.generations) limits.seconds = usualSeconds(problem);
    reportDiagnosis(problem, diagnoseWithin(problem, limits.seconds));

    if (limits.seconds) {
        // A very short limit may borrow from the second that the process has on top of it.
        const double spent = static_cast<double>(started.elapsed()) / 1000;
        const double forWriting =
            std::max(0.0, secondsOfHandling(job.workplace, job.workplace.periods[job.position]) / 2 - 0.5);
        limits.seconds = std::max(*limits.seconds - spent - forWriting, std::min(*limits.seconds, 0.1));
    }
    try {
        const SearchResult result = searchAloud(problem, limits);
        writeFront(options.out, problem, result.front);
        const Assessment suggested = assess(problem, *result.front.suggested.roster);
        reportResult(problem, result, suggested);
        if (limits.repair)
            reportChanges(problem, *limits.repair->roster, *result.front.suggested.roster);
        else if (result.front.isOnePoint() && !result.needsMoreTime)
            report(CliText::tr("The front is one point: no trade-off was found."));
        report(CliText::tr("Wrote front.csv, its rosters and best.csv to %1.").arg(options.out));
        return suggested.keepsHardRules();
    } catch (const UnsupportedRule& unsupported) {
        if (options.search.algorithm == Algorithm::Tuned)
            throw InputError(options.problem.input, CliText::tr("rules"), localise(unsupported.message));
        throw InputError(options.problem.input, u"--algorithm"_qs,
                         CliText::tr("%1 Use tuned, or make them soft.").arg(localise(unsupported.message)));
    }
}

}  // namespace

ExitCode solve(Arguments& arguments) {
    QElapsedTimer started;
    started.start();
    SolveOptions options{problemOptions(arguments), searchOptions(arguments), arguments.text("out"),
                         arguments.text("from")};
    options.problem.input = onlyInput(arguments);
    if (!options.from.isEmpty() && options.search.algorithm != Algorithm::Tuned)
        throw UsageError(CliText::tr("--from needs the algorithm tuned."));
    if (options.out.isEmpty()) throw UsageError(CliText::tr("solve needs --out DIR."));
    arguments.refuseUnread();

    QStringList notices;
    const Job job = loadJob(options.problem, notices, options.search.seconds);
    if (!options.from.isEmpty())
        options.search.repair = {std::make_shared<const Roster>(loadRoster(options.from, job, notices))};
    reportNotices(notices);
    return exitCodeFor(searchAndWrite(job, options, started));
}

}  // namespace rosterfront::cli
