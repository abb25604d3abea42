#pragma once

#include <QDate>
#include <QTime>
#include <map>
#include <optional>

#include "model/units.h"
#include "workplace/ids.h"

namespace rosterfront {

/// By the workplace's clock. An end at or before the start is on the next day.
struct ShiftTimes {
    QTime start{8, 0};
    QTime end{16, 0};
    Minutes unpaidBreak{0};
    /// Of a call: the hours that it counts, however long it is.
    std::optional<Minutes> counted{};

    bool operator==(const ShiftTimes&) const = default;
};

/// One person's times on one date, in place of the shift's. They count only while the cell has that shift.
using CellTimes = std::map<ShiftId, ShiftTimes>;
using OwnTimes = std::map<QDate, CellTimes>;

}  // namespace rosterfront
