#pragma once

#include "files/file_text.h"
#include "files/tables/table.h"

namespace rosterfront {

// The one reader under every import. All of it throws InputError.

/// At least one: the visible sheets of a workbook, or the only table of a text file.
using Tables = std::vector<Table>;

/// Or any other archive or old Office file.
bool isWorkbook(const QByteArray& bytes);
/// Tells CSV, TSV, XLSX, XLS and ODS apart by their content. `name` is for messages.
Tables parseTables(const QString& name, const QByteArray& bytes, QStringList& notices,
                   Inquiry* inquiry = nullptr);
Tables readTables(const QString& path, QStringList& notices);

/// Reads the first sheet for which `read(table, notices)` does not throw `OtherKindOfTable`, unless the owner
/// names another.
template <class Read>
auto readFittingSheet(const Tables& tables, QStringList& notices, Read read) {
    QStringList options{FileText::tr("The first that fits")};
    for (const Table& table : tables) options << table.sheet;
    if (const int chosen =
            tables.size() > 1 ? tables.front().offer({keys::sheet, FileText::tr("Sheet"), options, 0}) : 0)
        return read(tables[chosen - 1], notices);
    std::optional<InputError> firstError;
    for (const Table& table : tables) {
        try {
            auto result = read(table, notices);
            for (const Table& other : tables)
                if (&other != &table) notices << FileText::tr("%1: skipped.").arg(other.name());
            return result;
        } catch (const OtherKindOfTable& error) {
            if (!firstError) firstError = error;
        }
    }
    throw InputError(firstError.value());
}

}  // namespace rosterfront
