#pragma once

#include <QDate>

#include "files/table.h"
#include "plan/dated.h"

namespace rosterfront {

/// In any usual spelling with a year, with or without weekday and time, or as a spreadsheet's serial number.
/// The date may be an impossible one.
bool looksLikeDate(const QString& cell);

struct DateCell {
    const TableRow* row;
    /// For messages.
    QString column;
    QString text;
};

/// Reads cells that are all spelled one way. Whether the day or the month comes first is settled by which
/// dates exist, then by which lie in `expected`, then by which follow each other. Throws InputError if that
/// does not settle it, or if a date is impossible or repeated.
std::vector<QDate> readDates(const Table& table, const std::vector<DateCell>& cells, DateRange expected = {});

}  // namespace rosterfront
