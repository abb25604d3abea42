// After Microsoft's [MS-XLS].
#include <QtEndian>
#include <bit>

#include "files/file_text.h"
#include "files/tables/cell_colours.h"
#include "files/tables/cell_formats.h"
#include "files/tables/workbook.h"
#include "files/tables/xls_record.h"
#include "system/code_pages.h"

namespace rosterfront {
namespace {

enum class XlsType : quint16 {
    Formula = 0x06,
    End = 0x0A,
    From1904 = 0x22,
    Password = 0x2F,
    CodePage = 0x42,
    Columns = 0x7D,
    Sheet = 0x85,
    Palette = 0x92,
    PackedNumbers = 0xBD,
    Blanks = 0xBE,
    RichLabel = 0xD6,
    Style = 0xE0,
    MergedCells = 0xE5,
    Strings = 0xFC,
    SharedLabel = 0xFD,
    Blank = 0x201,
    Number = 0x203,
    Label = 0x204,
    TruthOrError = 0x205,
    FormulaText = 0x207,
    Row = 0x208,
    PackedNumber = 0x27E,
    Format = 0x41E,
    Begin = 0x809,
};

double unpackedNumber(quint32 packed) {
    const double number = (packed & 2) != 0 ? static_cast<qint32>(packed) >> 2
                                            : std::bit_cast<double>(quint64{packed & ~3U} << 32);
    return (packed & 1) != 0 ? number / 100 : number;
}

QString truthOrError(quint8 value, bool isError) {
    return isError ? u"#N/A"_qs : value != 0 ? u"TRUE"_qs : u"FALSE"_qs;
}

class XlsReader {
public:
    XlsReader(const QString& name, QByteArrayView stream, SheetBuilder& sheets)
        : name_(name), stream_(stream), sheets_(sheets) {}

    void read() {
        isUnicode_ = littleEndianAt<quint16>(stream_, 4) >= 0x600;
        readPart(0, &XlsReader::readCommon);
        for (const auto& [name, start] : visibleSheets_) {
            sheets_.beginSheet(name);
            readPart(start, &XlsReader::readOfSheet);
            sheets_.endSheet();
        }
    }

private:
    InputError damaged() const { return damagedWorkbook(name_, FileText::tr("it cannot be unpacked")); }

    /// From its beginning to its end, without the charts within it.
    void readPart(qsizetype at, void (XlsReader::*visit)(XlsRecord&)) {
        int depth = 0;
        do {
            const qsizetype before = at;
            if (at + 4 > stream_.size()) throw damaged();
            XlsRecord record(stream_, at);
            depth += int{XlsType{record.type()} == XlsType::Begin};
            // No two sheets share their bytes.
            if (depth == 0 || (bytesRead_ += at - before) > stream_.size()) throw damaged();
            if (depth == 1) (this->*visit)(record);
            depth -= int{XlsType{record.type()} == XlsType::End};
        } while (depth > 0);
    }

    QString text(XlsRecord& record, qsizetype length) const {
        if (isUnicode_) return record.unicode(length);
        const QByteArray bytes = record.bytes(length);
        const QByteArray codePage = "WINDOWS-" + QByteArray::number(codePage_);
        if (std::optional<QString> whole = decodeCodePage(codePage, bytes)) return *whole;
        // A stray byte must not spoil the letters around it. One letter has two bytes at most.
        QString letters;
        for (qsizetype at = 0; at < bytes.size(); ++at) {
            std::optional<QString> letter = decodeCodePage(codePage, bytes.mid(at, 1));
            if (!letter && (letter = decodeCodePage(codePage, bytes.mid(at, 2)))) ++at;
            letters += letter ? *letter : QString(QLatin1Char(bytes[at]));
        }
        return letters;
    }

    void readStyle(const QByteArray& style) {
        formatIds_ << littleEndianAt<quint16>(style, 2);
        const bool isSolid = isUnicode_ ? littleEndianAt<quint32>(style, 14) >> 26 == 1
                                        : (littleEndianAt<quint16>(style, 10) & 0x3F) == 1;
        colourNumbers_ << (isSolid ? littleEndianAt<quint16>(style, isUnicode_ ? 18 : 8) & 0x7F : -1);
    }

    void paint(QPoint place, int style) {
        const int number = colourNumbers_.value(style, -1);
        sheets_.paint({place, place}, palette_.contains(number) ? palette_[number] : paletteColour(number));
    }

