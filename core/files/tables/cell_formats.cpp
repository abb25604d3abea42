#include "files/tables/cell_formats.h"

#include <QRegularExpression>
#include <cmath>

namespace rosterfront {

CellFormat cellFormatOf(int id, const QString& code) {
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (code.isEmpty()) {
        if (within(9, 10)) return CellFormat::Percent;
        if (within(18, 21) || within(32, 35) || within(45, 47) || within(55, 56)) return CellFormat::Time;
        return within(14, 22) || within(27, 36) || within(50, 58) ? CellFormat::Date : CellFormat::Number;
    }
    static const QRegularExpression literal(uR"("[^"]*"|\\.|\[(?!h+\])[^\]]*\]|general|standard|am/pm)"_qs);
    const QString letters = code.left(255).toLower().remove(literal);
    if (letters.contains(u'd') || letters.contains(u"aaa")) return CellFormat::Date;
    if (letters.contains(u'h') || letters.contains(u's')) return CellFormat::Time;
    if (letters.contains(u'y') || letters.contains(u'm')) return CellFormat::Date;
    return letters.contains(u'%') ? CellFormat::Percent : CellFormat::Number;
}

QDate serialDate(qint64 days, bool from1904) {
    return (from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30)).addDays(days);
}

QString cellText(double number, CellFormat format, bool from1904) {
    const auto plain = [](double value) { return QString::number(value, 'g', 15); };
    if (format == CellFormat::Percent) return plain(number * 100) + u'%';
    constexpr double year3000 = 401'769;
    if (format == CellFormat::Number || !(number >= 0 && number < year3000)) return plain(number);

    constexpr qint64 minutesADay = 24 * 60;
    const qint64 minutes = std::llround(number * minutesADay);
    const auto clock = [](qint64 time) { return QString::asprintf("%02lld:%02lld", time / 60, time % 60); };
    // No roster is about the epoch's first year: it is a time, or a day of the month in a date's format.
    if (number < 366) return format == CellFormat::Time || number < 1 ? clock(minutes) : plain(number);
    const QDate date = serialDate(minutes / minutesADay, from1904);
    const QString day = date.toString(Qt::ISODate);
    return minutes % minutesADay == 0 && format != CellFormat::Time
               ? day
               : day + u' ' + clock(minutes % minutesADay);
}

}  // namespace rosterfront
