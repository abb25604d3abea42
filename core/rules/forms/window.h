#pragma once

#include "model/calendar.h"

namespace rosterfront {

/// The stretches of days over which something is counted.
struct Window {
    enum class Kind {
        Period,
        /// Blocks of `length` calendar weeks, one of which starts on `anchor`.
        Weeks,
        /// Any `length` days running.
        Rolling,
        /// For each week, the mean of it and of the weeks before it, `length` in all.
        Average,
        /// Any `length` hours running.
        Hours,
        /// Calendar months.
        Months,
    };

    Kind kind = Kind::Period;
    int length = 1;
    Day anchor{};

    /// For `Period` and `Weeks`. Outside the period, the first has none.
    DayRange around(const Calendar& calendar, Day day) const;
    /// Those that hold a planned day. Not for `Hours`. They may reach past the known days.
    std::vector<DayRange> ranges(const Calendar& calendar) const;

    /// The days whose shifts count, and for `Hours` the time within them.
    struct Stretch {
        DayRange days;
        std::optional<std::pair<Instant, Instant>> during{};
    };
    std::vector<Stretch> stretches(const Calendar& calendar) const;
};

}  // namespace rosterfront
