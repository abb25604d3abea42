#pragma once

#include <algorithm>
#include <bitset>
#include <tuple>

#include "model/calendar.h"

namespace rosterfront {

/// Some of the choices for a cell, and what a message calls them.
struct ShiftSet {
    using Members = std::bitset<mostShiftKinds + 1>;
    /// The usual sets have sentences of their own, and give some rules their names.
    enum class Is { Work, DaysOff, Nights, OneShift, Other };

    Members members{};
    Is is = Is::Other;
    std::string name{};

    static ShiftSet work() { return {~Members{1}, Is::Work}; }
    static ShiftSet daysOff() { return {Members{1}, Is::DaysOff}; }
    static ShiftSet nights(const Calendar& calendar) {
        ShiftSet set{.is = Is::Nights};
        for (Shift shift : calendar.shifts()) set.members[shift] = calendar.kind(shift).night;
        return set;
    }
    static ShiftSet only(const Calendar& calendar, Shift shift) {
        ShiftSet set{{}, Is::OneShift, calendar.kind(shift).name};
        for (Shift choice : calendar.shifts()) set.members[choice] = calendar.includes(choice, shift);
        return set;
    }

    bool has(Shift shift) const { return members[shift]; }
    auto parts() const { return std::tie(members, is, name); }
};

/// In order.
using DayList = std::vector<Day>;

inline bool isListed(const DayList& days, Day day) {
    return std::ranges::binary_search(days, day);
}

inline int listedWithin(const DayList& days, DayRange range) {
    return static_cast<int>(std::ranges::lower_bound(days, std::max(range.first, range.limit)) -
                            std::ranges::lower_bound(days, range.first));
}

/// What a soft rule costs when it is broken by some amount.
enum class Growth { Even, Steep };
/// A steep rule costs the square of the amount, up to this one.
inline constexpr int steepestAmount = 10;

inline int failuresFor(int amount, Growth growth) {
    const int steep = growth == Growth::Steep ? std::min(amount, steepestAmount) : 0;
    return amount + steep * (steep - 1);
}

}  // namespace rosterfront
