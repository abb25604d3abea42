#include <QDir>
#include <QElapsedTimer>
#include <QRegularExpression>

#include "advice/advice.h"
#include "commands.h"
#include "files/atomic_write.h"
#include "files/export/roster_writer.h"
#include "files/project/project_file.h"
#include "files/tables/csv.h"
#include "job.h"
#include "stop_watcher.h"
#include "workplace/localise.h"

namespace rosterfront::cli {
namespace {

QString adviceInWords(const Advice& advice) {
    const QString price = advice.price();
    return (price.isEmpty() ? CliText::tr("%1: %2").arg(advice.remedy.action, advice.gain())
                            : CliText::tr("%1: %2, with %3").arg(advice.remedy.action, advice.gain(), price));
}

QStringList earlierAdviceIn(const QDir& folder) {
    static const QRegularExpression ours(uR"(^advice(\.csv|-\d\d\.(csv|rosterfront))$)"_qs);
    QStringList paths;
    for (const QString& name : folder.entryList(QDir::Files).filter(ours)) paths << folder.filePath(name);
    return paths;
}

void writeAdvice(const QDir& folder, const Job& job, const Counsel& counsel) {
    for (const QString& path : earlierAdviceIn(folder)) QFile::remove(path);
    QByteArray table = "advice,missing_before,missing_after,project,roster\r\n";
    int number = 0;
    for (const Advice& advice : counsel.advice) {
        const QString name = u"advice-%1."_qs.arg(++number, 2, 10, QChar(u'0'));
        Workplace taken = job.workplace;
        advice.takeIn(taken, job.position);
        saveProject(folder.filePath(name + projectSuffix), taken);
        const PeriodProblem period = periodProblem(taken, job.position, Purpose::Planning, job.history);
        writeQuickly(folder.filePath(name + u"csv"_qs),
                     rosterCsv(*period.problem, period.toRoster(advice.roster)));
        table += csvLine({csvField(adviceInWords(advice)), measureText(advice.before.measures.missing),
                          measureText(advice.after.measures.missing), (name + projectSuffix).toUtf8(),
                          name.toUtf8() + "csv"});
    }
    writeAtomically(folder.filePath(u"advice.csv"_qs), markedAsUtf8(table));
}

Counsel adviseAloud(const Job& job, const AdviceOptions& options, const QElapsedTimer& started) {
    catchInterrupts();
    const StopWatcher watcher;
    QStringList told;
    return advise(job.workplace, job.position, options, watcher.token(), [&](const Counsel& soFar) {
        for (const Advice& advice : soFar.advice) {
            if (told.contains(advice.remedy.action)) continue;
            told << advice.remedy.action;
            report(CliText::tr("%1 s: %2")
                       .arg(static_cast<double>(started.elapsed()) / 1000, 0, 'f', 1)
                       .arg(adviceInWords(advice)));
        }
    });
}

}  // namespace

ExitCode advise(Arguments& arguments) {
    QElapsedTimer started;
    started.start();
    ProblemOptions problem = problemOptions(arguments);
    const SearchOptions limits = searchLimits(arguments);
    const QString out = arguments.text("out");
    problem.input = onlyInput(arguments);
    if (out.isEmpty()) throw UsageError(CliText::tr("advise needs --out DIR."));
    if (limits.seconds && limits.generations)
        throw UsageError(CliText::tr("Give advise --seconds or --generations, not both."));
    arguments.refuseUnread();

    QStringList notices;
    const Job job = loadJob(problem, notices, limits.seconds);
    reportNotices(notices);
    prepareFolder(out);
    for (const QString& old : earlierAdviceIn(out)) refuseReplacing(old, problem.files());
    try {
        const Counsel counsel = adviseAloud(
            job, {limits.seconds, limits.generations, limits.seed, limits.threads, job.history}, started);
        writeAdvice(out, job, counsel);
        for (const QString& reason : counsel.reasons) report(reason);
        report(
            CliText::tr("Wrote advice.csv to %1. Pieces of advice: %2.").arg(out).arg(counsel.advice.size()));
        return exitCodeFor(counsel.keepsHardRules || !counsel.advice.empty());
    } catch (const UnsupportedRule& unsupported) {
        throw InputError(problem.input, CliText::tr("rules"), localise(unsupported.message));
    }
}

}  // namespace rosterfront::cli
