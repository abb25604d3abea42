#include "plan/choices.h"

#include <algorithm>

#include "workplace/assignments.h"
#include "workplace/queries.h"

namespace rosterfront {

std::vector<Assignment> choicesOf(const Workplace& workplace, const Period& period,
                                  const std::vector<const StoredRoster*>& around) {
    std::vector<Assignment> choices = offeredAssignments(workplace);
    choices.insert(choices.begin(), noShift);
    // What was worked stays as it was, even once no rule or demand offers it.
    const auto keep = [&](Assignment used) {
        if (used.isPlain() || std::ranges::count(choices, used) > 0 || !exists(workplace, used)) return;
        std::vector<Assignment> wanted;
        for (const Stint& stint : used.stints()) wanted.push_back(Assignment::of({stint}));
        wanted.push_back(used);
        for (Assignment one : wanted)
            if (std::ranges::count(choices, one) == 0 && std::ssize(choices) <= mostShiftKinds)
                choices.push_back(one);
    };
    const auto keepAll = [&](const StoredRoster& roster) {
        for (const auto& [person, row] : roster) std::ranges::for_each(row, keep);
    };
    if (period.roster) keepAll(*period.roster);
    std::ranges::for_each(period.versions, keepAll, &Version::rows);
    std::ranges::for_each(period.shortlist, keepAll);
    for (const Person& person : workplace.people)
        for (const auto& [date, pinned] :
             entriesWithin(person.pins, {period.first, period.last().addDays(7)}))
            keep(pinned);
    for (const StoredRoster* roster : around) keepAll(*roster);
    return choices;
}

std::vector<ShiftKind> kindsOf(const Workplace& workplace, const std::vector<Assignment>& choices) {
    const auto choiceOf = [&](Assignment assignment) {
        return Shift{static_cast<int>(std::ranges::find(choices, assignment) - choices.begin())};
    };
    std::vector<ShiftKind> kinds;
    for (Assignment assignment : std::span(choices).subspan(1)) {
        const std::vector<Stint> stints = stintsInOrder(workplace, assignment);
        const ShiftType& shift = *findById(workplace.shifts, stints[0].shift);
        ShiftKind& kind = kinds.emplace_back(ShiftKind{codeOf(workplace, assignment).toStdString(),
                                                       nameOf(workplace, assignment).toStdString(),
                                                       shift.night, shift.covers, shift.call});
        if (stints.size() > 1)
            kind.duties = {choiceOf(Assignment::of({stints[0]})), choiceOf(Assignment::of({stints[1]}))};
        else if (const std::optional<SkillId> post = stints[0].post)
            kind.post = {choiceOf(shift.id), SkillIndex{static_cast<int>(findById(workplace.skills, *post) -
                                                                         workplace.skills.data())}};
    }
    return kinds;
}

}  // namespace rosterfront
