#pragma once

#include "workplace/forecast/arrivals.h"
#include "workplace/workplace.h"

namespace rosterfront {

/// How arrivals become people.
struct StaffingModel {
    enum class Method {
        /// All of a shift's arrivals over `perShift`. Shifts that overlap share the arrivals of that time.
        RateByShift,
        /// Each interval's arrivals over `perHour`.
        RateByHour,
        ErlangC,
    };

    Method method = Method::RateByHour;
    /// What one person handles. A shift that is left out takes `perHour` for each of its hours.
    std::map<ShiftId, double> perShift{};
    double perHour = 10;
    double handlingSeconds = 180;
    /// This share, below 1, is to be answered within `targetSeconds`.
    double serviceLevel = 0.8;
    double targetSeconds = 20;
    /// The share of the time, below 1, in which a person who is on cannot take arrivals.
    double shrinkage = 0;
    /// For counts by day: each shift's part of the day's arrivals. Without any, they come evenly while a
    /// shift is on.
    std::map<ShiftId, double> shares{};
    /// That the forecast looks at.
    int weeks = 8;
};

struct StaffedDay {
    QDate date;
    double arrivals = 0;
    bool isForecast = false;
    /// Arrivals at times when no shift is on.
    double unserved = 0;
    /// For every shift that covers demand.
    std::map<ShiftId, int> people{};
    /// For each hour in which a shift is on: what its busiest moment needs. None if it goes by shift.
    std::map<int, int> byHour{};
};

/// Unless it goes by shift, this is the cover of every interval with the fewest paid hours.
std::vector<StaffedDay> staffFor(const Workplace& workplace, const Arrivals& arrivals,
                                 const StaffingModel& model, DateRange dates);

}  // namespace rosterfront
