#pragma once

#include <set>

#include "files/tables/text_file.h"
#include "system/time_zone.h"
#include "workplace/dated.h"

namespace rosterfront {

/// A day that a calendar of holidays lists.
struct ListedDay {
    enum class Kind {
        Holiday,
        /// Marked, but not free, such as Mother's Day.
        Observance,
        /// Worked to make up for a holiday.
        WorkingDay,
    };

    QDate date;
    Kind kind = Kind::Holiday;
    QString name;

    bool operator<(const ListedDay& other) const {
        return std::tie(date, kind) < std::tie(other.date, other.kind);
    }
};

/// The days in `wanted` that the events of an iCalendar file fall on, repeats included: of each kind the
/// first on a date. `zone` is the workplace's. Throws InputError.
std::set<ListedDay> parseHolidays(const TextFile& file, DateRange wanted, const TimeZone& zone,
                                  QStringList& notices);

}  // namespace rosterfront
