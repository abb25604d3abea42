#include "files/tables/accounting.h"

#include <map>

#include "files/file_text.h"

namespace rosterfront {
namespace {

/// Calls `visit(column, role)` for each filled cell.
template <class Visit>
void forEachRole(const Table& table, const TableRow& row, Visit visit) {
    for (int column = 0; column < row.width(); ++column)
        if (!row.cells[column].isEmpty()) visit(column, table.roles->at(row.line, column));
}

}  // namespace

QString columnLetters(int column) {
    QString letters;
    for (++column; column > 0; column = (column - 1) / 26) letters.prepend(QChar(u'A' + (column - 1) % 26));
    return letters;
}

QString cellAddress(int line, int column) {
    return columnLetters(column) + QString::number(line);
}

bool hasHiddenCells(const Table& table) {
    return std::ranges::any_of(table.rows, [&](const TableRow& row) {
        const auto end = table.hiddenColumns.lower_bound(row.width());
        return row.isHidden || std::any_of(table.hiddenColumns.begin(), end,
                                           [&](int column) { return !row[column].isEmpty(); });
    });
}

void leaveOut(Table& table, const std::function<bool(const TableRow&, int column)>& test) {
    for (const TableRow& row : std::exchange(table.rows, {})) {
        TableRow rest{row.line, {}, row.withBreaks};
        forEachRole(table, row, [&](int column, CellRole /*role*/) {
            if (!test(row, column)) return rest.set(column, row[column]);
            table.mark(row, column, CellRole::LeftOut);
            rest.withBreaks.remove(column);
        });
        if (rest.width() > 0) table.rows.push_back(std::move(rest));
    }
}

void leaveOutHidden(Table& table, QStringList& notices) {
    for (const TableRow& row : table.rows)
        if (row.isHidden) notices << table.skippedAsHidden(row);
    std::set<int> columns;
    leaveOut(table, [&](const TableRow& row, int column) {
        if (!row.isHidden && table.hiddenColumns.contains(column)) columns.insert(column);
        return row.isHidden || table.hiddenColumns.contains(column);
    });
    QStringList letters;
    for (int column : columns) letters << columnLetters(column);
    if (!letters.isEmpty())
        notices << FileText::tr("%1: skipped the hidden columns %2.").arg(table.name(), letters.join(u", "));
}

void noteUnused(const Table& table, QStringList& notices) {
    std::set<int> usedColumns;
    std::set<const TableRow*> usedRows;
    std::set<const TableRow*> bodyRows;
    for (const TableRow& row : table.rows)
        forEachRole(table, row, [&](int column, CellRole role) {
            if (!isUsed(role)) return;
            usedRows.insert(&row);
            if (role < CellRole::Name) return;
            usedColumns.insert(column);
            bodyRows.insert(&row);
        });
    if (usedRows.empty()) return notices.append(FileText::tr("%1: skipped.").arg(table.name()));

    constexpr int mostCellsNoted = 1000;
    int cells = 0;
    std::set<int> skippedColumns;
    for (const TableRow& row : table.rows) {
        if (!usedRows.contains(&row)) {
            notices << table.skipped(row);
            continue;
        }
        const bool isHeader = !bodyRows.contains(&row);
        forEachRole(table, row, [&](int column, CellRole role) {
            if (isUsed(role) || (isHeader && row[column] == row[column - 1])) return;
            if (!usedColumns.contains(column) &&
                (isHeader || !row[column].front().isLetter() || skippedColumns.contains(column))) {
                if (skippedColumns.insert(column).second)
                    notices << table.skippedColumn(isHeader ? row[column] : columnLetters(column));
            } else if (++cells <= mostCellsNoted) {
                notices << FileText::tr("%1: skipped cell %2, %3.")
                               .arg(table.name(), cellAddress(row.line, column), inQuotes(row[column]));
            }
        });
    }
    if (cells > mostCellsNoted)
        notices << FileText::tr("%1: skipped %2 more cells.").arg(table.name()).arg(cells - mostCellsNoted);
}

QStringList unusedCells(const Table& table) {
    QStringList cells;
    const QString sheet = table.sheet.isEmpty() ? QString() : table.sheet + u'!';
    for (const TableRow& row : table.rows)
        forEachRole(table, row, [&](int column, CellRole role) {
            if (!isUsed(role)) cells << sheet + cellAddress(row.line, column) + u": "_qs + row[column];
        });
    return cells;
}

int countCells(std::span<const Table> tables, CellRole role) {
    int count = 0;
    for (const Table& table : tables)
        for (const TableRow& row : table.rows)
            forEachRole(table, row, [&](int /*column*/, CellRole own) { count += int{own == role}; });
    return count;
}

}  // namespace rosterfront
