#include "files/tables/table_reader.h"

#include "files/tables/compound_file.h"
#include "files/tables/csv.h"
#include "files/tables/workbook.h"

namespace rosterfront {
namespace {

Tables parseWorkbook(const QString& name, const QByteArray& bytes, QStringList& notices) {
    SheetBuilder sheets(name, notices);
    if (isCompoundFile(bytes)) {
        readXls(name, bytes, sheets);
    } else if (ArchiveReader archive(name, bytes); archive.has(u"xl/workbook.xml"_qs)) {
        readXlsx(archive, sheets);
    } else if (archive.has(u"content.xml"_qs)) {
        readOds(archive, sheets);
    } else {
        throw InputError(
            name, {},
            FileText::tr(
                "This is an archive, but no XLSX or ODS workbook. Save the sheet as one, or as CSV."));
    }
    return std::move(sheets).tables();
}

}  // namespace

bool isWorkbook(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04") || isCompoundFile(bytes);
}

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
