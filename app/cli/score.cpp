#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "commands.h"
#include "files/export/roster_writer.h"
#include "files/input/roster_reader.h"
#include "job.h"
#include "rules/assess.h"

namespace rosterfront::cli {
namespace {

QByteArray scoreJson(const Problem& problem, const Assessment& assessment) {
    QJsonArray violations;
    for (const auto& [person, rule, fault] : assessment.breaches)
        violations.append(
            QJsonObject{{"rule", QString::fromStdString(std::string(rule->name()))},
                        {"hard", rule->isHard()},
                        {"staff", QString::fromStdString(problem.person(person).label)},
                        {"date", QString::fromStdString(isoDate(problem.calendar().date(fault.days.first)))},
                        {"message", QString::fromStdString(fault.message.plain())}});
    const auto asInFront = [](double measure) { return measureText(measure).toDouble(); };
    const Measures& measures = assessment.measures;
    return QJsonDocument(QJsonObject{{"valid", assessment.keepsHardRules()},
                                     {"coverage", asInFront(measures.coverage)},
                                     {"fairness", asInFront(measures.fairness)},
                                     {"satisfaction", asInFront(measures.satisfaction)},
                                     {"penalty", asInFront(measures.penalty)},
                                     {"violations", violations}})
        .toJson();
}

}  // namespace

ExitCode score(Arguments& arguments) {
    ProblemOptions problem = problemOptions(arguments);
    problem.input = onlyInput(arguments);
    const QString roster = arguments.text("roster");
    if (roster.isEmpty()) throw UsageError(CliText::tr("score needs --roster FILE."));
    arguments.refuseUnread();

    QStringList notices;
    const Job job = loadJob(problem, notices);
    const RosterFile file = readRoster(roster, job.workplace, job.period, notices);
    reportNotices(notices);
    const Assessment assessment = assess(job.problem(), file.roster, file.secondShifts);
    print(scoreJson(job.problem(), assessment));
    return exitCodeFor(assessment.keepsHardRules());
}

}  // namespace rosterfront::cli
