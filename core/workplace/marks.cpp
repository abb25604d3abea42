#include "workplace/marks.h"

#include <cmath>

#include "workplace/dates.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"
#include "workplace/work_clock.h"

namespace rosterfront {

namespace {

/// Nothing if no roster has been published for the date.
std::optional<Minutes> plannedHours(const Workplace& workplace, const Person& person, QDate date) {
    const std::optional<int> position = periodOn(workplace, date);
    if (!position || workplace.periods[*position].versions.empty()) return {};
    const Period& period = workplace.periods[*position];
    Assignment work;
    const auto lookIn = [&](const StoredRoster& roster) {
        if (roster.contains(person.id)) work = roster.at(person.id).at(period.first.daysTo(date));
    };
    if (period.roster) lookIn(*period.roster);
    // The shift may have been taken out of the roster a moment ago.
    if (work == noShift)
        for (const Version& version : period.versions) lookIn(version.rows);
    const WorkClock clock(workplace.timeZone, {date, date});
    std::optional<ShiftSpan> whole;
    bool hasCall = false;
    for (const Stint& stint : work.stints()) {
        const ShiftType& shift = *findById(workplace.shifts, stint.shift);
        const DutyTimes duty = timesOfDuty(shift, date, ownTimesOf(person, date, work));
        const ShiftSpan span = clock.span(toDate(duty.date), duty.times);
        hasCall = hasCall || shift.call != OnCall::No;
        whole = whole ? joinedSpan(*whole, span, hasCall) : span;
    }
    return whole.value_or(ShiftSpan{}).paid;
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
        creditMark(byPlan ? plannedHours(workplace, person, date) : std::nullopt)(person, date);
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

Mark noteMark(const QString& note) {
    return [note = note.simplified()](Person& person, QDate date) {
        person.notes.erase(date);
        if (!note.isEmpty()) person.notes[date] = note;
    };
}

Mark timesMark(const ShiftType& shift, const ShiftTimes& times) {
    return [shift, times](Person& person, QDate date) {
        CellTimes& own = person.times[date];
        own.erase(shift.id);
        if (times != shift.times.on(date)) own[shift.id] = times;
        if (own.empty()) person.times.erase(date);
    };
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
