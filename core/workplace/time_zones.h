#pragma once

#include <QStringList>
#include <optional>

#include "system/time_zone.h"

namespace rosterfront {

// Systems know a zone by different names, such as Asia/Kolkata and Asia/Calcutta. A workplace keeps the name
// that it was given, and it is looked up here. Qt alone would take any word, such as "Berlin", for UTC.

/// All that the IANA database has, old ones too.
QStringList timeZoneNames();
/// `name` first, then today's name of its zone, then the others. Empty if the database does not have it.
QStringList namesOfTimeZone(const QString& name);
std::optional<TimeZone> findTimeZone(const QString& name);

/// Today's name for the zone that a system's setting names, which may be a path.
std::optional<QString> timeZoneOfSetting(const QString& setting);
std::optional<QString> systemTimeZone();

}  // namespace rosterfront
