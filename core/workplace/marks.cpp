#include "workplace/marks.h"

#include <cmath>

#include "workplace/dates.h"
#include "workplace/queries.h"
#include "workplace/work_clock.h"

namespace rosterfront {

namespace {

/// Nothing if no roster has been published for the date.
std::optional<Minutes> plannedHours(const Workplace& workplace, PersonId person, QDate date) {
    const std::optional<int> position = periodOn(workplace, date);
    if (!position || workplace.periods[*position].publications.empty()) return {};
    const Period& period = workplace.periods[*position];
    // The shift may have been taken out of the draft a moment ago.
    for (const StoredRoster* roster :
         {period.roster ? &*period.roster : nullptr, &period.publications.back()}) {
        if (!roster || !roster->contains(person)) continue;
        const WorkClock clock(workplace.timeZone, {date, date});
        std::optional<Minutes> paid;
        for (const Stint& stint : roster->at(person).at(period.first.daysTo(date)).stints())
            paid = paid.value_or(Minutes{0}) +
                   clock.span(toDate(date), findById(workplace.shifts, stint.shift)->times.on(date)).paid;
        if (paid) return paid;
    }
    return Minutes{0};
}

}  // namespace

Mark absenceMark(const Workplace& workplace, AbsenceKindId kind) {
    return [&workplace, kind](Person& person, QDate date) {
        person.unavailable.erase(date);
        const auto [absence, isNew] = person.absences.try_emplace(date, kind);
        if (std::exchange(absence->second, kind) == kind && !isNew) return;
        // Sickness during leave takes over what the leave credited.
        const AbsenceKind* details = findById(workplace.absenceKinds, kind);
        const bool byPlan = isNew && details && details->credit == Credit::Planned;
        creditMark(byPlan ? plannedHours(workplace, person.id, date) : std::nullopt)(person, date);
    };
}

Mark creditMark(std::optional<Minutes> hours) {
    return [hours](Person& person, QDate date) {
        person.credits.erase(date);
        if (hours && person.absences.contains(date)) person.credits[date] = *hours;
    };
}

Mark unavailableMark() {
    return [](Person& person, QDate date) {
        person.absences.erase(date);
        person.credits.erase(date);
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

Mark pinMark(Assignment shift) {
    return [shift](Person& person, QDate date) { person.pins[date] = shift; };
}

Mark noAbsenceMark() {
    return [](Person& person, QDate date) {
        person.absences.erase(date);
        person.credits.erase(date);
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

    DayDemand usual = usualDemandOn(workplace.demand, date);
    DayDemand& exceptions = workplace.demand.exceptions[date];
    if (demand == usual[shift])
        exceptions.erase(shift);
    else
        exceptions[shift] = demand;
    if (exceptions.empty()) workplace.demand.exceptions.erase(date);
}

void leaveToAgency(Workplace& workplace, QDate date, ShiftId shift, std::optional<SkillId> skill,
                   double people) {
    DayDemand& day = workplace.demand.byAgency[date];
    ShiftDemand& slot = day[shift];
    if (!skill)
        slot.people = std::max(0.0, slot.people + people);
    else if ((slot.bySkill[*skill] += static_cast<int>(std::lround(people))) <= 0)
        slot.bySkill.erase(*skill);
    if (slot == ShiftDemand{}) day.erase(shift);
    if (day.empty()) workplace.demand.byAgency.erase(date);
}

}  // namespace rosterfront
