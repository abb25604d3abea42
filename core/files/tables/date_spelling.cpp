#include "files/tables/date_spelling.h"

#include <QRegularExpression>

#include "files/tables/calendar_names.h"
#include "files/tables/cell_formats.h"
#include "files/tables/vocabulary.h"

namespace rosterfront {
namespace {

int yearOf(const QString& digits) {
    int year = digits.toInt() + (digits.size() == 2 ? 2000 : 0);
    if (year >= 2540 && year < 2640) year -= 543;  // the Thai calendar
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

/// The figures and the names in a date.
struct DateWords {
    QStringList numbers{};
    int month = 0;
    unsigned weekdays = 0;
    bool hasWord = false;

    /// Of two names, the month's is the one that can be nothing else, or the last: "mar" is also a Tuesday.
    bool add(const QString& name, Languages languages) {
        const int named = monthNumber(name, languages);
        const unsigned days =
            languages == Languages::All ? likelyWeekdaysOf(name) : weekdaysOf(name, languages);
        if (named > 0 && (days == 0 || languages == Languages::Common || weekdays != 0)) {
            if (month > 0) weekdays = weekdaysOfMonthName_;
            month = named;
            weekdaysOfMonthName_ = weekdaysOf(name);
        } else if (days != 0) {
            weekdays = days;
            otherwiseMonth_ = named;
        } else {
            return false;
        }
        hasWord = hasWord || name.size() > 1;
        return true;
    }

    /// A day and a year with a name between them.
    void settle() {
        if (month == 0 && otherwiseMonth_ > 0 && numbers.size() == 2 && numbers.join(QString()).size() > 4) {
            month = otherwiseMonth_;
            weekdays = 0;
        }
    }

private:
    unsigned weekdaysOfMonthName_ = 0;
    int otherwiseMonth_ = 0;
};

std::optional<DateWords> dateWordsIn(const QString& text) {
    static const QRegularExpression token(
        uR"(([0-9]+)|(?<=[0-9])[年月日号號년월일]|(?:星期|周|週).|[\p{L}\p{M}]+)"_qs);
    static const QStringList fillers = u"st nd rd th er of de del г 年 月 日 号 號 년 월 일"_qs.split(u' ');
    QList<QRegularExpressionMatch> tokens;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) tokens << match;
    DateWords words;
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const QString part = tokens[at].captured();
        const qsizetype start = tokens[at].capturedStart();
        if (tokens[at].capturedLength(1) > 0) {
            words.numbers << part;
            continue;
        }
        // "1 月" is a Japanese Monday, and "1月" January.
        const bool marksFigure =
            part.size() > 1 || part[0].unicode() < 0x3000 || (start > 0 && text[start - 1].isDigit());
        if (marksFigure && fillers.contains(part) && (at > 0 || part.size() == 1)) continue;
        const qsizetype end = tokens[at].capturedEnd();
        const bool touchesFigure =
            (start > 0 && text[start - 1].isDigit()) || (end < text.size() && text[end].isDigit());
        if (part.size() == 1 && part[0].unicode() < 0x250 && touchesFigure &&
            weekdaysOf(part, Languages::Common) == 0)
            return {};
        // Names such as "segunda-feira" and "thứ 2" have several parts.
        qsizetype last = std::min(at + 2, tokens.size() - 1);
        while (last > at && !words.add(text.mid(start, tokens[last].capturedEnd() - start), Languages::All))
            --last;
        if (last == at && !(monthNumber(part) > 0 && words.add(part, Languages::Common)) &&
            !words.add(part, Languages::All))
            return {};
        at = last;
    }
    words.settle();
    return words;
}

}  // namespace

std::optional<DateSpelling> dateSpellingOf(const QString& cell) {
    static const QRegularExpression time(
        uR"((t|\s)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([ap]\.?m\.?)?\s*(z|utc|gmt)?\s?([+-]\d\d(:?\d\d)?)?$)"_qs);
    static const QRegularExpression serial(uR"(^([3-7]\d{4})([.,]\d+)?$)"_qs);
    static const QRegularExpression compact(uR"(^((?:19|20)\d\d)(\d\d)(\d\d)$)"_qs);
    static const QRegularExpression dotted(uR"(\d\. ?\d+\.)"_qs);
    if (cell.size() > 60 || std::ranges::none_of(cell, [](QChar c) { return c.isDigit(); })) return {};

    static const QRegularExpression dayBeforeChineseMonth(uR"(^(\d\d?)[ -](\d\d?)月)"_qs);
    static const QRegularExpression foreignSign(uR"([^\p{L}\p{M}\p{N}\s.,،/()'-])"_qs);
    QString text = folded(cell);
    for (QChar& c : text)
        if (c.isDigit()) c = QChar(u'0' + c.digitValue());
    text.remove(time).replace(dayBeforeChineseMonth, uR"(\1.\2.)"_qs);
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

    static const QRegularExpression monthMark(uR"(\d[月월])"_qs);
    std::optional<DateWords> words = dateWordsIn(text);
    const bool hasMonthMark =
        text.contains(monthMark) || (words && words->numbers.size() > 1 && text.contains(u" 月 "));
    if (!words ||
        (hasMonthMark && words->numbers.size() < 2 + int{text.contains(u'年') || text.contains(u'년')}))
        return {};
    // The name before a date in figures is a weekday, whatever else it might be.
    const bool hasMonthInFigures =
        hasMonthMark || words->numbers.size() == 3 ||
        (words->numbers.size() == 2 && (text.contains(u'/') || text.contains(dotted)) &&
         words->numbers[1].size() <= 2 && !text.front().isDigit());
    if (hasMonthInFigures) words->month = 0;
    const auto readings = readingsOf(words->numbers, words->month, text.contains(dotted), hasMonthMark);
    if (!readings) return {};
    return DateSpelling{*readings, words->weekdays,
                        words->hasWord || hasMonthMark || (*readings)[0].year != 0};
}

