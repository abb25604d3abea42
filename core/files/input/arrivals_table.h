#pragma once

#include "files/tables/table_reader.h"
#include "workplace/forecast/arrivals.h"

namespace rosterfront {

/// Counts by day or by interval: a row for each, or a row for each day with the times across. Without a
/// column of counts, each row is one arrival. Times are taken as the workplace's own, whatever zone they
/// name. Throws InputError.
Arrivals readArrivals(const Tables& tables, QStringList& notices);

}  // namespace rosterfront
