#include "files/layout/demand_shape.h"

#include "files/file_text.h"
#include "files/layout/date_axes.h"
#include "files/tables/date_cells.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

Table transposed(const Table& table, const TableRow& header, QStringList& notices) {
    Table result{table.file, table.sheet, {}, table.separator, true, table.inquiry};
    result.rows.resize(header.width());
    TableLimits limits;
    int position = 0;
    for (const TableRow& row : table.rows) {
        if (&row < &header || row.filledCells() == 1) {
            notices << table.skipped(row);
            continue;
        }
        limits.countCells(table, row.line, header.width());
        for (int column = 0; column < header.width(); ++column)
            result.rows[column].set(position, row[column]);
        ++position;
    }
    for (int column = 0; column < header.width(); ++column) result.rows[column].line = column + 1;
    std::erase_if(result.rows, [](const TableRow& row) { return row.width() == 0; });
    // The title may have the month and the year.
    if (const TitleDate title = titleAbove(table, header); title.year != 0 || title.month != 0)
        result.rows.front().set(
            0, title.month == 0 ? QString::number(title.year)
                                : QLocale::c().monthName(title.month) +
                                      (title.year == 0 ? QString() : u' ' + QString::number(title.year)));
    return result;
}

Table pivoted(const Table& table, const TableRow& header, std::array<int, 3> columns, QStringList& notices) {
    const auto [date, shift, demand] = columns;
    Table result{table.file, table.sheet, {}, table.separator, false, table.inquiry};
    result.rows.assign(table.rows.data(), &header);
    const std::size_t top = result.rows.size();
    result.rows.push_back({header.line, {header[date]}});
    QHash<QString, std::size_t> rows;
    for (const TableRow& row : std::span(&header + 1, table.rows.data() + table.rows.size())) {
        if (row[shift].isEmpty() || hasWord(Word::Total, row[date])) {
            notices << table.skipped(row);
            continue;
        }
        QStringList& shifts = result.rows[top].cells;
        if (!shifts.contains(row[shift], Qt::CaseInsensitive)) shifts << row[shift];
        if (shifts.size() > mostShiftKinds + 1)
            throw table.error(row, {}, FileText::tr("There are more than %1 shifts.").arg(mostShiftKinds));
        const auto column =
            static_cast<int>(std::ranges::find_if(shifts,
                                                  [name = row[shift]](const QString& one) {
                                                      return one.compare(name, Qt::CaseInsensitive) == 0;
                                                  }) -
                             shifts.begin());
        if (!rows.contains(row[date])) {
            if (rows.size() >= mostDaysInPeriod)
                throw table.error(row, {},
                                  FileText::tr("There are more than %1 dates.").arg(mostDaysInPeriod));
            rows[row[date]] = result.rows.size();
            result.rows.push_back({row.line, {row[date]}});
        }
        TableRow& day = result.rows[rows[row[date]]];
        if (!day[column].isEmpty())
            throw table.error(row, header[shift],
                              FileText::tr("An earlier line has this shift on this date too."));
        day.set(column, row[demand]);
    }
    return result;
}

}  // namespace

Table withDatesDownAndShiftsAcross(Table table, QStringList& notices) {
    for (const TableRow& row : table.head()) {
        const std::array columns{row.columnOf(Word::Date), row.columnOf(Word::Shift),
                                 row.columnOf(Word::Demand)};
        if (std::ranges::min(columns) >= 0) return pivoted(table, row, columns, notices);
    }
    const Table top{table.file, table.sheet, {table.head().begin(), table.head().end()}};
    const std::vector<DateAxis> across = findDateAxes(
        {top, DatesRun::Across},
        {[&](int line) { return looksLikeDate(top.rows[line][0]) || isWeekday(top.rows[line][0]); }});
    const std::vector<DateAxis> down =
        findDateAxes({top, DatesRun::Down}, {[](int /*line*/) { return false; }});
    const auto datesOf = [](const std::vector<DateAxis>& axes) {
        return axes.empty() || axes.front().kind == DateAxis::Kind::Weekdays ? 0 : axes.front().days.size();
    };
    if (datesOf(across) > std::max<std::size_t>(2, datesOf(down)))
        return transposed(table, table.rows[across.front().line], notices);
    joinHeaderRows(table, Word::Date);
    return table;
}

}  // namespace rosterfront
