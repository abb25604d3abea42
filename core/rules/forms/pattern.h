#pragma once

#include "model/row.h"
#include "rules/forms/sets.h"

namespace rosterfront {

inline constexpr int longestPattern = 21;

/// A set of choices for each of some days in a row.
struct Pattern {
    /// Bit n is set if the last n + 1 days agree with its first n + 1 steps.
    using Progress = std::uint32_t;

    /// From 1 to `longestPattern`.
    std::vector<ShiftSet::Members> steps;
    /// "Late, off, Early".
    std::string name{};
    /// The known days on which it cannot start.
    DayList notFrom{};
    /// A day of absence is no day off: it fits only a step that anything fits.
    DayList away{};

    int length() const { return static_cast<int>(steps.size()); }
    bool fits(int step, Day day, Shift shift) const {
        return isListed(away, day) ? steps[step].all() : steps[step][shift];
    }
    bool mayStart(const Calendar& calendar, Day day) const {
        return calendar.knownDays().contains(day) && !isListed(notFrom, day);
    }

    /// Whether it ends on this known day.
    bool endsOn(const Row& row, Day last) const {
        const Day first = last - (length() - 1);
        if (!mayStart(row.calendar, first)) return false;
        for (int step = 0; step < length(); ++step)
            if (!fits(step, first + step, row[first + step])) return false;
        return true;
    }

    /// What the day would add to, if it fitted every step.
    Progress open(Progress before, Day day) const { return before << 1 | (isListed(notFrom, day) ? 0U : 1U); }
    Progress fitting(Day day, Shift shift) const {
        Progress bits = 0;
        for (int step = 0; step < length(); ++step) bits |= Progress{fits(step, day, shift)} << step;
        return bits;
    }
    Progress complete() const { return Progress{1} << (length() - 1); }

    bool needsNoDayOff() const {
        return std::ranges::none_of(
            steps, [](const ShiftSet::Members& step) { return step[dayOff] && !step.all(); });
    }
    auto parts() const { return std::tie(steps, name, notFrom, away); }
};

}  // namespace rosterfront
