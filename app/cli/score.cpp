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
    const auto add = [&](const Requirement& rule, const std::string& staff, Date date, const Text& message) {
        violations.append(QJsonObject{{"rule", QString::fromStdString(std::string(rule.name()))},
                                      {"hard", rule.isHard()},
                                      {"staff", QString::fromStdString(staff)},
                                      {"date", QString::fromStdString(isoDate(date))},
                                      {"message", QString::fromStdString(message.plain())}});
    };
    for (const auto& [person, rule, fault] : assessment.breaches)
        add(*rule, problem.person(person).label, problem.calendar().date(fault.days.first), fault.message);
    for (const TeamBreach& breach : assessment.teamBreaches)
        add(*breach.rule, labelsOf(problem, breach.cells), breach.date, breach.message);
    const auto asInFront = [](double measure) { return measureText(measure).toDouble(); };
    const Measures& measures = assessment.measures;
    return QJsonDocument(QJsonObject{{"valid", assessment.keepsHardRules()},
                                     {"coverage", asInFront(measures.coverage)},
                                     {"fairness", asInFront(measures.fairness)},
                                     {"satisfaction", asInFront(measures.satisfaction)},
                                     {"penalty", asInFront(measures.penalty)},
                                     {"missing", asInFront(measures.missing)},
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
