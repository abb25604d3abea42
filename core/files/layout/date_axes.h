#pragma once

#include <functional>

#include "files/layout/date_runs.h"

namespace rosterfront {

/// A line of dates. Weeks or months that are stacked have one each.
struct DateAxis {
    enum class Kind {
        Dates,
        /// Days of a month, with nothing to tell them from any other numbers.
        Numbers,
        Weekdays,
        /// "Day 1", or whatever the owner pointed at: one day after another.
        Pointed,
        /// The sheet is for one day, and has no line of dates.
        Sheet,
    };

    /// -1 for `Kind::Sheet`.
    int line = -1;
    DayRun days{};
    Kind kind = Kind::Dates;
    /// Those near it that give the same days in another way: weekdays, months, the ends of ranges.
    std::vector<int> companions{};
    /// One of them, or -1.
    int weekdayLine = -1;

    /// The one that has the position, or null.
    const AxisDay* dayAt(int position) const {
        const auto day = std::ranges::upper_bound(days, position, {}, &AxisDay::end);
        return day != days.end() && day->position <= position ? &*day : nullptr;
    }
};

struct AxisSearch {
    /// Tells lines that head nothing, whatever they hold.
    std::function<bool(int line)> isBody;
    /// Whether a mistyped date between two right ones is put right.
    bool mends = false;
    /// Where the owner says that dates are.
    std::optional<Spot> pointed{};
};

/// In the order of their lines. Throws InputError.
std::vector<DateAxis> findDateAxes(const SheetView& view, const AxisSearch& search);

}  // namespace rosterfront
