#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// The month and year that a title names. Of several, the first. 0 for what it does not name.
struct TitleDate {
    int year = 0;
    int month = 0;
    /// The dates under it start in that month, and not with the last days of the one before.
    bool isStart = false;
};

/// From the rows above, the nearest first, and then from the sheet's name. The day on which the sheet was
/// written or printed does not count. A date in them that is on the `firstDay` of its month is the start.
TitleDate titleAbove(const Table& table, const TableRow& row, const TableRow* first = nullptr,
                     int firstDay = 0);
TitleDate titleIn(QStringList texts, int firstDay = 0);

/// The dates that a text has with their years, as it spells them, without a day of printing.
QStringList wholeDatesIn(const QString& text);

}  // namespace rosterfront
