#pragma once

#include <QStringList>
#include <vector>

#include "files/input_error.h"

namespace rosterfront {

struct TableRow {
    /// Where it starts in the file, from 1.
    int line = 0;
    /// Without stray spaces. The last one is filled.
    QStringList cells;

    int width() const { return static_cast<int>(cells.size()); }
    /// Empty past the end.
    QString operator[](int column) const { return cells.value(column); }
    int filledCells() const { return width() - static_cast<int>(cells.count(QString())); }
};

/// Rows of text, whatever kind of file they came from. Readers give them their meaning.
struct Table {
    QString file;
    /// Empty rows are left out.
    std::vector<TableRow> rows{};
    QChar separator{};

    /// `column` is its header or number, or empty for the whole row.
    InputError error(const TableRow& row, const QString& column, const QString& cause) const;
    QString skipped(const TableRow& row) const;
    QString skippedColumn(const TableRow& header, int column) const;
};

/// A column by its header, or else by its number.
QString columnName(const TableRow& header, int column);

}  // namespace rosterfront
