#include "files/tables/table_reader.h"

#include "files/tables/csv.h"
#include "files/tables/workbook.h"

namespace rosterfront {

Tables parseTables(const QString& name, const QByteArray& bytes, QStringList& notices, Inquiry* inquiry) {
    Tables tables;
    if (isWorkbook(bytes)) {
        tables = parseWorkbook(name, bytes, notices);
    } else {
        const TextFile file = decodeText(name, bytes, inquiry);
        if (!inquiry) file.noteGuess(notices);
        tables.push_back(parseCsv(file));
    }
    for (Table& table : tables) table.inquiry = inquiry;
    return tables;
}

Tables readTables(const QString& path, QStringList& notices) {
    return parseTables(path, readBytes(path), notices);
}

}  // namespace rosterfront
