#pragma once

#include <vector>

#include "workplace/workplace.h"

namespace rosterfront {

/// Turns the times on a workplace's clock into true moments. It looks the clock changes up once, since
/// a zone is slow to ask for every shift.
class WorkClock {
public:
    /// Throws std::invalid_argument if the zone is unknown.
    WorkClock(const QString& timeZone, DateRange dates);

    /// A time that the clock skips is read as if it had not changed yet; one that it repeats, as the first.
    Instant at(Date date, Minutes sinceMidnight = {}) const;
    ShiftSpan span(Date date, const ShiftTimes& times) const;

private:
    struct Change {
        Instant byTheClock;
        Minutes offset;
    };

    Minutes firstOffset_{0};
    std::vector<Change> changes_;
};

}  // namespace rosterfront
