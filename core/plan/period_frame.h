#pragma once

#include "plan/framed_rule.h"
#include "plan/period_problem.h"
#include "rules/forms/sets.h"
#include "workplace/work_clock.h"

namespace rosterfront {

/// Up to `mostDays` from the unbroken run of rosters that ends on the eve of the period.
History daysBefore(const Workplace& workplace, int period, int mostDays);
History daysAfter(const Workplace& workplace, int period, int mostDays, Purpose purpose);
/// The days after the period up to the last that has a shift pinned, as far as those can bind it.
History pinsAfter(const Workplace& workplace, const Period& period);

/// What the workplace's clock needs to know for that period and all before it.
WorkClock clockUpTo(const Workplace& workplace, const Period& period, int reach);

/// The days and people of one period: what the steps that make its problem have in common.
class PeriodFrame {
public:
    PeriodFrame(const Workplace& of, const Period& planned, const WorkClock& time, const History& before,
                const History& after, Outlook outlook = Outlook::None);

    QDate dateOf(Day day) const { return period.first.addDays(day); }
    Day dayOf(QDate date) const { return Day{static_cast<int>(period.first.daysTo(date))}; }
    /// The planned days within `dates`.
    DayRange daysOf(DateRange dates) const;
    Range<PersonIndex> everyone() const {
        return {PersonIndex{0}, PersonIndex{static_cast<int>(people.size())}};
    }
    /// Their row of the period's own roster.
    std::vector<Shift> storedRow(PersonIndex person) const;
    /// With the person's own times.
    const Calendar& calendarOf(PersonIndex person) const { return people[person].calendarOr(calendar); }

    const Workplace& workplace;
    const Period& period;
    const WorkClock& clock;

    /// As yet without its problem, shares and balances.
    PeriodProblem layout;
    Calendar calendar;
    /// These two are by `PersonIndex`. The people have their fixed days, and as yet no labels, shares or
    /// rules.
    std::vector<const Person*> records;
    std::vector<PlannedPerson> people;
    /// All but the links between people, which neither shares nor balances look at.
    std::vector<Need> needs;
    /// The needs of shifts and skills, with as many more people on the shifts as it takes to meet the others.
    std::vector<Need> expected;
    /// By planned day: the day off, and the shifts that Plan may staff.
    std::vector<ShiftSet::Members> offered;
    /// The workplace's rules that are in force on any known day from the period's first.
    std::vector<FramedRule> rules;

private:
    std::shared_ptr<const Calendar> ownCalendarOf(const Person& person) const;
    std::vector<Shift> shiftsOf(const StoredRoster& roster, PersonId person) const;
};

}  // namespace rosterfront
