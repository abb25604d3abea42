#include "workplace/marks.h"

#include <cmath>

#include "workplace/queries.h"

namespace rosterfront {

Mark absenceMark(AbsenceKindId kind) {
    return [kind](Person& person, QDate date) {
        person.unavailable.erase(date);
        person.absences[date] = kind;
    };
}

Mark unavailableMark() {
    return [](Person& person, QDate date) {
        person.absences.erase(date);
        person.unavailable.insert(date);
    };
}

Mark wishMark(const DayWish& wish) {
    return [wish](Person& person, QDate date) {
        std::vector<DayWish>& wishes = person.wishes[date];
        std::erase_if(wishes, [&](const DayWish& earlier) { return earlier.shift == wish.shift; });
        wishes.push_back(wish);
    };
}

Mark pinMark(ShiftId shift) {
    return [shift](Person& person, QDate date) { person.pins[date] = shift; };
}

Mark noAbsenceMark() {
    return [](Person& person, QDate date) {
        person.absences.erase(date);
        person.unavailable.erase(date);
    };
}

Mark noWishMark() {
    return [](Person& person, QDate date) { person.wishes.erase(date); };
}

Mark noPinMark() {
    return [](Person& person, QDate date) { person.pins.erase(date); };
}

void applyMark(Workplace& workplace, const std::vector<Place>& places, const Mark& mark) {
    Person* person = nullptr;
    for (const Place& place : places) {
        if (!person || person->id != place.person) person = findById(workplace.people, place.person);
        if (person) mark(*person, place.date);
    }
}

void setDemand(Workplace& workplace, QDate date, ShiftId shift, std::optional<SkillId> skill, double people) {
    ShiftDemand demand = demandOn(workplace, date)[shift];
    if (!skill)
        demand.people = people;
    else if (people > 0)
        demand.bySkill[*skill] = static_cast<int>(std::lround(people));
    else
        demand.bySkill.erase(*skill);

    DayDemand usual = workplace.demand.weekly.on(date)[date.dayOfWeek() - 1];
    DayDemand& exceptions = workplace.demand.exceptions[date];
    if (demand == usual[shift])
        exceptions.erase(shift);
    else
        exceptions[shift] = demand;
    if (exceptions.empty()) workplace.demand.exceptions.erase(date);
}

}  // namespace rosterfront
