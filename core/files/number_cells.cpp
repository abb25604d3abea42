#include "files/number_cells.h"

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
    const QString text = cell.normalized(QString::NormalizationForm_KC).replace(u'−', u'-');
    if (!(decimalMark == u'.' ? withPoint : withComma).match(text).hasMatch()) return {};
    QStringList parts = text.split(decimalMark);
    parts.front().remove(grouping);
    bool read = false;
    const double number = parts.join(u'.').toDouble(&read);
    return read ? std::optional(number + 0.0) : std::nullopt;
}

}  // namespace

bool looksLikeNumber(const QString& cell) {
    return numberWith(u'.', cell) || numberWith(u',', cell);
}

NumberCells::NumberCells(const Table& table) : table_(table) {
    bool points = false;
    bool commas = false;
    for (const TableRow& row : table.rows) {
        for (const QString& cell : row.cells) {
            if (!cell.contains(u'.') && !cell.contains(u',')) continue;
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
    if (point && comma && *point != *comma && decimalMark_.isNull() &&
        (cell.contains(u',') || table_.separator == u';'))
        throw refuse(
            FileText::tr("%1 %2 could have decimals or thousands. Write thousands without a mark, "
                         "or add a 0 to the decimals."));
    const double number = !point || (comma && decimalMark_ == u',') ? *comma : *point;
    if (number < 0) throw refuse(FileText::tr("%1 %2 is negative."));
    if (number > most)
        throw table_.error(
            row, column,
            FileText::tr("%1 %2 is above %3.").arg(what, inQuotes(cell), QString::number(most, 'f', 0)));
    return number;
}

}  // namespace rosterfront
