#include "workplace/habits/habit.h"

#include "workplace/rule_edits.h"
#include "workplace/workplace_text.h"

namespace rosterfront {

QString titleOf(Habit::Topic topic) {
    return std::array{WorkplaceText::tr("Who has stopped working"),
                      WorkplaceText::tr("Who works which shifts"),
                      WorkplaceText::tr("Who works which weekdays"),
                      WorkplaceText::tr("Contract hours"),
                      WorkplaceText::tr("Teams and rotations"),
                      WorkplaceText::tr("People needed"),
                      WorkplaceText::tr("Rules")}[static_cast<int>(topic)];
}

Habit habitOfRule(Habit::Topic topic, const QString& key, const QString& text, const WorkRule& rule) {
    const auto adopt = [rule](Workplace& workplace, QDate from, bool isMust) {
        addRule(workplace, isMust ? rule.weighing({}) : rule, from);
    };
    return {topic, key, text, adopt, true};
}

Habits habitsOf(const Workplace& workplace, const PastRosters& past) {
    Habits habits;
    if (past.days == 0) return habits;
    const std::set<PersonId> rotating = addRotations(workplace, past, habits);
    addTeams(past, rotating, habits);
    const std::set<ShiftId> needed = addUsualDemand(workplace, past, habits);
    addPersonalHabits(workplace, past, rotating, needed, habits);
    addKeptRules(workplace, past, rotating, habits);
    std::ranges::stable_sort(habits, {}, &Habit::topic);
    return habits;
}

}  // namespace rosterfront
