#include "system/time_zone.h"

#include <algorithm>

namespace rosterfront {

int TimeZone::secondsAheadAt(const QDateTime& moment) const {
    if (listed_.empty()) return ofQt_.offsetFromUtc(moment);
    const auto next = std::ranges::upper_bound(listed_.begin() + 1, listed_.end(), moment.toSecsSinceEpoch(),
                                               {}, &Offset::since);
    return std::prev(next)->seconds;
}

std::vector<TimeZone::Offset> TimeZone::changesBetween(const QDateTime& from, const QDateTime& to) const {
    std::vector<Offset> changes;
    for (const QTimeZone::OffsetData& change : ofQt_.transitions(from, to))
        changes.push_back({change.atUtc.toSecsSinceEpoch(), change.offsetFromUtc});
    for (const Offset& change : listed_)
        if (from.toSecsSinceEpoch() <= change.since && change.since <= to.toSecsSinceEpoch())
            changes.push_back(change);
    return changes;
}

}  // namespace rosterfront
