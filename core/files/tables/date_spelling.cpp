#include "files/tables/date_spelling.h"

#include <QRegularExpression>

#include "files/tables/cell_formats.h"
#include "files/tables/vocabulary.h"

namespace rosterfront {
namespace {

/// Stands for a part that is given and impossible.
constexpr int noSuchPart = 99;

int yearOf(const QString& digits) {
    const int year = digits.toInt() + (digits.size() == 2 ? 2000 : 0);
    return year >= 1900 && year < 3000 ? year : noSuchPart;
}

int partOf(const QString& digits) {
    return digits.size() > 2 || digits.toInt() == 0 ? noSuchPart : digits.toInt();
}

DateParts partsOf(QDate date) {
    return {date.year(), date.month(), date.day()};
}

std::array<DateParts, 4> beyondDoubt(DateParts parts) {
    return {parts, parts, parts, parts};
}

std::optional<std::array<DateParts, 4>> readingsOf(const QStringList& numbers, int namedMonth, bool dotted,
                                                   bool chinese) {
    if (numbers.isEmpty() || numbers.size() > 3 ||
        std::ranges::any_of(numbers, [](const QString& n) { return n.size() == 3 || n.size() > 4; }))
        return {};
    const bool yearFirst = numbers.front().size() == 4;
    const int first = partOf(numbers[0]);
    if (numbers.size() == 1)
        return first <= 31 ? std::optional(beyondDoubt({0, namedMonth, first})) : std::nullopt;
    const int second = partOf(numbers[1]);
    if (numbers.size() == 2 && namedMonth > 0)
        return beyondDoubt({yearOf(numbers[yearFirst ? 0 : 1]), namedMonth, yearFirst ? second : first});
    if (numbers.size() == 2 && (std::max(first, second) > 31 || std::min(first, second) > 12)) return {};

    const int year = numbers.size() == 3 ? yearOf(numbers[2]) : 0;
    const DateParts dayFirst{year, second, first};
    const DateParts monthFirst{year, first, second};
    const DateParts iso = year == 0 ? monthFirst : DateParts{yearOf(numbers[0]), second, partOf(numbers[2])};
    if (yearFirst || chinese) return beyondDoubt(iso);
    if (dotted) return beyondDoubt(dayFirst);
    return std::array{dayFirst, monthFirst, iso, dayFirst};
}

}  // namespace

std::optional<DateSpelling> dateSpellingOf(const QString& cell) {
    static const QRegularExpression time(
        uR"((t|\s)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([ap]\.?m\.?)?\s*(z|utc|gmt)?\s?([+-]\d\d(:?\d\d)?)?$)"_qs);
    static const QRegularExpression serial(uR"(^([3-7]\d{4})([.,]\d+)?$)"_qs);
    static const QRegularExpression compact(uR"(^((?:19|20)\d\d)(\d\d)(\d\d)$)"_qs);
    static const QRegularExpression token(uR"(([0-9]+)|(?<=[0-9])[年月日号]|(?:星期|周|週).|\p{L}+)"_qs);
    static const QRegularExpression dotted(uR"(\d\. ?\d+\.)"_qs);
    static const QStringList fillers = u"st nd rd th of de del 年 月 日 号"_qs.split(u' ');
    if (cell.size() > 60 || std::ranges::none_of(cell, [](QChar c) { return c.isDigit(); })) return {};

    static const QRegularExpression dayBeforeChineseMonth(uR"(^(\d\d?)[ -](\d\d?)月)"_qs);
    static const QRegularExpression foreignSign(uR"([^\p{L}\p{N}\s.,/()'-])"_qs);
    const QString text = folded(cell).remove(time).replace(dayBeforeChineseMonth, uR"(\1.\2.)"_qs);
    if (text.contains(foreignSign)) return {};
    if (const auto match = serial.match(text); match.hasMatch()) {
        const DateParts usual = partsOf(serialDate(match.captured(1).toInt(), false));
        return DateSpelling{
            {usual, usual, usual, partsOf(serialDate(match.captured(1).toInt(), true))}, 0, true};
    }
    if (const auto match = compact.match(text); match.hasMatch())
        return DateSpelling{
            beyondDoubt({yearOf(match.captured(1)), partOf(match.captured(2)), partOf(match.captured(3))}), 0,
            true};

    DateSpelling spelling;
    QStringList numbers;
    int namedMonth = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        const QString part = match.captured();
        if (match.capturedLength(1) > 0)
            numbers << part;
        else if (const int month = monthNumber(part))
            namedMonth = month;  // the last one, since "mar" is also a Spanish Tuesday
        else if (fillers.contains(part))
            continue;
        else if ((spelling.weekdays = weekdaysOf(part)) == 0)
            return {};
        spelling.isSure = spelling.isSure || (match.capturedLength(1) == 0 && part.size() > 1);
    }
    if (text.endsWith(u'月')) return {};
    // A Spanish Tuesday before a date in figures.
    if (namedMonth == 3 && numbers.size() == 2 && text.contains(u'/')) namedMonth = 0;
    const auto readings = readingsOf(numbers, namedMonth, text.contains(dotted), text.contains(u'月'));
    if (!readings) return {};
    spelling.readings = *readings;
    spelling.isSure = spelling.isSure || spelling.hasYear() || text.contains(u'月');
    return spelling;
}

std::optional<QTime> timeIn(const QString& cell) {
    static const QRegularExpression time(
        uR"((?:^(\d\d?)(?:[:.h]?(\d\d))?|[t\s](\d\d?):(\d\d))(?::\d\d(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?|h|uhr)?\s*(?:z|utc|gmt)?\s?(?:[+-]\d\d:?\d\d)?$)"_qs);
    const QRegularExpressionMatch match = time.match(folded(cell.left(60)));
    if (!match.hasMatch()) return {};
    int hour = (match.captured(1) + match.captured(3)).toInt();
    if (match.capturedLength(5) > 0) hour = hour % 12 + (match.captured(5) == u"p" ? 12 : 0);
    const QTime read(hour == 24 ? 0 : hour, (match.captured(2) + match.captured(4)).toInt());
    return read.isValid() ? std::optional(read) : std::nullopt;
}

std::optional<std::pair<QTime, QTime>> timesIn(const QString& cell) {
    static const QString one = uR"((\d\d?(?:[:.]?\d\d)?(?: ?[ap]m)?))"_qs;
    static const QRegularExpression range(uR"((?<![\d-]))"_qs + one + uR"( ?(?:[-–—~]|to|bis|a) ?)"_qs + one +
                                          uR"((?![\d-]))"_qs);
    const QRegularExpressionMatch match = range.match(folded(cell.left(200)));
    const std::optional<QTime> start = timeIn(match.captured(1));
    const std::optional<QTime> end = timeIn(match.captured(2));
    return start && end ? std::optional(std::pair{*start, *end}) : std::nullopt;
}

}  // namespace rosterfront
