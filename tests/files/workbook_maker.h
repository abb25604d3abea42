#pragma once

#include <zip.h>

#include <QFile>
#include <QMap>
#include <QTemporaryDir>

namespace rosterfront {

/// A ZIP archive with these parts.
inline QByteArray zipOf(const QMap<QString, QByteArray>& parts) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("made.zip"));
    zip_t* archive = zip_open(QFile::encodeName(file.fileName()).constData(), ZIP_CREATE, nullptr);
    for (auto part = parts.begin(); part != parts.end(); ++part)
        zip_file_add(archive, qPrintable(part.key()),
                     zip_source_buffer(archive, part->constData(), part->size(), 0), 0);
    zip_close(archive);
    file.open(QIODevice::ReadOnly);
    return file.readAll();
}

/// Cells stand between "|". "d46450" is a number in a date's format, and "<c…" is a cell's own XML.
inline QByteArray sheetXml(const QStringList& rows, const QByteArray& more = {}) {
    QByteArray xml = "<worksheet><sheetData>";
    for (const QString& row : rows) {
        xml += "<row>";
        for (const QString& cell : row.split('|')) {
            bool isNumber = false;
            cell.mid(cell.startsWith('d') ? 1 : 0).toDouble(&isNumber);
            xml += (cell.startsWith("<c") ? cell
                    : !isNumber ? "<c t='inlineStr'><is><t>" + cell.toHtmlEscaped() + "</t></is></c>"
                    : cell.startsWith('d') ? "<c s='1'><v>" + cell.mid(1) + "</v></c>"
                                           : "<c><v>" + cell + "</v></c>")
                       .toUtf8();
        }
        xml += "</row>";
    }
    return xml + "</sheetData>" + more + "</worksheet>";
}

/// Its sheets are called "1", "2" and so on.
inline QByteArray workbookOf(const QByteArrayList& sheets, bool from1904 = false,
                             QMap<QString, QByteArray> parts = {}) {
    if (!parts.contains("xl/styles.xml"))
        parts["xl/styles.xml"] =
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf "
            "numFmtId='9'/></cellXfs></styleSheet>";
    QByteArray book =
        QByteArray("<workbook xmlns:r='r'><workbookPr date1904='") + (from1904 ? "1" : "0") + "'/><sheets>";
    QByteArray relations =
        "<Relationships><Relationship Id='s' Type='x/styles' Target='styles.xml'/>"
        "<Relationship Id='t' Type='x/theme' Target='theme.xml'/>";
    for (qsizetype at = 0; at < sheets.size(); ++at) {
        const QByteArray number = QByteArray::number(at + 1);
        parts["xl/sheet" + number + ".xml"] = sheets[at];
        book += "<sheet name='" + number + "' r:id='" + number + "'/>";
        relations +=
            "<Relationship Id='" + number + "' Type='x/worksheet' Target='/xl/sheet" + number + ".xml'/>";
    }
    parts["xl/workbook.xml"] = book + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = relations + "</Relationships>";
    return zipOf(parts);
}

}  // namespace rosterfront
