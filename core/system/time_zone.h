#pragma once

#include <QStringList>
#include <QTimeZone>
#include <optional>
#include <vector>

namespace rosterfront {

/// The offsets of a place's clock from UTC. By default, there are none.
class TimeZone {
public:
    struct Offset {
        /// In seconds since 1970 began in UTC.
        qint64 since;
        int seconds;
    };

    TimeZone() = default;
    explicit TimeZone(QTimeZone ofQt) : ofQt_(std::move(ofQt)) {}  // NOLINT(performance-*): Qt 6.4 copies
    /// In order. The first has always held.
    explicit TimeZone(std::vector<Offset> listed) : listed_(std::move(listed)) {}

    int secondsAheadAt(const QDateTime& moment) const;
    QDateTime onTheClock(const QDateTime& moment) const {
        return moment.toOffsetFromUtc(secondsAheadAt(moment));
    }
    std::vector<Offset> changesBetween(const QDateTime& from, const QDateTime& to) const;

private:
    QTimeZone ofQt_ = QTimeZone::utc();
    std::vector<Offset> listed_;
};

/// By the IANA database on every system, so that a project has the same hours on each. `names` are all of
/// one zone's, the preferred first.
std::optional<TimeZone> zoneOfDatabase(const QStringList& names);

}  // namespace rosterfront
