#include "files/tables/table.h"

#include "files/file_text.h"

namespace rosterfront {

int TableRow::columnOf(Word word) const {
    return columnWhere([word](const QString& cell) { return isWord(word, cell); });
}

void TableRow::set(int column, QString text) {
    if (!std::ranges::all_of(std::as_const(text), [](QChar c) { return c.unicode() < 0x300; })) {
        constexpr char16_t zeroWidthSpace = 0x200b;
        text = text.remove(zeroWidthSpace).normalized(QString::NormalizationForm_C);
    }
    if (QStringView(text).trimmed().contains(u'\n')) withBreaks[column] = text;
    text = std::move(text).simplified();
    if (text.isEmpty()) return;
    if (column >= width()) cells.resize(column + 1);
    cells[column] = std::move(text);
}

QString Table::name() const {
    return sheet.isEmpty() ? file : FileText::tr("%1, sheet %2").arg(file, inQuotes(sheet));
}

InputError Table::error(const TableRow& row, const QString& column, const QString& cause) const {
    const QString line = isTransposed ? FileText::tr("column %1").arg(row.line) : linePlace(row.line);
    if (column.isEmpty()) return {name(), line, cause};
    return {name(),
            (isTransposed ? FileText::tr("%1, row %2") : FileText::tr("%1, column %2"))
                .arg(line, column.left(60)),
            cause};
}

QString Table::skipped(const TableRow& row) const {
    return (isTransposed ? FileText::tr("%1: skipped column %2, %3.")
                         : FileText::tr("%1: skipped line %2, %3."))
        .arg(name(), QString::number(row.line), inQuotes(row.text()));
}

QString Table::skippedColumn(const QString& column) const {
    return (isTransposed ? FileText::tr("%1: skipped row %2.") : FileText::tr("%1: skipped column %2."))
        .arg(name(), column.left(60));
}

QString Table::skippedAsHidden(const TableRow& row) const {
    return FileText::tr("%1: skipped line %2, which is hidden: %3.")
        .arg(name(), QString::number(row.line), inQuotes(row.text()));
}

int Table::offerColumn(const QString& key, const QString& role, const TableRow& header, int found) const {
    if (!inquiry) return found;
    QStringList options{FileText::tr("No column")};
    for (int column = 0; column < header.width(); ++column)
        options << FileText::tr("Column %1: %2").arg(QString::number(column + 1), header[column].left(40));
    return offer({u"column "_qs + key, role, options, found + 1}) - 1;
}

void TableLimits::countCells(const Table& table, int line, qsizetype cells) {
    if ((cells_ += cells) > mostTableCells)
        throw table.error({line, {}}, {},
                          FileText::tr("The table has more than %1 cells.").arg(mostTableCells));
}

void TableLimits::countRow(const Table& table, int line) {
    if (++rows_ > mostTableRows)
        throw table.error({line, {}}, {},
                          FileText::tr("The table has more than %1 rows.").arg(mostTableRows));
}

void TableLimits::checkCell(const Table& table, int line, int column, qsizetype length) {
    if (column >= mostTableColumns)
        throw table.error({line, {}}, {},
                          FileText::tr("The table has more than %1 columns.").arg(mostTableColumns));
    if (length > mostCellLength)
        throw table.error({line, {}}, QString::number(column + 1),
                          FileText::tr("The cell has more than %1 characters.").arg(mostCellLength));
}

QString columnName(const TableRow& header, int column) {
    return header[column].isEmpty() ? QString::number(column + 1) : header[column];
}

void joinHeaderRows(Table& table, Word word) {
    for (std::size_t at = 0; at < table.head().size() && at + 1 < table.rows.size(); ++at) {
        TableRow& upper = table.rows[at];
        const int key = upper.columnOf(word);
        if (key < 0 || upper.width() < 2) continue;
        const TableRow& lower = table.rows[at + 1];
        const bool hasFigures = std::ranges::any_of(lower.cells, [](const QString& cell) {
            return !cell.isEmpty() && std::ranges::none_of(cell, [](QChar c) { return c.isLetter(); });
        });
        if (hasFigures || lower.filledCells() < 2 || !(lower[key].isEmpty() || lower[key] == upper[key]))
            return;
        for (int column = 0; column < lower.width(); ++column) upper.set(column, lower[column]);
        table.rows.erase(table.rows.begin() + static_cast<std::ptrdiff_t>(at) + 1);
        return;
    }
}

}  // namespace rosterfront
