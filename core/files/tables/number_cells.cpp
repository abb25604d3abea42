#include "files/tables/number_cells.h"

#include <QRegularExpression>
#include <optional>

#include "files/file_text.h"

namespace rosterfront {
namespace {

std::optional<double> numberWith(QChar decimalMark, const QString& cell) {
    static const QString shape =
        uR"(^[+-]?(?=%1?\d)(\d*|[1-9]\d{0,2}([%2 '’]\d{3})+)(%1\d*)?([eE][+-]?\d{1,2})?$)"_qs;
    static const QRegularExpression withPoint(shape.arg(u"\\.", u","));
    static const QRegularExpression withComma(shape.arg(u",", u"."));
    static const QRegularExpression grouping(u"[., '’]"_qs);
    if (cell.isEmpty() || cell.size() > 40) return {};
    if (std::ranges::all_of(cell, [](QChar c) { return c >= u'0' && c <= u'9'; })) return cell.toDouble();
    if (cell.front().isLetter()) return {};
    const QString text = cell.normalized(QString::NormalizationForm_KC).replace(u'−', u'-');
    if (!(decimalMark == u'.' ? withPoint : withComma).match(text).hasMatch()) return {};
    QStringList parts = text.split(decimalMark);
    parts.front().remove(grouping);
    bool read = false;
    const double number = parts.join(u'.').toDouble(&read);
    return read ? std::optional(number + 0.0) : std::nullopt;
}

}  // namespace

QString withoutZeroDecimal(const QString& cell) {
    const bool isWhole = cell.endsWith(u".0") && cell.size() <= 6 &&
                         std::all_of(cell.begin(), cell.end() - 2, [](QChar c) { return c.isDigit(); });
    return isWhole && cell.size() > 2 ? cell.chopped(2) : cell;
}

bool looksLikeNumber(const QString& cell) {
    return numberWith(u'.', cell) || numberWith(u',', cell);
}

NumberCells::NumberCells(const Table& table) : table_(table) {
    // A workbook's numbers are spelled by its reader.
    if (!table.sheet.isEmpty()) {
        decimalMark_ = u'.';
        return;
    }
    bool points = false;
    bool commas = false;
    int seen = 0;
    for (const TableRow& row : table.rows) {
        for (const QString& cell : row.cells) {
            constexpr int enoughToTell = 20'000;
            if ((!cell.contains(u'.') && !cell.contains(u',')) || ++seen > enoughToTell) continue;
            const bool point = numberWith(u'.', cell).has_value();
            const bool comma = numberWith(u',', cell).has_value();
            points = points || (point && !comma);
            commas = commas || (comma && !point);
        }
    }
    if (points != commas) decimalMark_ = points ? u'.' : u',';
}

double NumberCells::read(const TableRow& row, const QString& column, const QString& cell, const QString& what,
                         double most) const {
    const auto refuse = [&](const QString& cause) {
        return table_.error(row, column, cause.arg(what, inQuotes(cell)));
    };
    const std::optional<double> point = numberWith(u'.', cell);
    const std::optional<double> comma = numberWith(u',', cell);
    if (!point && !comma) throw refuse(FileText::tr("%1 %2 is not a number."));
    // Semicolons separate where points group digits; elsewhere "1.125" is as plain as it looks.
    bool takesComma = !point || (comma && decimalMark_ == u',');
    if (point && comma && *point != *comma && decimalMark_.isNull() &&
        (cell.contains(u',') || table_.separator == u';'))
        takesComma =
            1 ==
            table_.settle(
                {keys::decimals,
                 FileText::tr("In numbers such as %1, decimals come after").arg(inQuotes(cell)),
                 {FileText::tr("A point"), FileText::tr("A comma")}},
                refuse(FileText::tr("%1 %2 could have decimals or thousands. Write thousands without a mark, "
                                    "or add a 0 to the decimals.")));
    const double number = takesComma ? comma.value_or(0) : point.value_or(0);
    if (number < 0) throw refuse(FileText::tr("%1 %2 is negative."));
    if (number > most)
        throw table_.error(
            row, column,
            FileText::tr("%1 %2 is above %3.").arg(what, inQuotes(cell), QString::number(most, 'f', 0)));
    return number;
}

}  // namespace rosterfront
