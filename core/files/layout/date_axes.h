#pragma once

#include <functional>

#include "files/tables/table.h"

namespace rosterfront {

/// A row with dates across.
struct DateHeader {
    const TableRow* row;
    std::vector<int> columns;
};

/// One for each block, from the top. `isBody` tells rows that head nothing, whatever they hold.
std::vector<DateHeader> findDateHeaders(const Table& table,
                                        const std::function<bool(const TableRow&)>& isBody);

/// A column with dates down.
struct DateColumn {
    int column = 0;
    std::vector<const TableRow*> rows{};
};

/// The one with the most dates. It has no rows if there is none.
DateColumn findDateColumn(const Table& table);

bool datesRunAcross(const std::vector<DateHeader>& headers, const DateColumn& column);

}  // namespace rosterfront
