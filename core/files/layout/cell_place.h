#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// A cell of a table, which must outlive it.
struct CellPlace {
    const Table* table = nullptr;
    /// Null if nothing names the columns.
    const TableRow* header = nullptr;
    const TableRow* row = nullptr;
    int column = 0;

    QString text() const { return (*row)[column]; }
    QString textWithBreaks() const { return row->withBreaks.value(column, text()); }
    void mark(CellRole role) const { table->mark(*row, column, role); }
    InputError error(const QString& cause) const {
        return table->error(*row, header ? columnName(*header, column) : QString::number(column + 1), cause);
    }
};

}  // namespace rosterfront