    void readCommon(XlsRecord& record) {
        const XlsType type{record.type()};
        if (type == XlsType::Password) throw lockedWorkbook(name_);
        if (type == XlsType::From1904) from1904_ = record.take<quint16>() != 0;
        if (type == XlsType::CodePage) codePage_ = record.take<quint16>();
        if (type == XlsType::Style) readStyle(record.bytes(20));
        if (type == XlsType::Palette) {
            record.bytes(2);
            for (int number = 8; number < 64 && !record.atEnd(); ++number)
                palette_[number] = qbswap(record.take<quint32>()) >> 8;
        }
        if (type == XlsType::Format) {
            const int id = record.take<quint16>();
            formats_[id] =
                cellFormatOf(id, text(record, isUnicode_ ? record.take<quint16>() : record.take<quint8>()));
        } else if (type == XlsType::Sheet) {
            const QByteArray head = record.bytes(6);
            const QString name = text(record, record.take<quint8>());
            if ((littleEndianAt<quint8>(head, 4) & 3) != 0)
                sheets_.skipHiddenSheet(name);
            else if (littleEndianAt<quint8>(head, 5) == 0)
                visibleSheets_.emplace_back(name, littleEndianAt<quint32>(head, 0));
        } else if (type == XlsType::Strings) {
            for (record.bytes(8); !record.atEnd();) {
                strings_ << text(record, record.take<quint16>());
                if (strings_.size() > mostTableCells) throw damaged();
            }
        }
    }

    void readOfSheet(XlsRecord& record) {
        using enum XlsType;
        const XlsType type{record.type()};
        if (type == FormulaText) return sheets_.put(formulaPlace_, text(record, record.take<quint16>()));
        if (type == MergedCells) {
            for (record.bytes(2); !record.atEnd();) {
                const QByteArray area = record.bytes(8);
                const auto at = [&](qsizetype field) { return littleEndianAt<quint16>(area, 2 * field); };
                sheets_.merge({QPoint(at(2), at(0) + 1), QPoint(at(3), at(1) + 1)});
            }
            return;
        }
        const int first = record.take<quint16>();
        const int second = record.take<quint16>();
        if (type == Row && (littleEndianAt<quint8>(record.bytes(9), 8) & 0x20) != 0)
            sheets_.hideLines(first + 1, first + 1);
        if (type == Columns && (littleEndianAt<quint8>(record.bytes(5), 4) & 1) != 0)
            sheets_.hideColumns(first, second);
        QPoint place(second, first + 1);
        if (type == Formula) formulaPlace_ = place;
        if (type == Blanks)
            for (; record.leftInPart() >= 4; ++place.rx()) paint(place, record.take<quint16>());
        else if (type == PackedNumbers)
            for (; record.leftInPart() >= 6; ++place.rx()) readCell(place, record, PackedNumber);
        else
            readCell(place, record, type);
    }

    void readCell(QPoint place, XlsRecord& record, XlsType type) {
        const int style = record.take<quint16>();
        const QString cell = cellIn(record, type, formatIds_.value(style));
        sheets_.put(place, cell);
        if (type == XlsType::Blank || !cell.isEmpty()) paint(place, style);
    }

    /// Empty for a record that is no cell.
    QString cellIn(XlsRecord& record, XlsType type, int formatId) const {
        using enum XlsType;
        const auto number = [&](double value) {
            return cellText(value, formats_.value(formatId, cellFormatOf(formatId, {})), from1904_);
        };
        if (type == PackedNumber) return number(unpackedNumber(record.take<quint32>()));
        if (type == Label || type == RichLabel) return text(record, record.take<quint16>());
        if (type == SharedLabel) {
            const qsizetype position = record.take<quint32>();
            if (position >= strings_.size())
                throw damagedWorkbook(name_, FileText::tr("a cell's text is missing"));
            return strings_[position];
        }
        const QByteArray value = record.bytes(8);
        const auto byte = [&](qsizetype at) { return littleEndianAt<quint8>(value, at); };
        if (type == TruthOrError) return truthOrError(byte(0), byte(1) != 0);
        if (type == Formula && littleEndianAt<quint16>(value, 6) == 0xFFFF)
            return byte(0) == 1 || byte(0) == 2 ? truthOrError(byte(2), byte(0) == 2) : QString();
        return type == Number || type == Formula
                   ? number(std::bit_cast<double>(littleEndianAt<quint64>(value, 0)))
                   : QString();
    }

    const QString& name_;
    QByteArrayView stream_;
    SheetBuilder& sheets_;
    qsizetype bytesRead_ = 0;
    bool isUnicode_ = true;
    bool from1904_ = false;
    int codePage_ = 1252;
    /// With where each starts.
    std::vector<std::pair<QString, qsizetype>> visibleSheets_;
    QStringList strings_;
    // By style.
    QList<int> formatIds_;
    QList<int> colourNumbers_;
    /// Where it differs from the usual one.
    QHash<int, quint32> palette_;
    QHash<int, CellFormat> formats_;
    /// A formula's text comes in a record after it.
    QPoint formulaPlace_;
};

}  // namespace

void readXls(const QString& name, const QByteArray& bytes, SheetBuilder& sheets) {
    if (bytes.size() > mostUnpackedBytes) throw workbookTooLarge(name);
    if (const std::optional<QByteArray> stream = streamOf(bytes, {u"Workbook"_qs, u"Book"_qs}))
        return XlsReader(name, *stream, sheets).read();
    if (streamOf(bytes, {u"EncryptionInfo"_qs})) throw lockedWorkbook(name);
    throw InputError(name, {},
                     FileText::tr("This is an old Office file that is no workbook, or it is damaged."));
}

}  // namespace rosterfront
