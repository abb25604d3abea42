#include "files/layout/demand_layout.h"

#include <algorithm>

#include "files/file_text.h"
#include "files/tables/date_cells.h"
#include "files/tables/number_cells.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// The row that names a date column, or else the last one above the dates.
DemandLayout findDemandHeader(const Table& table) {
    const auto canHead = [](const TableRow& row) {
        return row.width() > 1 && row.columnWhere(looksLikeDate) < 0;
    };
    for (const TableRow& row : table.head()) {
        const int column = row.columnOf(Word::Date);
        if (column >= 0 && canHead(row)) return {&row, column};
    }
    for (std::size_t below = 1; below < table.head().size(); ++below) {
        const int column = table.rows[below].columnWhere(looksLikeDate);
        if (column >= 0 && canHead(table.rows[below - 1])) return {&table.rows[below - 1], column};
    }
    throw OtherKindOfTable(
        table.error(table.rows.front(), {},
                    FileText::tr("A demand table needs a header such as “Date,Day,Night” and a row for each "
                                 "date. None was found.")));
}

bool isAsideRow(const TableRow& row, const DemandLayout& layout) {
    if (looksLikeDate(row[layout.dateColumn])) return false;
    return row.filledCells() == 1 || row[0].startsWith(u'#') || row.cells == layout.header->cells ||
           row.columnWhere([](const QString& cell) { return hasWord(Word::Total, cell); }) >= 0;
}

bool namesUsualShift(const QString& header) {
    return isWord(Word::DayShift, header) || isWord(Word::NightShift, header) ||
           hasWord(Word::DayShift, header) || hasWord(Word::NightShift, header) ||
           hasWord(Word::OtherShift, header);
}

/// Hours or calls, beside columns that are plainly shifts. "12 hours" may be a shift.
bool countsSomethingElse(const TableRow& header, const QString& name) {
    return (hasWord(Word::Hours, name) || hasWord(Word::Arrivals, name)) && !namesUsualShift(name) &&
           std::ranges::none_of(name, [](QChar c) { return c.isDigit(); }) &&
           std::ranges::any_of(header.cells.mid(0, mostShiftKinds), namesUsualShift);
}

bool isShiftColumn(const Table& table, const DemandLayout& layout, int column) {
    const QString name = (*layout.header)[column];
    const auto numbered = std::ranges::find_if(
        layout.days, [&](const TableRow* row) { return looksLikeNumber((*row)[column]); });
    if (numbered == layout.days.end()) {
        const bool weekdays =
            std::ranges::all_of(layout.days, [&](const TableRow* row) { return isWeekday((*row)[column]); });
        return !weekdays && (isWord(Word::DayShift, name) || isWord(Word::NightShift, name));
    }
    // Only a column of row numbers, before the dates, goes without a header.
    if (name.isEmpty() && column > layout.dateColumn)
        throw table.error(**numbered, QString::number(column + 1),
                          FileText::tr("The number %1 has no header above it. Name its shift, or put numbers "
                                       "with a decimal comma in quotation marks.")
                              .arg(inQuotes((**numbered)[column])));
    return !name.isEmpty() && !isWord(Word::Aside, name) && !hasWord(Word::Total, name) &&
           !countsSomethingElse(*layout.header, name);
}

}  // namespace

DemandLayout findDemandLayout(const Table& table, QStringList& notices) {
    DemandLayout layout = findDemandHeader(table);
    int width = layout.header->width();
    if (const TableRow* last = &table.rows.back(); last - layout.header > 2 * mostDaysInPeriod)
        throw table.error(layout.header[mostDaysInPeriod + 1], {},
                          FileText::tr("There are more than %1 dates.").arg(mostDaysInPeriod));
    for (const TableRow& row : table.rows) {
        if (&row == layout.header) continue;
        if (&row < layout.header || isAsideRow(row, layout)) {
            notices << table.skipped(row);
            continue;
        }
        layout.days.push_back(&row);
        width = std::max(width, row.width());
    }
    if (layout.days.empty())
        throw table.error(*layout.header, {}, FileText::tr("There are no dates under the header."));

    for (int column = 0; column < width; ++column) {
        if (column == layout.dateColumn) continue;
        const auto filled = [column](const TableRow* row) { return !(*row)[column].isEmpty(); };
        if (isShiftColumn(table, layout, column))
            layout.shiftColumns.push_back(column);
        else if (filled(layout.header) || std::ranges::any_of(layout.days, filled))
            notices << table.skippedColumn(columnName(*layout.header, column));
    }
    if (layout.shiftColumns.empty())
        throw table.error(*layout.header, {},
                          FileText::tr("No column holds the number of people that a shift needs."));
    return layout;
}

std::map<QDate, const TableRow*> demandRowsByDate(const Table& table, const DemandLayout& layout,
                                                  const DateContext& context) {
    if (std::ssize(layout.days) > mostDaysInPeriod)
        throw table.error(*layout.days[mostDaysInPeriod], {},
                          FileText::tr("There are more than %1 dates.").arg(mostDaysInPeriod));
    std::vector<DateCell> cells;
    cells.reserve(layout.days.size());
    for (const TableRow* row : layout.days)
        cells.push_back({row, columnName(*layout.header, layout.dateColumn), (*row)[layout.dateColumn]});
    cells.front().title = titleAbove(table, *layout.header);
    const std::vector<QDate> dates = readDates(table, cells, context);
    requireDistinctDates(table, cells, dates);
    std::map<QDate, const TableRow*> rows;
    for (std::size_t at = 0; at < dates.size(); ++at) rows[dates[at]] = layout.days[at];
    return rows;
}

}  // namespace rosterfront
