#include "workplace/time_zones.h"

#include <map>
#include <mutex>

namespace rosterfront {
namespace {

/// From each name to today's.
const std::map<QString, QString>& zonesByName() {
    static const auto zones = [] {
        const QString words = QString::fromLatin1(
#include "time_zone_names.inc"
        );
        const QStringList names = words.split(u' ', Qt::SkipEmptyParts);
        std::map<QString, QString> pairs;
        for (qsizetype at = 0; at + 1 < names.size(); at += 2) pairs[names[at + 1]] = names[at];
        return pairs;
    }();
    return zones;
}

/// Every period asks for its zone, and finding one takes a search of the database.
std::optional<TimeZone> zoneNamed(const QString& name) {
    static std::mutex mutex;
    static std::map<QString, std::optional<TimeZone>> found;
    const std::scoped_lock lock(mutex);
    if (!found.contains(name)) found.emplace(name, zoneOfDatabase(namesOfTimeZone(name)));
    return found.at(name);
}

}  // namespace

QStringList timeZoneNames() {
    QStringList names;
    for (const auto& [name, zone] : zonesByName()) names << name;
    return names;
}

QStringList namesOfTimeZone(const QString& name) {
    const auto known = zonesByName().find(name);
    if (known == zonesByName().end()) return {};
    QStringList names{name, known->second};
    for (const auto& [other, zone] : zonesByName())
        if (zone == known->second) names << other;
    names.removeDuplicates();
    return names;
}

std::optional<TimeZone> findTimeZone(const QString& name) {
    if (zonesByName().contains(name)) return zoneNamed(name);
    // An offset such as UTC+03:00, or a POSIX rule that spells out its clock changes, is no mistyped name.
    if (!QTimeZone::isTimeZoneIdAvailable(name.toUtf8()) && !name.contains(u',')) return {};
    const QTimeZone zone(name.toUtf8());
    return zone.isValid() ? std::optional(TimeZone(zone)) : std::nullopt;
}

std::optional<QString> timeZoneOfSetting(const QString& setting) {
    for (int part = 0; part <= setting.count(u'/'); ++part) {
        const QString name = setting.section(u'/', part);
        if (!findTimeZone(name)) continue;
        if (namesOfTimeZone(name).contains(u"UTC")) return u"UTC"_qs;
        return zonesByName().contains(name) && !QTimeZone::isTimeZoneIdAvailable(name.toUtf8())
                   ? zonesByName().at(name)
                   : name;
    }
    return {};
}

std::optional<QString> systemTimeZone() {
    return timeZoneOfSetting(QString::fromUtf8(QTimeZone::systemTimeZoneId()));
}

}  // namespace rosterfront
