#pragma once

#include <map>

#include "files/tables/text_file.h"
#include "workplace/dated.h"

namespace rosterfront {

/// The names of the days in `wanted` that the events of an iCalendar file fall on, repeats included. Throws
/// InputError.
std::map<QDate, QString> parseHolidays(const TextFile& file, DateRange wanted, QStringList& notices);

}  // namespace rosterfront
