#include "files/table.h"

#include "files/file_text.h"

namespace rosterfront {

InputError Table::error(const TableRow& row, const QString& column, const QString& cause) const {
    const QString line = linePlace(row.line);
    return {file, column.isEmpty() ? line : FileText::tr("%1, column %2").arg(line, column), cause};
}

QString Table::skipped(const TableRow& row) const {
    return FileText::tr("%1: skipped line %2, %3.")
        .arg(file, QString::number(row.line), inQuotes(row.cells.join(u' ').simplified()));
}

QString Table::skippedColumn(const TableRow& header, int column) const {
    return FileText::tr("%1: skipped column %2.").arg(file, columnName(header, column));
}

QString columnName(const TableRow& header, int column) {
    return header[column].isEmpty() ? QString::number(column + 1) : header[column];
}

}  // namespace rosterfront
