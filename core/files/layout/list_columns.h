#pragma once

#include "files/layout/likeness.h"
#include "files/layout/name_columns.h"
#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// The columns that give one duty or one range of days. -1 for those that it does not have.
struct DutyColumns {
    /// The first day, perhaps with a time, or a range in one cell.
    int date = -1;
    int lastDate = -1;
    int start = -1;
    int end = -1;
    int shift = -1;
    int kind = -1;
    /// The number of days, in place of the last.
    int length = -1;
    /// Where lists stand side by side: how far its people are from those of the first.
    int namesOffset = 0;
};

struct ListColumns {
    /// Null if the list starts at once.
    const TableRow* header = nullptr;
    NameColumns names{0};
    /// Further people on the same duty, as under "Staff 2".
    std::vector<int> moreNames{};
    /// Each is headed by a shift, and ticked for it.
    std::vector<int> ticks{};
    /// Where the dates are only the numbers of days, these may have the rest. -1 for none.
    int month = -1;
    int year = -1;
    /// Beside the shifts, says who is away in place of working theirs. -1 for none.
    int status = -1;
    /// In place of dates.
    bool hasWeekdays = false;
    /// Numbers their weeks. Without it, they are all of one.
    int week = -1;
    /// Where the dates only count days or weeks: 1 or 7.
    int daysPerNumber = 0;
    /// Several where the same columns come again, as for each month.
    std::vector<DutyColumns> groups{};
    /// Its header names the people's column and the dates'.
    bool isDeclared = false;
    /// The same code comes with many different times, so it names a task and the times are the shift.
    bool prefersTimes = false;
    /// The column of ends has hours in their place.
    bool endsAreHours = false;
    /// Most of its rows have a date.
    bool hasDates = false;
    /// The leave that its header or its sheet's name speaks of, for lines that name none.
    QString leave{};
    /// See `Fit`.
    double quality = 0;
};

/// By the header's words where they are known, and otherwise by what the columns hold.
std::optional<ListColumns> findListColumns(const Table& table, const Likeness& likeness,
                                           SheetPurpose purpose);

}  // namespace rosterfront
