#include <limits>

#include "system/time_zone.h"

namespace rosterfront {
namespace {

/// Windows has fewer and coarser zones of its own, so the database is built in, as `zdump -i` lists it.
const std::string_view zoneListing =
#include "zone_listing.inc"
    ;

/// Of "05", "0545" or "05:45:30".
int secondsOfClock(QByteArray text) {
    text = text.replace(':', "").leftJustified(6, '0');
    return 3600 * text.left(2).toInt() + 60 * text.mid(2, 2).toInt() + text.mid(4).toInt();
}

/// A line has the date and time that the clock is set to, and the new offset. The first has only an offset.
TimeZone::Offset offsetOfLine(const QByteArray& line) {
    const QByteArrayList fields = line.split('\t');
    const int seconds = secondsOfClock(fields[2].mid(1)) * (fields[2].startsWith('-') ? -1 : 1);
    const QDate date = QDate::fromString(QString::fromLatin1(fields[0]), Qt::ISODate);
    if (!date.isValid()) return {std::numeric_limits<qint64>::min(), seconds};
    return {date.startOfDay(Qt::UTC).toSecsSinceEpoch() + secondsOfClock(fields[1]) - seconds, seconds};
}

}  // namespace

std::optional<TimeZone> zoneOfDatabase(const QStringList& names) {
    for (const QString& name : names) {
        const std::string heading = "TZ=\"" + name.toStdString() + "\"\n";
        const std::size_t start = zoneListing.find(heading);
        if (start == std::string_view::npos) continue;
        std::string_view lines = zoneListing.substr(start + heading.size());
        lines = lines.substr(0, lines.find("\n\n"));
        std::vector<TimeZone::Offset> offsets;
        for (const QByteArray& line : QByteArray(lines.data(), std::ssize(lines)).split('\n'))
            offsets.push_back(offsetOfLine(line));
        return TimeZone(std::move(offsets));
    }
    return {};
}

}  // namespace rosterfront
