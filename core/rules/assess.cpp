#include "rules/assess.h"

#include <algorithm>
#include <iterator>
#include <set>

#include "rules/one_shift_a_day.h"

namespace rosterfront {
namespace {

void sortBreaches(std::vector<Breach>& breaches) {
    std::ranges::stable_sort(breaches, {}, [](const Breach& breach) {
        return std::pair<int, int>{breach.person, breach.fault.days.first};
    });
}

}  // namespace

BreachCount countBreaches(std::span<const Breach> breaches) {
    BreachCount count;
    std::set<const Rule*> wishes;
    for (const Breach& breach : breaches) {
        if (breach.rule->isWish())
            wishes.insert(breach.rule.get());
        else
            ++(breach.rule->isHard() ? count.hard : count.soft);
    }
    count.wishesRefused = static_cast<int>(wishes.size());
    return count;
}

bool Assessment::keepsHardRules() const {
    return measures.brokenMusts == 0 &&
           std::ranges::none_of(breaches, [](const Breach& breach) { return breach.rule->isHard(); });
}

std::vector<Text> Assessment::hardBreaches() const {
    std::vector<Text> messages;
    for (const Breach& breach : breaches)
        if (breach.rule->isHard()) messages.push_back(breach.fault.message);
    for (const TeamBreach& breach : teamBreaches)
        if (breach.rule->isHard()) messages.push_back(breach.message);
    return messages;
}

RowAssessment assessRow(const Problem& problem, const Roster& roster, PersonIndex person) {
    const Row row = problem.row(roster, person);
    RowAssessment result{{}, {.load = row.load(), .changes = row.changes()}};
    for (const RulePtr& rule : row.person.rules) {
        for (Fault& fault : rule->faults({rule->viewOf(row.calendar), row.person, row.planned})) {
            if (!rule->isHard())
                result.score.softWeight += std::int64_t{rule->terms().weight} * fault.failedChecks;
            result.breaches.push_back({person, rule, std::move(fault)});
        }
    }
    sortBreaches(result.breaches);
    return result;
}

Assessment assess(const Problem& problem, const Roster& roster, std::span<const Duty> secondShifts) {
    Assessment result;
    for (PersonIndex person : problem.people()) {
        RowAssessment row = assessRow(problem, roster, person);
        std::ranges::move(row.breaches, std::back_inserter(result.breaches));
        result.rows.push_back(row.score);
    }
    for (const Duty& duty : secondShifts) {
        const auto rule = std::make_shared<OneShiftADay>(duty.day, duty.shift);
        for (Fault& fault : rule->faults(problem.row(roster, duty.person)))
            result.breaches.push_back({duty.person, rule, std::move(fault)});
    }
    if (!secondShifts.empty()) sortBreaches(result.breaches);
    const Cover cover(problem, roster);
    result.measures = measure(problem, cover, result.rows);
    for (int need : failedTeamChecks(problem, cover))
        result.teamBreaches.push_back(teamBreachOf(problem, roster, need));
    return result;
}

}  // namespace rosterfront
