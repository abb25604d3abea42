#include "workplace/work_clock.h"

#include <stdexcept>

#include "workplace/queries.h"
#include "workplace/time_zones.h"

namespace rosterfront {

WorkClock::WorkClock(const QString& timeZone, DateRange dates) {
    const std::optional<TimeZone> zone = findTimeZone(timeZone);
    if (!zone) throw std::invalid_argument("the time zone is unknown");
    const QDateTime from = dates.first.addDays(-2).startOfDay(Qt::UTC);
    const QDateTime to = dates.last.addDays(3).startOfDay(Qt::UTC);
    firstOffset_ = Minutes{zone->secondsAheadAt(from) / 60};
    Minutes before = firstOffset_;
    for (const TimeZone::Offset& change : zone->changesBetween(from, to)) {
        const Minutes after{change.seconds / 60};
        const Instant moment{Minutes{change.since / 60}};
        changes_.push_back({moment + std::max(before, after), after});
        before = after;
    }
}

Instant WorkClock::at(Date date, Minutes sinceMidnight) const {
    const Instant byTheClock = date + sinceMidnight;
    const auto next = std::ranges::upper_bound(changes_, byTheClock, {}, &Change::byTheClock);
    return byTheClock - (next == changes_.begin() ? firstOffset_ : std::prev(next)->offset);
}

ShiftSpan WorkClock::span(Date date, const ShiftTimes& times) const {
    const Minutes sinceMidnight{times.start.hour() * 60 + times.start.minute()};
    const Instant start = at(date, sinceMidnight);
    const Instant end = std::max(start, at(date, sinceMidnight + clockLength(times)));
    return {start, end, times.counted.value_or(std::max(Minutes{0}, end - start - times.unpaidBreak))};
}

}  // namespace rosterfront
