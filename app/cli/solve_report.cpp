#include "solve_report.h"

#include <cmath>
#include <map>

#include "console.h"
#include "search/mend/advisor.h"
#include "workplace/localise.h"

namespace rosterfront::cli {
namespace {

QString inWords(const Measures& measures) {
    return CliText::tr("coverage %1, fairness %2, satisfaction %3, penalty %4")
        .arg(measures.coverage, 0, 'f', 4)
        .arg(measures.fairness, 0, 'f', 4)
        .arg(measures.satisfaction, 0, 'f', 4)
        .arg(localNumber(measures.penalty));
}

/// Rounded down, so that it stays true.
QString lowerBound(double bound) {
    return localNumber(std::floor(bound * 100 + 1e-6) / 100);
}

void reportGaps(const Problem& problem, const Roster& roster) {
    const Cover cover(problem, roster);
    std::map<Date, QStringList> gaps;
    for (int position = 0; position < std::ssize(problem.needs()); ++position) {
        const Need& need = problem.needs()[position];
        if (cover.missing(position) == 0 || need.role != Need::Role::Demand) continue;
        const std::string slot = nameOfNeed(problem, need);
        gaps[dateOfNeed(problem, need)]
            << CliText::tr("%1 %2 short")
                   .arg(QString::fromStdString(slot), localNumber(inPeople(cover.missing(position))));
    }
    for (const auto& [date, parts] : gaps)
        report(CliText::tr("Gap on %1: %2").arg(QString::fromStdString(isoDate(date)), parts.join(u", ")));
}

void reportBrokenMusts(const Problem& problem, const Roster& roster, const Assessment& assessment) {
    constexpr int mostExplained = 20;
    constexpr qsizetype mostObstacles = 12;
    std::optional<Advisor> advisor;
    int explained = 0;
    for (const TeamBreach& breach : assessment.teamBreaches) {
        if (!breach.rule->isHard()) continue;
        report(CliText::tr("Hard rule broken: %1 The rule: %2.")
                   .arg(localise(breach.message), localise(breach.rule->describe(problem.calendar()))));
        if (++explained > mostExplained) continue;
        if (!advisor) advisor.emplace(problem, roster);
        QStringList obstacles;
        for (const auto& [person, rule] : advisor->obstaclesTo(breach.need))
            obstacles << CliText::tr("%1 (%2)").arg(QString::fromStdString(problem.person(person).label),
                                                    localise(rule->describe(problem.calendar())));
        if (!obstacles.isEmpty())
            report(CliText::tr("  It collides with the hard rules of: %1.")
                       .arg(obstacles.mid(0, mostObstacles).join(u"; ")));
    }
}

}  // namespace

void reportDiagnosis(const Problem& problem, const Diagnosis& diagnosis) {
    for (const Shortfall& shortfall : diagnosis.shortfalls)
        report(
            (shortfall.isMust ? CliText::tr("Hard rules collide: %1") : CliText::tr("Cannot be covered: %1"))
                .arg(localise(shortfall.message)));
    for (const Collision& collision : diagnosis.collisions) {
        QStringList facts;
        for (const RulePtr& fact : collision.facts) facts << localise(fact->describe(problem.calendar()));
        if (collision.involvesDaysBefore) facts << CliText::tr("the days worked before this month");
        if (collision.involvesDaysAfter) facts << CliText::tr("the days worked after this month");
        report(CliText::tr("The hard rules of %1 collide: %2.")
                   .arg(QString::fromStdString(problem.person(collision.person).label), facts.join(u"; ")));
    }
}

void reportProgress(const Progress& progress) {
    report(CliText::tr("%1 s, generation %2: %3 on the front, least penalty %4")
               .arg(progress.seconds, 0, 'f', 1)
               .arg(progress.generation)
               .arg(progress.front.rosters.size())
               .arg(localNumber(progress.front.suggested.measures.penalty)));
}

void reportChanges(const Problem& problem, const Roster& before, const Roster& after) {
    const auto codeOf = [&](Shift shift) {
        return shift == dayOff ? CliText::tr("off")
                               : QString::fromStdString(problem.calendar().kind(shift).code);
    };
    const std::vector<Duty> cells = differences(before, after);
    for (const auto& [person, day, shift] : cells)
        report(CliText::tr("Changed: %1 on %2 from %3 to %4.")
                   .arg(QString::fromStdString(problem.person(person).label),
                        QString::fromStdString(isoDate(problem.calendar().date(day))),
                        codeOf(before.at(person, day)), codeOf(shift)));
    report(CliText::tr("Cells changed: %1.").arg(cells.size()));
}

void reportResult(const Problem& problem, const SearchResult& result, const Assessment& suggested) {
    if (result.needsMoreTime) {
        report(CliText::tr("The run ended after %1 s, before it had a valid roster. It needs more time: give "
                           "it more --seconds.")
                   .arg(result.seconds, 0, 'f', 1));
        return;
    }
    const Front& front = result.front;
    reportGaps(problem, *front.suggested.roster);
    for (const Breach& breach : suggested.breaches)
        if (breach.rule->isHard())
            report(CliText::tr("Hard rule broken: %1").arg(localise(breach.fault.message)));

    reportBrokenMusts(problem, *front.suggested.roster, suggested);
    const QString ending = result.ending == Ending::Settled ? CliText::tr("Settled")
                           : result.ending == Ending::Limit ? CliText::tr("Reached the limit")
                                                            : CliText::tr("Interrupted");
    report(CliText::tr("%1 after %2 s, in generation %3. Rosters on the front: %4.")
               .arg(ending)
               .arg(result.seconds, 0, 'f', 1)
               .arg(result.generations)
               .arg(front.rosters.size()));
    report(CliText::tr("Suggested roster: %1; people missing in all: %2.")
               .arg(inWords(suggested.measures), localNumber(suggested.measures.missing)));
    if (!front.bounds || !suggested.keepsHardRules()) return;
    report(CliText::tr("Proven for every valid roster: penalty at least %1, people missing at least %2.")
               .arg(lowerBound(front.bounds->penalty), lowerBound(front.bounds->missing)));
    if (&problem.toSearch() != &problem)
        report(
            CliText::tr("The proof leaves out rosters that Plan may not make: with overtime that is not "
                        "allowed, a shift without demand, or an end that the next period cannot follow."));
    if (front.isProvenBest()) report(CliText::tr("No roster has a lower penalty than the suggested one."));
}

}  // namespace rosterfront::cli
