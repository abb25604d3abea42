#include "files/layout/missing_column.h"

#include "files/file_text.h"
#include "files/layout/name_columns.h"

namespace rosterfront {

std::optional<InputError> missingColumn(const Table& table) {
    for (const TableRow& row : table.head().first(std::min<std::size_t>(table.rows.size(), 10))) {
        const auto has = [&](Word word) {
            return row.columnWhere([&](const QString& cell) { return mayBeWord(word, cell); }) >= 0;
        };
        const bool hasNames = !NameColumns(row).isEmpty();
        const bool hasDates = has(Word::Date) || has(Word::From);
        if (hasNames && hasDates) break;
        if (!has(Word::Kind) && !has(Word::Shift) && !has(Word::To)) continue;
        if (hasDates)
            return table.error(row, {}, FileText::tr("The list has no column of names. Head one “Name”."));
        if (hasNames)
            return table.error(
                row, {},
                has(Word::To)
                    ? FileText::tr("The list has no column of first days. Head one “From”.")
                    : FileText::tr("The list has no column of dates. Head one “Date”, or two “From” "
                                   "and “To”."));
    }
    return {};
}

}  // namespace rosterfront
