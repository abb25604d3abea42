#include "system/time_zone.h"

namespace rosterfront {

std::optional<TimeZone> zoneOfDatabase(const QStringList& names) {
    for (const QString& name : names)
        if (QTimeZone::isTimeZoneIdAvailable(name.toUtf8())) return TimeZone(QTimeZone(name.toUtf8()));
    // Qt lists only the zones of countries, but reads the others too.
    for (const QString& name : names)
        if (const QTimeZone zone(name.toUtf8()); zone.isValid()) return TimeZone(zone);
    return {};
}

}  // namespace rosterfront
