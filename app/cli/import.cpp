#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "commands.h"
#include "files/import/importer.h"
#include "files/project/project_file.h"
#include "files/tables/accounting.h"
#include "files/tables/text_file.h"
#include "job.h"
#include "workplace/localise.h"
#include "workplace/time_zones.h"

namespace rosterfront::cli {
namespace {

QString readingOf(const Question& question) {
    const QString answer = question.options.value(question.answer.value_or(0));
    if (!question.code) return CliText::tr("Read so: %1: %2").arg(question.text, answer);
    const CodeFacts& code = *question.code;
    QStringList parts{code.isGuess ? CliText::tr("%1 (a guess)").arg(answer) : answer};
    if (code.start.isValid())
        parts << (code.hasGuessedTimes ? CliText::tr("%1 (guessed times)") : u"%1"_qs)
                     .arg(timesText(code.start, code.end));
    if (code.isNight) parts << CliText::tr("a night");
    return CliText::tr("Code %1 × %2: %3")
        .arg(inQuotes(question.text), QString::number(code.count), parts.join(u", "));
}

/// Of all the files.
struct LooseEnds {
    QStringList unread;
    QStringList doubts;
};

/// Makes one import with every answer that the files suggest, and reports it.
Imported importFiles(Workplace workplace, ImportKind kind, const QStringList& paths, QDate firstMonth,
                     LooseEnds& ends) {
    std::vector<ImportSource> sources;
    for (const QString& path : paths) sources.push_back({path, readBytes(path)});
    Inquiry inquiry;
    if (firstMonth.isValid()) giveFirstMonth(inquiry, firstMonth);
    const QDate near = workplace.periods.empty() ? QDate::currentDate() : workplace.periods.back().first;
    Imported imported = previewImport(std::move(workplace), kind, sources, near, inquiry);
    for (const Question& question : inquiry.questions()) {
        if (question.answer) continue;
        const QString help = question.key.startsWith(keys::startOf) || question.key.startsWith(keys::orderOf)
                                 ? CliText::tr("Give the first month with --month YYYY-MM.")
                                 : CliText::tr("Put it right in the file, or import it in the window.");
        throw InputError(paths.front(), {},
                         CliText::tr("It leaves a question open: %1 … (%2)? %3")
                             .arg(question.text, question.options.mid(0, 4).join(u" / "), help));
    }
    if (imported.error) throw InputError(*imported.error);
    for (const Question& question : inquiry.questions()) report(readingOf(question));
    reportNotices(imported.notices);
    for (const Proposal& proposal : imported.proposals)
        report(CliText::tr("Accepted: %1").arg(proposal.text));
    report(imported.summary);
    for (const QString& doubt : std::as_const(imported.doubts))
        report(CliText::tr("Check the reading. %1").arg(doubt));
    ends.doubts << imported.doubts;
    const bool namesFiles = kind != ImportKind::NewWorkplace || paths.size() > 1;
    for (const Table& sheet : imported.sheets)
        for (const QString& cell : unusedCells(sheet))
            ends.unread << (namesFiles ? sheet.file + u", "_qs + cell : cell);
    return imported;
}

}  // namespace

ExitCode importSheet(Arguments& arguments) {
    const QStringList sheets = arguments.words().mid(1);
    if (sheets.isEmpty()) throw UsageError(CliText::tr("import needs a sheet with a past roster."));
    const QString out = arguments.text("out");
    if (out.isEmpty()) throw UsageError(CliText::tr("import needs --out PROJECT."));
    const QDate month = monthOption(arguments);
    const QString staff = arguments.text("staff");
    const QString leave = arguments.text("leave");
    arguments.refuseUnread();
    refuseReplacing(out, sheets + QStringList{staff, leave});

    LooseEnds ends;
    const Imported roster = importFiles({}, ImportKind::NewWorkplace, sheets, month, ends);
    Workplace workplace = roster.workplace;
    if (!staff.isEmpty())
        workplace = importFiles(std::move(workplace), ImportKind::Staff, {staff}, {}, ends).workplace;
    if (!leave.isEmpty())
        workplace = importFiles(std::move(workplace), ImportKind::Leave, {leave}, {}, ends).workplace;
    report(systemTimeZone()
               ? CliText::tr("The time zone is %1, as on this computer.").arg(workplace.timeZone)
               : CliText::tr("This computer's time zone is unknown, so the project has UTC, without clock "
                             "changes. Choose the workplace's under Set-up."));
    saveProject(out, workplace);
    report(CliText::tr("Wrote %1.").arg(out));
    print(QJsonDocument(QJsonObject{{"people", static_cast<qint64>(workplace.people.size())},
                                    {"duties", roster.duties},
                                    {"first", roster.dates.first.toString(Qt::ISODate)},
                                    {"last", roster.dates.last.toString(Qt::ISODate)},
                                    {"unread", QJsonArray::fromStringList(ends.unread)},
                                    {"doubts", QJsonArray::fromStringList(ends.doubts)}})
              .toJson());
    return ExitCode::Success;
}

}  // namespace rosterfront::cli
