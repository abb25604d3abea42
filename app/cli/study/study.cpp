#include <QDir>
#include <QElapsedTimer>
#include <QLockFile>
#include <QSet>
#include <mutex>

#include "commands.h"
#include "files/atomic_write.h"
#include "search/hypervolume.h"
#include "search/parallel.h"
#include "stop_watcher.h"
#include "study/tables.h"

namespace rosterfront::cli {
namespace {

StudyOptions studyOptions(Arguments& arguments) {
    StudyOptions options{arguments.words().mid(1), problemOptions(arguments)};
    if (options.inputs.isEmpty()) throw UsageError(CliText::tr("study needs one or more demand tables."));
    for (const char* name : {"month", "period", "history", "pins"})
        if (arguments.has(name))
            throw UsageError(CliText::tr("--%1 is not an option of %2.").arg(name, "study"));
    if (arguments.flag("quick")) {
        options.runs = 3;
        options.generations = 100;
        options.rateStep = 0.3;
    }
    for (int table : arguments.choices("tables", {"1", "2", "3", "4"})) options.tables.insert(table + 1);
    for (int algorithm : arguments.choices("algorithm", algorithmKeys()))
        options.algorithms.push_back(Algorithm{algorithm});
    if (arguments.has("runs")) options.runs = arguments.whole("runs", 1, 1000);
    options.generations = arguments.whole("generations", 1, 100'000'000).value_or(options.generations);
    options.rateStep = arguments.number("rate-step", 0.05, 1).value_or(options.rateStep);
    options.seed = arguments.whole("seed", std::uint64_t{0}, ~std::uint64_t{0}).value_or(options.seed);
    options.referenceFairness =
        arguments.number("reference-fairness", 0.001, 1000).value_or(options.referenceFairness);
    options.ceilings = arguments.text("ceilings");
    if (arguments.has("ceilings") && arguments.has("reference-fairness"))
        throw UsageError(
            CliText::tr("--ceilings gives the reference fairness. Leave out --reference-fairness."));
    if (arguments.has("ceilings") && (options.problem.coverage == CoverageKind::Capped ||
                                      options.problem.fairness == FairnessKind::People))
        throw UsageError(CliText::tr("--ceilings holds for raw coverage and fairness between shifts only."));
    return options;
}

/// Whether all are done.
bool runMissing(const std::vector<Experiment>& experiments, Journal& journal, int threads) {
    std::vector<std::pair<const Experiment*, int>> missing;
    QSet<QByteArray> keys;
    for (const Experiment& experiment : experiments) {
        for (int run = 0; run < experiment.runs; ++run) {
            const QByteArray key = experiment.keyOf(run);
            if (!keys.contains(key) && !journal.find(key)) missing.emplace_back(&experiment, run);
            keys.insert(key);
        }
    }
    qsizetype done = keys.size() - std::ssize(missing);
    catchInterrupts();
    report(CliText::tr("Runs: %1, of which already done: %2.").arg(keys.size()).arg(done));

    const StopWatcher watcher;
    std::mutex mutex;
    QElapsedTimer sinceReport;
    sinceReport.start();
    inParallel(static_cast<int>(missing.size()), threads, [&](int index, int /*worker*/) {
        if (watcher.token().stop_requested()) return;
        const auto [experiment, run] = missing[index];
        const SearchResult result =
            search(*experiment->problem->problem, experiment->optionsOf(run), watcher.token());
        if (result.ending == Ending::Stopped) return;
        const double volume =
            hypervolume(pointsOf(result.front), {0, experiment->problem->referenceFairness, 0});
        const std::scoped_lock lock(mutex);
        journal.add(*experiment, run, {volume, result.seconds});
        if (++done < keys.size() && !sinceReport.hasExpired(1000)) return;
        sinceReport.restart();
        report(CliText::tr("Run %1 of %2, in table %3").arg(done).arg(keys.size()).arg(experiment->table));
    });
    return done == keys.size();
}

}  // namespace

ExitCode study(Arguments& arguments) {
    const StudyOptions options = studyOptions(arguments);
    const int threads = threadsToUse(arguments.whole("threads", 0, 1024).value_or(0));
    const QString out = arguments.text("out");
    if (out.isEmpty()) throw UsageError(CliText::tr("study needs --out DIR."));
    arguments.refuseUnread();

    QStringList notices;
    const std::vector<Experiment> experiments = planExperiments(options, notices);
    reportNotices(notices);
    const QDir folder(out);
    const auto fileOf = [&](int table) { return folder.filePath(u"table-%1.csv"_qs.arg(table)); };
    for (int table : options.tables)
        refuseReplacing(fileOf(table),
                        options.inputs + QStringList{options.problem.staffFile, options.ceilings});
    prepareFolder(out);
    QLockFile lock(folder.filePath(u"runs.lock"_qs));
    lock.setStaleLockTime(0);
    if (!lock.tryLock()) throw InputError(out, {}, CliText::tr("Another study is running in this folder."));

    Journal journal(folder.filePath(u"runs.csv"_qs));
    if (!runMissing(experiments, journal, threads)) {
        report(CliText::tr("Interrupted. The same command goes on from here."));
        return ExitCode::Interrupted;
    }
    for (int table : options.tables) {
        writeAtomically(fileOf(table), studyTable(table, experiments, journal));
        report(CliText::tr("Wrote %1.").arg(fileOf(table)));
    }
    return ExitCode::Success;
}

}  // namespace rosterfront::cli
