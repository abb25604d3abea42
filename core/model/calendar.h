#pragma once

#include <functional>
#include <string>
#include <vector>

#include "model/units.h"

namespace rosterfront {

struct ShiftKind {
    std::string code;
    std::string name;
    bool night = false;
    /// False for a duty such as training: it is work, but neither supply nor surplus, and only a pin plans
    /// it.
    bool covers = true;
};

/// When a shift that starts on some day takes place.
struct ShiftSpan {
    Instant start;
    Instant end;
    Minutes paid{0};
};

struct CalendarSpec {
    Date firstDate;
    int days = 0;
    /// How many days are known on either side. Rules see them; the search does not change them.
    int daysBefore = 0;
    int daysAfter = 0;
    std::chrono::weekday weekStart = std::chrono::Monday;
    /// The weekend is `weekendLength` days from `weekendStart`.
    std::chrono::weekday weekendStart = std::chrono::Saturday;
    int weekendLength = 2;
    std::vector<ShiftKind> shifts;
    /// Called once for each known day and shift.
    std::function<ShiftSpan(Date, Shift)> spanOf;
    /// When a date begins in the workplace's time zone. UTC if not given.
    std::function<Instant(Date)> midnightOf;
};

/// The days and shifts of one planning period, with time zones already resolved.
class Calendar {
public:
    /// Throws std::invalid_argument if the spec makes no sense.
    explicit Calendar(const CalendarSpec& spec);

    /// The same calendar, with the fixed days on either side kept or forgotten.
    Calendar knowing(bool daysBefore, bool daysAfter) const;

    /// The days being planned.
    DayRange days() const { return days_; }
    /// Those, and the fixed days on either side.
    DayRange knownDays() const { return known_; }
    Date date(Day day) const { return firstDate_ + std::chrono::days{day}; }
    Day dayOf(Date date) const { return Day{static_cast<int>((date - firstDate_).count())}; }

    /// The whole week around a day; it may reach past the known days.
    DayRange weekOf(Day day) const;
    bool isWeekend(Day day) const { return daysSince(weekendStart_, day) < weekendLength_; }
    /// The weekend around a day, or else the last one before it.
    DayRange weekendOf(Day day) const;

    Range<Shift> shifts() const { return {Shift{1}, choices().limit}; }
    /// The day off, then every shift.
    Range<Shift> choices() const { return {dayOff, Shift{static_cast<int>(kinds_.size())}}; }
    /// For `dayOff`, a kind with no code that is no night and covers nothing.
    const ShiftKind& kind(Shift shift) const { return kinds_[shift]; }
    /// For known days. A day off is an empty span at midnight.
    const ShiftSpan& span(Day day, Shift shift) const {
        return spans_[(day - firstStored_) * kinds_.size() + shift];
    }
    /// For known days and a week on either side.
    Instant midnight(Day day) const { return midnights_[day - firstStored_ + 7]; }
    /// The mean paid length of the shifts that cover demand.
    Minutes usualShift() const { return usualShift_; }

private:
    int daysSince(std::chrono::weekday weekday, Day day) const {
        return static_cast<int>((std::chrono::weekday{date(day)} - weekday).count());
    }

    Date firstDate_;
    DayRange days_;
    DayRange known_;
    Day firstStored_;
    std::chrono::weekday weekStart_;
    std::chrono::weekday weekendStart_;
    int weekendLength_;
    std::vector<ShiftKind> kinds_;
    std::vector<ShiftSpan> spans_;
    std::vector<Instant> midnights_;
    Minutes usualShift_{480};
};

}  // namespace rosterfront
