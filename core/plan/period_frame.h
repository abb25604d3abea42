#pragma once

#include "plan/period_problem.h"
#include "workplace/work_clock.h"

namespace rosterfront {

/// Up to `mostDays` from the unbroken run of rosters that ends on the eve of the period.
History daysBefore(const Workplace& workplace, int period, int mostDays);
History daysAfter(const Workplace& workplace, int period, int mostDays, Purpose purpose);

/// The days and people of one period: what the steps that make its problem have in common.
class PeriodFrame {
public:
    PeriodFrame(const Workplace& of, const Period& planned, const WorkClock& clock, const History& before,
                const History& after);

    QDate dateOf(Day day) const { return period.first.addDays(day); }
    Day dayOf(QDate date) const { return Day{static_cast<int>(period.first.daysTo(date))}; }
    /// The planned days within `dates`.
    DayRange daysOf(DateRange dates) const;
    /// The setting that counts for the period as a whole.
    const RuleSetting& periodSetting(const Person& person, RuleKind kind) const;

    const Workplace& workplace;
    const Period& period;
    Calendar calendar;
    /// Complete but for its problem.
    PeriodProblem layout;
    /// These two are by `PersonIndex`. The people have their fixed days, and as yet no labels, shares or
    /// rules.
    std::vector<const Person*> records;
    std::vector<PlannedPerson> people;

private:
    PeriodHours hoursOf(const Person& person) const;
    std::vector<Shift> fixedDays(const History& history, PersonId person) const;
};

}  // namespace rosterfront
