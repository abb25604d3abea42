#pragma once

#include <QDate>
#include <map>
#include <vector>

#include "model/units.h"

namespace rosterfront {

/// Calls, patients or orders, counted by the workplace's clock.
struct Arrivals {
    /// A whole day, or a part of one that divides it.
    Minutes interval{24 * 60};
    /// At least one. Each has a count for every interval.
    std::map<QDate, std::vector<double>> days{};

    bool isDaily() const { return interval == std::chrono::days{1}; }

    /// The day's own counts. A day without any gets the mean of the `weeks` nearest days with the same
    /// weekday, or of any weekday if there is none.
    std::vector<double> countsOn(QDate date, int weeks) const;
};

}  // namespace rosterfront
