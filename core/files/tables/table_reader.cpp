#include "files/tables/table_reader.h"

#include "files/tables/compound_file.h"
#include "files/tables/csv.h"
#include "files/tables/workbook.h"

namespace rosterfront {
namespace {

/// Null if the part does not say. A fault in it is no reason to refuse the sheets.
QDate dayOfSaving(ArchiveReader& archive, const QString& part, QStringView element) {
    QDate saved;
    try {
        if (archive.has(part))
            archive.forEachElement(part, [&](QXmlStreamReader& xml) {
                if (xml.name() == element)
                    saved = QDate::fromString(xml.readElementText().left(10), Qt::ISODate);
            });
    } catch (const InputError&) {
        return {};
    }
    // Programs that write workbooks often leave the date of their template, which is older.
    return saved.year() >= 2014 && saved.year() < 2900 ? saved : QDate();
}

Tables parseWorkbook(const QString& name, const QByteArray& bytes, QStringList& notices) {
    SheetBuilder sheets(name, notices);
    QDate saved;
    if (isCompoundFile(bytes)) {
        readXls(name, bytes, sheets);
    } else if (ArchiveReader archive(name, bytes); archive.has(u"xl/workbook.xml"_qs)) {
        readXlsx(archive, sheets);
        saved = dayOfSaving(archive, u"docProps/core.xml"_qs, u"modified");
    } else if (archive.has(u"content.xml"_qs)) {
        readOds(archive, sheets);
        saved = dayOfSaving(archive, u"meta.xml"_qs, u"date");
    } else {
        throw InputError(
            name, {},
            FileText::tr(
                "This is an archive, but no XLSX or ODS workbook. Save the sheet as one, or as CSV."));
    }
    Tables tables = std::move(sheets).tables();
    for (Table& table : tables) table.saved = saved;
    return tables;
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
