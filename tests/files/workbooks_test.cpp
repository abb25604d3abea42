#include "files/old_workbook_maker.h"
#include "files/scratch_folder.h"
#include "files/tables/archive_reader.h"
#include "files/tables/table_reader.h"

namespace rosterfront {
namespace {

/// A line for each row, with "~" before a hidden row or a cell of a hidden column.
std::string cellsOf(const QByteArray& bytes) {
    try {
        QStringList notices;
        QStringList lines;
        for (const Table& table : parseTables("book", bytes, notices)) {
            for (const TableRow& row : table.rows) {
                QStringList cells = row.cells;
                for (int column : table.hiddenColumns)
                    if (column < cells.size()) cells[column].prepend('~');
                lines << (row.isHidden ? "~" : "") + QString::number(row.line) + ' ' + cells.join('|');
            }
        }
        return (lines + notices).join('\n').toStdString();
    } catch (const InputError& error) {
        return error.what();
    }
}

QByteArray xlsNumber(double number) {
    return littleEndian(std::bit_cast<quint64>(number));
}

TEST(Workbooks, XlsHasEveryKindOfCellAndTheResultsOfFormulas) {
    const QByteArray textFollows = littleEndian(quint32{0}, quint16{0}, quint16{0xFFFF});
    const QByteArray sheet =
        xlsCell(0x204, 0, 0, xlsText("Zoë 张")) + xlsCell(0x203, 0, 1, xlsNumber(46450), 1) +
        xlsCell(0x06, 0, 2, xlsNumber(46451), 1) + xlsCell(0x06, 1, 0, textFollows) +
        xlsRecord(0x207, xlsText("Ada")) + xlsCell(0xFD, 1, 1, littleEndian(quint32{1})) +
        xlsCell(0x27E, 2, 0, littleEndian(quint32{(750 << 2) | 3})) +
        xlsCell(0xBD, 2, 1,
                littleEndian(quint32{(8 << 2) | 2}, quint16{0}, quint32{0x3FF80000}, quint16{2})) +
        xlsCell(0x205, 3, 0, littleEndian(quint8{1}, quint8{0})) +
        xlsRecord(0xE5, littleEndian(quint16{1}, quint16{1}, quint16{1}, quint16{1}, quint16{2})) +
        xlsRecord(0x208, littleEndian(quint16{3}, quint16{0}, quint64{0}, quint32{0x20})) +
        xlsRecord(0x7D, littleEndian(quint16{2}, quint16{2}, quint32{0}, quint16{1}));
    // The second text goes on in another record, in wider characters.
    const QByteArray strings = xlsRecord(0xFC, littleEndian(quint64{0}) + xlsText("unused") +
                                                   littleEndian(quint16{3}, quint8{0}) + "N") +
                               xlsRecord(0x3C, xlsText("夜班").mid(2));
    EXPECT_EQ(cellsOf(compoundFileOf(xlsStream(sheet, strings))),
              "1 Zoë 张|2027-03-04|~2027-03-05\n2 Ada|N夜班|~N夜班\n3 7.5|8|~1.5\n~4 TRUE");
}

TEST(Workbooks, AStrayByteInAnOlderXlsSpoilsNoOtherLetter) {
    QByteArray stream = xlsStream(xlsCell(0x204, 0, 0, littleEndian(quint16{3}) + "\xC3\xD2\xC4"),
                                  xlsRecord(0x42, littleEndian(quint16{1253})));
    stream[5] = 5;  // the version before Unicode
    EXPECT_THAT(cellsOf(compoundFileOf(stream)), AllOf(HasSubstr("Γ"), HasSubstr("Δ")));
}

TEST(Workbooks, OdsHasRepeatsMergesTimesAndHiddenParts) {
    const QByteArray tables =
        "<style name='gone'><table-properties display='false'/></style>"
        "<table name='Old' style-name='gone'><table-row><table-cell><p>x</p></table-cell></table-row></table>"
        "<table name='March'><table-column number-columns-repeated='2'/><table-column visibility='collapse'/>"
        "<table-row><table-cell><annotation><p>a "
        "comment</p></annotation><p>Ada<s/><span>Li</span></p></table-cell>"
        "<table-cell value-type='date' date-value='2027-03-04' "
        "number-columns-spanned='2'><p>4.3.</p></table-cell>"
        "<covered-table-cell/><table-cell value-type='time' time-value='PT38H30M00S'/></table-row>"
        "<table-row number-rows-repeated='3'><table-cell number-columns-repeated='16384'/></table-row>"
        "<table-row visibility='collapse' number-rows-repeated='2'>"
        "<table-cell value-type='float' value='7.5' "
        "number-columns-repeated='2'><p>7,5</p></table-cell></table-row>"
        "<table-row number-rows-repeated='1048570'><table-cell "
        "number-columns-repeated='1024'/></table-row></table>";
    EXPECT_EQ(cellsOf(odsOf(tables)),
              "1 Ada Li|2027-03-04|~2027-03-04|38:30\n~5 7.5|7.5\n~6 7.5|7.5\nbook, sheet “Old”: skipped, "
              "since it is hidden.");
}

TEST(Workbooks, XlsAndOdsKeepTheLimitsAndNameTheirDamage) {
    const QByteArray cell = xlsCell(0x204, 0, 0, xlsText("a")) + xlsCell(0x204, 0, 1, xlsText("b"));
    const auto repeated = [](const QByteArray& rows, const QByteArray& columns) {
        return odsOf("<table><table-row number-rows-repeated='" + rows +
                     "'><table-cell number-columns-repeated='" + columns +
                     "'><p>a</p></table-cell></table-row></table>");
    };
    const std::vector<std::pair<QByteArray, std::string>> cases{
        {compoundFileOf(xlsStream(cell)).leftJustified(mostUnpackedBytes + 1, 0), "more than 64 MB"},
        {compoundFileOf(xlsStream(cell).chopped(4)), "damaged or cut short"},
        {compoundFileOf(xlsStream(xlsCell(0xFD, 0, 0, littleEndian(quint32{7})))),
         "a cell's text is missing"},
        {compoundFileOf(xlsStream(cell, xlsRecord(0x2F))), "has a password"},
        {compoundFileOf("x", "EncryptionInfo"), "has a password"},
        {compoundFileOf("x", "WordDocument"), "no workbook"},
        {repeated("2000000000", "1"), "more than 500000 rows"},
        {repeated("1", "2000000000"), "more than 16384 columns"},
        {repeated("1000", "10000"), "more than 5000000 cells"},
        {odsOf(QByteArray(mostUnpackedBytes + 1, ' ')), "more than 64 MB"},
        {odsOf("<table>"), "damaged"}};
    for (const auto& [bytes, message] : cases) EXPECT_THAT(cellsOf(bytes), HasSubstr(message));
}

TEST(Workbooks, XlsHasTheColoursOfEmptyCellsFromItsPaletteOrTheUsualOne) {
    const auto solid = [](quint16 colour) {
        return xlsRecord(0xE0, QByteArray(14, 0) + littleEndian(quint32{1} << 26, colour));
    };
    const QByteArray palette = xlsRecord(0x92, littleEndian(quint16{1}, quint32{0x332211}));
    const QByteArray sheet = xlsCell(0x204, 0, 0, xlsText("a")) + xlsCell(0x201, 0, 1, {}, 2) +
                             xlsCell(0xBE, 0, 2, littleEndian(quint16{3}, quint16{0}, quint16{4}), 3);
    QStringList notices;
    QStringList fills;
    const Tables tables =
        parseTables("book", compoundFileOf(xlsStream(sheet, solid(8) + solid(10) + palette)), notices);
    for (const Fill& fill : tables.front().fills)
        fills << QString::asprintf("%d-%d %06X", fill.firstColumn, fill.lastColumn, fill.colour);
    EXPECT_EQ(fills.join(' ').toStdString(), "1-1 112233 2-3 FF0000");
}

}  // namespace
}  // namespace rosterfront
