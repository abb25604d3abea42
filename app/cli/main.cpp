#include <QLocale>
#include <csignal>

#include "console.h"
#include "files/roster_reader.h"
#include "job.h"
#include "score.h"
#include "solve.h"

namespace rosterfront::cli {
namespace {

void print(const QByteArray& text) {
    if (std::fputs(text.constData(), stdout) < 0 || std::fflush(stdout) != 0)
        throw InputError(CliText::tr("standard output"), {}, CliText::tr("It cannot be written."));
}

void reportNotices(const QStringList& notices) {
    for (const QString& notice : notices) report(CliText::tr("Note: %1").arg(notice));
}

ExitCode run(const Options& options) {
    if (options.command == Command::Help || options.command == Command::Version) {
        print(options.command == Command::Help ? usage().toUtf8()
                                               : "rosterfront-cli " ROSTERFRONT_VERSION "\n");
        return ExitCode::Success;
    }
    QElapsedTimer started;
    started.start();
    QStringList notices;
    const Job job = loadJob(options.problem, notices);
    bool valid = false;
    if (options.command == Command::Solve) {
        Options solving = options;
        if (!options.from.isEmpty()) {
            RosterFile file = readRoster(options.from, job.workplace, job.month, notices);
            for (const Duty& second : file.secondShifts)
                notices << CliText::tr("%1 has two shifts on %2. The first counts.")
                               .arg(QString::fromStdString(job.problem().person(second.person).label),
                                    job.month.dateOf(second.day).toString(Qt::ISODate));
            solving.search.repair = {std::make_shared<const Roster>(std::move(file.roster))};
        }
        reportNotices(notices);
        valid = solve(job.problem(), solving, started);
    } else {
        const RosterFile file = readRoster(options.roster, job.workplace, job.month, notices);
        reportNotices(notices);
        const Assessment assessment = assess(job.problem(), file.roster, file.secondShifts);
        print(scoreJson(job.problem(), assessment));
        valid = assessment.keepsHardRules();
    }
    return valid ? ExitCode::Success : ExitCode::BreaksHardRules;
}

ExitCode runAndExplain(const QStringList& arguments) {
    try {
        return run(parseOptions(arguments));
    } catch (const UsageError& error) {
        report(CliText::tr("Error: %1\nSee rosterfront-cli --help.").arg(QString::fromUtf8(error.what())));
    } catch (const std::bad_alloc&) {
        report(CliText::tr("Error: The problem does not fit into memory."));
    } catch (const std::exception& error) {
        report(CliText::tr("Error: %1").arg(QString::fromUtf8(error.what())));
    }
    return ExitCode::BadInput;
}

}  // namespace
}  // namespace rosterfront::cli

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    // Scripts read this output: ISO dates and decimal points everywhere.
    QLocale::setDefault(QLocale::c());
#ifdef Q_OS_UNIX
    // A closed pipe or a size limit is a failed write to report, and no reason to drop a search.
    for (int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
#endif
    return static_cast<int>(rosterfront::cli::runAndExplain(QCoreApplication::arguments()));
}
