#include <QFileInfo>

#include "commands.h"
#include "files/export/exports.h"
#include "job.h"
#include "rules/assess.h"
#include "workplace/localise.h"

namespace rosterfront::cli {
namespace {

ExportFormat exportFormat(Arguments& arguments, const QString& out) {
    QStringList keys;
    for (const ExportInfo& info : allExports) keys << QLatin1String(info.key);
    if (const auto named = arguments.choice<ExportFormat>("format", keys)) return *named;
    const QString suffix = QFileInfo(out).suffix().toLower();
    const auto found = std::ranges::find_if(
        allExports, [&](const ExportInfo& info) { return suffix == QLatin1String(info.suffix); });
    if (suffix.isEmpty() || found == allExports.end())
        throw UsageError(CliText::tr("export needs --format: %1.").arg(keys.join(u", ")));
    return found->format;
}

PaperSize paperSize(Arguments& arguments) {
    QStringList keys;
    for (const char* name : paperSizeNames) keys << QString::fromLatin1(name).toLower();
    return arguments.choice<PaperSize>("paper", keys).value_or(usualPaperSize());
}

}  // namespace

ExitCode exportRoster(Arguments& arguments) {
    ProblemOptions problem = problemOptions(arguments);
    problem.input = onlyInput(arguments);
    const QString out = arguments.text("out");
    if (out.isEmpty()) throw UsageError(CliText::tr("export needs --out PATH."));
    const ExportFormat format = exportFormat(arguments, out);
    const PaperSize paper = paperSize(arguments);
    const QString rosterFile = arguments.text("roster");
    const QString before = arguments.text("from");
    arguments.refuseUnread();
    refuseReplacing(out, problem.files() << rosterFile << before);

    QStringList notices;
    const Job job = loadJob(problem, notices);
    const std::optional<StoredRoster>& own = job.workplace.periods[job.position].roster;
    if (rosterFile.isEmpty() && !own)
        throw InputError(problem.input, {},
                         CliText::tr("It has no roster for this period. Give one with --roster."));
    Handout handout(
        job.workplace, job.position, job.period,
        rosterFile.isEmpty() ? job.period.toRoster(own.value()) : loadRoster(rosterFile, job, notices));
    if (!before.isEmpty()) handout.setRosterBefore(loadRoster(before, job, notices));
    reportNotices(notices);

    // People read these, so their dates have words.
    if (format == ExportFormat::Pdf || format == ExportFormat::PdfPeople)
        QLocale::setDefault({QLocale::English, QLocale::UnitedKingdom});
    exportHandout(handout, format, out, paper);
    QLocale::setDefault(QLocale::c());
    const Assessment assessment = assess(job.problem(), handout.roster());
    for (const Text& message : assessment.hardBreaches())
        report(CliText::tr("Hard rule broken: %1").arg(localise(message)));
    report(CliText::tr("Wrote %1.").arg(out));
    return exitCodeFor(assessment.keepsHardRules());
}

}  // namespace rosterfront::cli
