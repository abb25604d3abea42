#pragma once

#include <QLocale>
#include <algorithm>

#include "workplace/workplace.h"

namespace rosterfront {

/// The person, shift, skill or kind of absence with this ID, or null: `findById(workplace.people, id)`.
template <class Items, class Id>
auto* findById(Items& items, Id id) {
    const auto found = std::ranges::find(items, id, &Items::value_type::id);
    return found == items.end() ? nullptr : &*found;
}

/// One for each of `workplace.people`, all different: namesakes are "Name" and "Name (2)".
std::vector<QString> personLabels(const Workplace& workplace);

inline Minutes timeOfDay(QTime time) {
    return Minutes{time.msecsSinceStartOfDay() / 60'000};
}

/// From start to end, on a day without a clock change.
Minutes clockLength(const ShiftTimes& times);

/// How long two shifts are both on, if the other starts that many dates later. Negative if they lie apart.
Minutes overlapOf(const ShiftTimes& one, const ShiftTimes& other, int datesLater = 0);

/// From start to end less the break, or what a call counts.
Minutes paidLength(const ShiftTimes& times);

inline Qt::DayOfWeek weekdayOf(QDate date) {
    return static_cast<Qt::DayOfWeek>(date.dayOfWeek());
}

/// That many days later, or earlier if negative.
inline Qt::DayOfWeek weekdayAfter(Qt::DayOfWeek day, int days) {
    return static_cast<Qt::DayOfWeek>(((day - 1 + days) % 7 + 7) % 7 + 1);
}

/// Calls `visit(DayDemand)` for every day of the patterns, and for every date with a demand of its own.
template <class AnyDemand, class Visit>
void forEachDayDemand(AnyDemand& demand, Visit visit) {
    for (auto& day : demand.weekly.initial) visit(day);
    for (auto& [date, week] : demand.weekly.changes)
        for (auto& day : week) visit(day);
    visit(demand.onHolidays.initial);
    for (auto* days : {&demand.onHolidays.changes, &demand.exceptions, &demand.byAgency})
        for (auto& [date, day] : *days) visit(day);
}

/// The weekly pattern, with the holidays' demand on a holiday.
DayDemand usualDemandOn(const Demand& demand, QDate date);
/// That with the date's exceptions; nothing on a closed day.
DayDemand demandOn(const Workplace& workplace, QDate date);
/// The most that is left to an agency of the shift's people or of one skill; or of that skill.
double headsLeftToAgency(const Workplace& workplace, QDate date, ShiftId shift,
                         std::optional<SkillId> skill = {});

/// How many equal people the busiest period takes, at five days' work in seven. At least 1.
int peopleNeeded(const Workplace& workplace);

enum class PeriodStatus { Empty, Draft, Published };
PeriodStatus statusOf(const Period& period);
bool isCalendarMonth(const Period& period);
/// "March 2027", or the first and last date of any other period.
QString periodTitle(const Period& period, const QLocale& locale = {});
/// The position of the period that holds the date.
std::optional<int> periodOn(const Workplace& workplace, QDate date);
/// The dates of that period, or else of the one that the cycle has there.
Period periodAround(const Workplace& workplace, QDate date);

}  // namespace rosterfront