std::pair<QString, QString> endsOf(const QString& text) {
    static const QRegularExpression between(uR"(\s+(?:-|to|until|bis|al?|hasta)\s+|[–—~至到]|\.\.)"_qs,
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression day(uR"((?<!\d)\d\d?(?!\d))"_qs);
    static const QRegularExpression bareDay(uR"(^(\d\d?)[.日号]?$)"_qs);
    static const QRegularExpression year(uR"((?:19|20)\d\d)"_qs);
    static const QRegularExpression dateLike(uR"([./\p{L}].*\d|\d.*[./]|\d-\d+ \p{L})"_qs);
    static const QRegularExpression joinedByHyphen(uR"(\p{L}-|-\p{L}|:)"_qs);
    if (text.size() > 120) return {text, text};
    QStringList ends = text.split(between);
    if (ends.size() == 1 && text.count(u'-') == 1 && text.contains(dateLike) &&
        !text.contains(joinedByHyphen))
        ends = text.split(u'-');
    if (ends.size() != 2) return {text, text};
    for (QString& end : ends) end = end.trimmed();
    if (const auto first = bareDay.match(ends[0]); first.hasMatch()) {
        const QRegularExpressionMatch other = day.match(ends[1]);
        ends[0] = QString(ends[1]).replace(other.capturedStart(), other.capturedLength(), first.captured(1));
    } else if (const QString last = ends[1].section(u',', 0, 0); bareDay.match(last).hasMatch()) {
        QRegularExpressionMatch other;
        if (ends[0].lastIndexOf(day, -1, &other) >= 0)
            ends[1] = ends[0].left(other.capturedStart()) + ends[1];
    }
    if (const QString named = year.match(ends[1]).captured();
        !named.isEmpty() && !ends[0].contains(year) && ends[1].endsWith(named))
        ends[0] += (ends[0].endsWith(u'.') ? u""_qs : u" "_qs) + named;
    return {ends[0], ends[1]};
}

std::optional<QTime> timeIn(const QString& cell) {
    static const QRegularExpression time(
        uR"((?:^(\d\d?)(?:[:.h]?(\d\d))?|[t\s](\d\d?):(\d\d))(?::\d\d(?:[.,]\d+)?)?\s*(?:([ap])(?:\.?m\.?)?|h|uhr)?\s*(?:z|utc|gmt)?\s?(?:[+-]\d\d:?\d\d)?$)"_qs);
    static const QRegularExpression serial(uR"(^[3-7]\d{4}[.,](\d{1,20})$)"_qs);
    if (const auto moment = serial.match(cell.left(60)); moment.hasMatch())
        return QTime(0, 0).addSecs(60 * qRound(24 * 60 * QString(u"0."_qs + moment.captured(1)).toDouble()));
    const QRegularExpressionMatch match = time.match(folded(cell.left(60)));
    if (!match.hasMatch()) return {};
    int hour = (match.captured(1) + match.captured(3)).toInt();
    if (match.capturedLength(5) > 0) hour = hour % 12 + (match.captured(5) == u"p" ? 12 : 0);
    const QTime read(hour == 24 ? 0 : hour, (match.captured(2) + match.captured(4)).toInt());
    return read.isValid() ? std::optional(read) : std::nullopt;
}

std::optional<QTime> timeOfDayIn(const QString& cell) {
    static const QRegularExpression late(uR"(^(\d{2,3}):([0-5]\d)$)"_qs);
    const QRegularExpressionMatch match = late.match(cell);
    return match.hasMatch() ? QTime(match.captured(1).toInt() % 24, match.captured(2).toInt()) : timeIn(cell);
}

std::optional<std::pair<QTime, QTime>> timesIn(const QString& cell) {
    static const QString one = uR"((\d\d?(?:[:.h]?\d\d|h)?(?::00)?(?: ?[ap]\.?m\.?|[ap]\b)?))"_qs;
    static const QRegularExpression range(
        uR"((?<![\d-]))"_qs + one + uR"( ?(?:[-–—~〜]|to|bis|a|à|às|至) ?)"_qs + one + uR"((?![\d-]))"_qs);
    const QRegularExpressionMatch match = range.match(folded(cell.left(200)));
    std::optional<QTime> start = timeIn(match.captured(1));
    const std::optional<QTime> end = timeIn(match.captured(2));
    // In "6-8pm", the letters are for both.
    constexpr int halfADay = 12 * 3600;
    if (start && end && match.captured(2).contains(u'p') && match.captured(1).back().isDigit() &&
        !match.captured(1).startsWith(u'0') && start->secsTo(*end) > halfADay)
        start = start->addSecs(halfADay);
    return start && end ? std::optional(std::pair{*start, *end}) : std::nullopt;
}

}  // namespace rosterfront
