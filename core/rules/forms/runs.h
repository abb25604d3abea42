#pragma once

#include <vector>

#include "model/calendar.h"

namespace rosterfront {

/// The longest unbroken runs of known days for which `holds(day)` is true.
template <class Predicate>
std::vector<DayRange> runsOf(const Calendar& calendar, Predicate holds) {
    std::vector<DayRange> runs;
    for (Day day : calendar.knownDays()) {
        if (!holds(day)) continue;
        if (runs.empty() || runs.back().limit != day) runs.push_back({day, day});
        ++runs.back().limit;
    }
    return runs;
}

}  // namespace rosterfront
