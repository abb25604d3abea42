#include "plan/barred_choices.h"

#include <algorithm>

#include "workplace/availability.h"

namespace rosterfront {
namespace {

template <class Bars>
std::vector<ShiftSet::Members> barredByAvailability(const PeriodFrame& frame, const Person& person,
                                                    Bars bars) {
    std::vector<ShiftSet::Members> barred(frame.calendar.days().size());
    for (Day day : frame.calendar.days()) {
        const QDate date = frame.dateOf(day);
        const Availability& availability = person.availability.on(date);
        // A day away has a rule of its own.
        if (availability == Availability{} || person.pins.contains(date) || isAway(person, date)) continue;
        for (Shift shift : frame.calendar.shifts())
            barred[day][shift] = std::ranges::any_of(frame.calendar.dutiesOf(shift), [&](Shift duty) {
                return bars(availability, frame.workplace.shifts[frame.calendar.plainOf(duty) - 1], date);
            });
    }
    return barred;
}

}  // namespace

std::vector<ShiftSet::Members> otherShiftsOf(const PeriodFrame& frame, const Person& person) {
    return barredByAvailability(frame, person,
                                [](const Availability& availability, const ShiftType& shift, QDate /*date*/) {
                                    return !worksShift(availability, shift);
                                });
}

std::vector<ShiftSet::Members> shiftsInTimeOff(const PeriodFrame& frame, const Person& person, bool firm) {
    return barredByAvailability(
        frame, person, [firm](const Availability& availability, const ShiftType& shift, QDate date) {
            return std::ranges::any_of(availability.timesOff, [&](const TimeOff& off) {
                return off.firm == firm && reachesInto(off, shift.times.on(date), date);
            });
        });
}

std::vector<ShiftSet::Members> postsNotHeld(const PeriodFrame& frame, const Person& person) {
    const Calendar& calendar = frame.calendar;
    ShiftSet::Members barred;
    for (Shift shift : calendar.shifts())
        for (Shift duty : calendar.dutiesOf(shift))
            if (const auto& post = calendar.kind(duty).post;
                post && !person.skills.contains(frame.layout.skills[post->skill]))
                barred.set(shift);
    std::vector<ShiftSet::Members> byDay(calendar.days().size(), barred);
    return byDay;
}

std::vector<ShiftSet::Members> secondDutiesBarred(const PeriodFrame& frame, const Person& person) {
    const Calendar& calendar = frame.calendar;
    ShiftSet::Members pairs;
    for (Shift shift : calendar.shifts()) pairs[shift] = calendar.dutiesOf(shift).size() > 1;
    std::vector barred(calendar.days().size(), pairs);
    for (const FramedRule& framed : frame.rules)
        if (framed.rule->form == Form::SecondDuty && framed.binds(person))
            for (Day day : calendar.days().within(framed.inForce))
                if (!isListed(framed.otherDays, day)) barred[day] &= ~framed.shifts.members;
    return barred;
}

bool isAway(const Person& person, QDate date) {
    return !person.employed.contains(date) || person.absences.contains(date) ||
           person.unavailable.contains(date);
}

DayList daysAwayOf(const PeriodFrame& frame, const Person& person) {
    DayList away;
    for (Day day : frame.calendar.knownDays())
        if (const QDate date = frame.dateOf(day); !person.employed.contains(date) ||
                                                  person.absences.contains(date) ||
                                                  frame.workplace.demand.closed.contains(date))
            away.push_back(day);
    return away;
}

std::vector<ShiftSet::Members> outOfRotation(const PeriodFrame& frame, const FramedRule& rotation,
                                             const Person& person) {
    const Calendar& calendar = frame.calendar;
    std::vector<ShiftSet::Members> barred(calendar.days().size());
    for (Day day : calendar.days().within(rotation.inForce)) {
        const QDate date = frame.dateOf(day);
        if (isAway(person, date) || person.pins.contains(date) ||
            frame.workplace.demand.closed.contains(date))
            continue;
        barred[day] = ~rotation.stepOn(date, person.id);
        // A night that would run into a day away falls out.
        for (Shift shift : calendar.shifts())
            if (!barred[day][shift] && isAway(person, date.addDays(1)) &&
                calendar.span(day, shift).end > calendar.midnight(day + 1))
                barred[day].reset(dayOff);
    }
    return barred;
}

}  // namespace rosterfront
