#pragma once

#include "files/layout/likeness.h"
#include "files/tables/date_spelling.h"
#include "files/tables/table.h"

namespace rosterfront {

/// What some rows of a list hold in one column. The fractions are shares of its filled cells.
struct ColumnFacts {
    int filled = 0;
    /// A position among the rows.
    int lastFilled = 0;
    double dates = 0;
    double clocks = 0;
    /// On a quarter of an hour.
    double roundClocks = 0;
    double person = 0;
    double code = 0;
    /// Words for days off and absences.
    double away = 0;
    /// Ticks, and the marks for none.
    double ticks = 0;
    double weekdays = 0;
    /// From 1 to 31.
    double dayNumbers = 0;
    int different = 0;
    QSet<QString> texts{};
    /// Stretches of rows with the same text.
    int runs = 0;
    /// By row. Null where it has none.
    std::vector<QDate> days{};
};

/// The one in which more of the rows' dates exist.
DateOrder likelierOrder(std::span<const TableRow> rows, int width);
ColumnFacts factsOfColumn(std::span<const TableRow> rows, int column, DateOrder order,
                          const Likeness& likeness);

/// The dates or ranges of a cell that may list several. It has its line breaks.
QStringList datesListedIn(QString cell);
/// Of a duty that lasts "7.5" or "7:30" hours. 0 for any other text.
int secondsIn(QString hours);
/// A date with its month, or the start of a range or a list of them.
bool holdsDate(const QString& cell);

}  // namespace rosterfront
