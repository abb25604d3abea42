#include "rules/team_breach.h"

#include <algorithm>

namespace rosterfront {
namespace {

Text explainCheck(const Problem& problem, const TeamCheck& check, const std::vector<Duty>& present) {
    const TeamRule::Statement& rule = check.rule->statement();
    const std::string& where = check.scope->name;
    const Date date = check.scope->date;
    std::vector<Duty> counted = present;
    std::erase_if(counted, [&](const Duty& duty) {
        return !rule.counted[duty.person] || duty.person == check.subject;
    });
    const auto count = static_cast<int>(counted.size());
    const std::string names = labelsOf(problem, counted);
    if (rule.form == TeamRule::Form::Ratio) {
        const auto base =
            std::ranges::count_if(present, [&](const Duty& duty) { return rule.base[duty.person]; });
        return (rule.isMost ? translate("rules", "%1 on %2 has too many of %3: %4, beside %6 of %5.")
                            : translate("rules", "%1 on %2 has too few of %3: %4, beside %6 of %5."))
            .with(where, date, rule.countedName, count, rule.baseName, static_cast<int>(base));
    }
    if (!check.subject) {
        const std::string what = rule.countedName.empty() ? where : where + " (" + rule.countedName + ')';
        return (rule.isMost ? translate("rules", "%1 on %2 has %3, and the most is %4: %5.")
                            : translate("rules", "%1 on %2 has %3, and the least is %4."))
            .with(what, date, count, rule.number, names);
    }
    const std::string& subject = problem.person(*check.subject).label;
    if (rule.form == TeamRule::Form::Link)
        return (rule.isMost ? translate("rules", "%1 works %2 on %3 with %7; the most of %4 is %6.")
                            : translate("rules", "%1 works %2 on %3 with %5 of %4; the least is %6."))
            .with(subject, where, date, rule.countedName, count, rule.number, names);
    std::vector<Duty> lacking;
    for (PersonIndex person : problem.people())
        if ((*check.amounts)[person] > 0 && std::ranges::count(present, person, &Duty::person) == 0)
            lacking.push_back({person, {}, {}});
    return translate("rules", "%1 works %2 on %3 without %4.")
        .with(subject, where, date, labelsOf(problem, lacking));
}

}  // namespace

std::vector<int> failedTeamChecks(const Problem& problem, const Cover& cover) {
    const std::vector<Need>& needs = problem.needs();
    std::vector<int> failed;
    for (int need = problem.shiftNeedCount(); need < std::ssize(needs); ++need)
        if (needs[need].role != Need::Role::Demand && cover.missing(need) > 0) failed.push_back(need);
    std::ranges::stable_sort(failed, {}, [&](int need) { return needs[need].day; });
    return failed;
}

std::vector<Duty> dutiesIn(const Problem& problem, const Roster& roster, const Scope& scope) {
    std::vector<Duty> duties;
    const std::vector<Scope::Cell> cells = scope.cellsOfAnyone();
    for (PersonIndex person : problem.people())
        for (const auto& [day, shift] : cells)
            if (problem.row(roster, person)[day] == shift && scope.counts({person, day, shift}))
                duties.push_back({person, day, shift});
    return duties;
}

TeamBreach teamBreachOf(const Problem& problem, const Roster& roster, int need) {
    const TeamCheck& check = problem.needs()[need].team.value();
    const std::vector<Duty> present = dutiesIn(problem, roster, *check.scope);
    TeamBreach breach{need, check.rule, check.scope->date, {}, explainCheck(problem, check, present)};
    std::ranges::copy_if(present, std::back_inserter(breach.cells), [&](const Duty& duty) {
        return check.amounts && (*check.amounts)[duty.person] < 0;
    });
    return breach;
}

std::string nameOfNeed(const Problem& problem, const Need& need) {
    const auto qualified = [](const std::string& name, const std::string& who) {
        return who.empty() ? name : name + " (" + who + ')';
    };
    if (need.team) return qualified(need.team->scope->name, need.team->rule->statement().countedName);
    const std::string& shift = problem.calendar().kind(need.shift).name;
    if (!need.skill) return shift;
    return need.isPost ? shift + '/' + problem.skillName(*need.skill)
                       : qualified(shift, problem.skillName(*need.skill));
}

Date dateOfNeed(const Problem& problem, const Need& need) {
    return need.team ? need.team->scope->date : problem.calendar().date(need.day);
}

std::string labelsOf(const Problem& problem, std::span<const Duty> cells) {
    std::string labels;
    for (const Duty& cell : cells)
        (labels += labels.empty() ? "" : ", ") += problem.person(cell.person).label;
    return labels;
}

}  // namespace rosterfront
