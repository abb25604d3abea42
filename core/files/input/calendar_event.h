#pragma once

#include <libical/ical.h>

#include <vector>

#include "system/time_zone.h"

namespace rosterfront {

/// One event of an iCalendar file, in whole days. A time with a named zone or none counts as it is written: a
/// holiday is the same day everywhere. One in UTC has lost its day, which the workplace's zone gives back.
class CalendarEvent {
public:
    CalendarEvent(icalcomponent* event, TimeZone zone);

    /// Of every property of that name, with a line for each.
    QString text(const char* property) const;
    bool isCancelled() const;

    /// Null if it has none.
    QDate first() const { return dayOf(start_); }
    /// `first`, or the day before it if that is how it stands in UTC.
    QDate firstAsWritten() const;
    qint64 days() const;

    std::vector<icalrecurrencetype> rules() const;
    /// The last day on which the rule lets it start. Null for no limit.
    QDate lastDayOf(const icalrecurrencetype& rule) const;
    std::vector<QDate> addedDays() const;
    std::vector<QDate> droppedDays() const;

    /// Of an event that takes the place of one of `series`: the day that it had there.
    QDate replacedDayIn(const CalendarEvent& series) const;
    bool isReplacement() const;
    bool replacesLaterOnes() const;

private:
    std::vector<icalproperty*> properties(icalproperty_kind kind) const;
    QDate dayOf(const icaltimetype& time) const;

    icalcomponent* event_;
    TimeZone zone_;
    icaltimetype start_ = icaltime_null_time();
    /// By the clock that it is written in.
    qint64 seconds_ = 0;
    bool isAllDay_ = false;
};

}  // namespace rosterfront
