#pragma once

#include <QCoreApplication>
#include <span>

#include "ui/document/period_sheet.h"

namespace rosterfront {

enum class Total { Shifts, CarriedOver, Due, Hours, Credited, Balance, Nights, Weekends };

/// The columns to the right of the grid's days.
class Totals {
    Q_DECLARE_TR_FUNCTIONS(Totals)

public:
    /// From left to right.
    static std::span<const Total> shownFor(const PeriodSheet& sheet);
    /// The others are hours.
    static bool isCount(Total total) {
        return total == Total::Shifts || total == Total::Nights || total == Total::Weekends;
    }
    static QString title(const PeriodSheet& sheet, Total total);
    static QString text(const PeriodSheet& sheet, PersonIndex person, Total total);
};

}  // namespace rosterfront
