#pragma once

#include "plan/month_problem.h"
#include "workplace/work_clock.h"

namespace rosterfront {

/// Up to `mostDays` from the unbroken run of rosters that ends on the eve of the month.
History daysBefore(const Workplace& workplace, int month, int mostDays);
History daysAfter(const Workplace& workplace, int month, int mostDays, Purpose purpose);

/// The days and people of one month: what the steps that make its problem have in common.
class MonthFrame {
public:
    MonthFrame(const Workplace& of, const Month& period, const WorkClock& clock, const History& before,
               const History& after);

    QDate dateOf(Day day) const { return month.first.addDays(day); }
    Day dayOf(QDate date) const { return Day{static_cast<int>(month.first.daysTo(date))}; }
    /// The planned days within `dates`.
    DayRange daysOf(DateRange dates) const;
    /// The setting that counts for the month as a whole.
    const RuleSetting& monthSetting(const Person& person, RuleKind kind) const;

    const Workplace& workplace;
    const Month& month;
    Calendar calendar;
    /// Complete but for its problem.
    MonthProblem layout;
    /// These two are by `PersonIndex`. The people have their fixed days, and as yet no labels, shares or
    /// rules.
    std::vector<const Person*> records;
    std::vector<PlannedPerson> people;

private:
    MonthHours hoursOf(const Person& person) const;
    std::vector<Shift> fixedDays(const History& history, PersonId person) const;
};

}  // namespace rosterfront
