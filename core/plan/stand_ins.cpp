#include "plan/stand_ins.h"

#include <cmath>

#include "rules/pin.h"

namespace rosterfront {

std::vector<Edit> standInsFor(const Problem& problem, const Roster& roster, const Duty& lost) {
    const Calendar& calendar = problem.calendar();
    const auto rankOfStandIn = [](const Edit& edit) {
        return std::tuple{!canBeAsked(edit), !edit.effect.breaks.empty(),
                          std::round(edit.effect.after.missing * 1e6),
                          std::round(edit.effect.after.penalty * 1e6)};
    };
    Advisor advisor(problem, roster);
    std::vector<Edit> standIns;
    for (PersonIndex person : problem.people()) {
        const Shift own = roster.at(person, lost.day);
        if (person == lost.person || own == lost.shift) continue;
        std::vector<Edit> ways;
        for (Shift shift : calendar.shifts()) {
            const std::span<const Shift> duties = calendar.dutiesOf(shift);
            const bool isBoth = std::ranges::is_permutation(duties, std::array{own, lost.shift});
            if (shift != lost.shift && !isBoth) continue;
            const Duty cell{person, lost.day, shift};
            Effect effect = advisor.effectOf({&cell, 1});
            if (own == dayOff || (effect.breaks.empty() && effect.after.missing < effect.before.missing))
                ways.push_back({{cell}, std::move(effect)});
        }
        if (!ways.empty()) standIns.push_back(*std::ranges::min_element(ways, {}, rankOfStandIn));
    }
    std::ranges::stable_sort(standIns, {}, rankOfStandIn);
    return standIns;
}

bool canBeAsked(const Edit& standIn) {
    return std::ranges::none_of(standIn.effect.breaks,
                                [](const auto& rule) { return rule->terms().strength == Strength::Fixed; });
}

Problem withSettled(const Problem& problem, std::span<const Duty> cells) {
    std::vector<std::vector<RulePtr>> pins(problem.people().size());
    for (const auto& [person, day, shift] : cells)
        pins[person].push_back(std::make_shared<const Pin>(Terms::fixed(), day, shift));
    return problem.withHardRules(pins);
}

std::optional<PersonIndex> mainHelperIn(const Problem& problem, const Roster& original, const Roster& mended,
                                        std::span<const Duty> settled) {
    std::vector<int> changes(problem.people().size());
    for (const Duty& cell : differences(original, mended)) ++changes[cell.person];
    for (const auto& [person, day, shift] : settled)
        if (original.at(person, day) != shift) changes[person] = 0;
    for (PersonIndex person : problem.people())
        if (changes[person] > 0 && !assessRow(problem, original, person).keepsHardRules())
            changes[person] = 0;
    const auto most = std::ranges::max_element(changes);
    if (most == changes.end() || *most == 0) return {};
    return PersonIndex{static_cast<int>(most - changes.begin())};
}

}  // namespace rosterfront
