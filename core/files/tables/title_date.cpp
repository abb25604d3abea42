#include "files/tables/title_date.h"

#include <QRegularExpression>

#include "files/tables/date_spelling.h"

namespace rosterfront {
namespace {

/// Takes from the text what is still missing.
void complete(TitleDate& title, const QString& text, Languages languages) {
    static const QRegularExpression yearAndMonth(
        uR"((?<!\d)(?<!\d[./-])((?:19|20)\d\d) ?[-/.年_] ?(\d\d?)(?!\d))"_qs);
    static const QRegularExpression monthAndYear(
        uR"((?<![\d/.-])(?:\d\d?\.)?(\d\d?) ?[-/._] ?(?:19|20)\d\d(?!\d))"_qs);
    static const QRegularExpression token(
        uR"((?<!\d)((?:19|20)\d\d|25[5-9]\d)(?!\d)|(\d\d?) ?[月월]|[\p{L}\p{M}]+)"_qs);
    static const QRegularExpression compact(uR"((?<!\d)(20[1-4]\d)(0[1-9]|1[0-2])(?!\d))"_qs);
    auto& [year, month, isStart] = title;
    int named = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        if (year == 0) year = match.captured(1).toInt() - (match.captured(1).startsWith(u"25") ? 543 : 0);
        // Short words are a month in one language or another.
        const bool isShort = languages == Languages::All && match.capturedLength() < 5 &&
                             match.captured().front().unicode() < 0x250;
        const int number = match.capturedLength(2) > 0
                               ? match.captured(2).toInt()
                               : monthNumber(match.captured(), isShort ? Languages::Common : languages);
        if (number > 0 && named > 0 && number != named && month == 0) isStart = true;
        if (named == 0) named = number;
    }
    if (named == 0) named = yearAndMonth.match(text).captured(2).toInt();
    if (named == 0) named = monthAndYear.match(text).captured(1).toInt();
    if (const auto both = compact.match(text); named == 0 && year == 0 && both.hasMatch()) {
        year = both.captured(1).toInt();
        named = both.captured(2).toInt();
    }
    if (month == 0 && named <= 12) month = named;
}

const QRegularExpression& wholeDate() {
    static const QRegularExpression date(
        uR"((?<!\d)(?:\d\d?([./-]) ?\d\d?\1 ?(?:\d{4}|\d\d)|\d{4}[-/.年]\d\d?[-/.月]\d\d?日?|)"
        uR"(\d\d?(?:\.|st|nd|rd|th)?[ -](?:de )?\p{L}{3,}\.?[ -](?:de )?\d{4}|\p{L}{3,}\.? \d\d?, \d{4})(?!\d))"_qs);
    return date;
}

/// Without "printed on 15 March 2027" and the like.
QString withoutStamps(const QString& text) {
    QString rest;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& date : wholeDate().globalMatch(text)) {
        const QString before = text.mid(done, date.capturedStart() - done);
        rest += hasWord(Word::Stamp, before.right(24)) ? before : before + date.captured();
        done = date.capturedEnd();
    }
    return rest + text.mid(done);
}

/// A single day that starts nothing may be a stamp without its word.
QString withoutLoneDate(QString text) {
    const bool startsPeriod = hasWord(Word::From, text) || hasWord(Word::Week, text);
    const QRegularExpressionMatch date = wholeDate().match(text);
    return startsPeriod || wholeDate().match(text, date.capturedEnd()).hasMatch() ? text
                                                                                  : text.remove(wholeDate());
}

std::optional<TitleDate> startIn(const QString& text, int firstDay) {
    for (const QString& date : wholeDatesIn(text)) {
        // In a band of months, only the first one counts.
        TitleDate before;
        complete(before, text.left(text.indexOf(date)), Languages::Common);
        if (before.isStart) return {};
        for (const DateParts& parts : dateSpellingOf(date).value_or(DateSpelling{}).readings)
            if (parts.day == firstDay && parts.year >= 1900 &&
                QDate::isValid(parts.year, parts.month, parts.day))
                return TitleDate{parts.year, parts.month, true};
    }
    return {};
}

constexpr qsizetype longestTitle = 2000;

/// Of months or the numbers of weeks, or one text that is merged across. Each cell is there once.
bool isBand(const QStringList& cells) {
    const auto count = [&](auto holds) { return std::ranges::count_if(cells, holds); };
    return count([](const QString& cell) { return !cell.isEmpty(); }) == 1 ||
           count([](const QString& cell) { return monthNumber(cell) > 0; }) > 2 ||
           count([](const QString& cell) { return cell.toInt() > 0; }) > 20;
}

}  // namespace

QStringList wholeDatesIn(const QString& text) {
    QStringList dates;
    for (const QRegularExpressionMatch& date :
         wholeDate().globalMatch(withoutStamps(text.left(longestTitle))))
        dates << date.captured();
    return dates;
}

TitleDate titleIn(QStringList texts, int firstDay) {
    for (QString& text : texts) text = withoutStamps(text.left(longestTitle));
    TitleDate title;
    for (const bool withLoneDates : {false, true}) {
        for (const QString& whole : texts) {
            const QString text = withLoneDates ? whole : withoutLoneDate(whole);
            if (title.month == 0 && firstDay > 0) title = startIn(text, firstDay).value_or(title);
            complete(title, text, Languages::Common);
        }
    }
    for (const QString& text : texts)
        if (title.month == 0) complete(title, text, Languages::All);
    return title;
}

TitleDate titleAbove(const Table& table, const TableRow& row, const TableRow* first, int firstDay) {
    constexpr std::ptrdiff_t mostTitleRows = 8;
    const std::ptrdiff_t count = std::min(mostTitleRows, &row - (first ? first : table.rows.data()));
    QStringList texts{row[0]};
    for (std::ptrdiff_t up = 1; up <= count; ++up) {
        QStringList cells = (&row - up)->cells;
        const auto weekdays =
            std::ranges::count_if(cells, [](const QString& cell) { return weekdaysOf(cell) != 0; });
        const bool hasWeekdays = weekdays >= 5 && 4 * weekdays >= 3 * (&row - up)->filledCells();
        cells.removeDuplicates();
        // Weekdays may read as months. Between blocks, a row with many cells is somebody's, who may be called
        // May.
        if (hasWeekdays && (!first || up <= 2))
            cells.removeIf([](const QString& cell) { return weekdaysOf(cell) != 0; });
        else if (first && (&row - up)->filledCells() > 4 && !isBand(cells))
            break;
        texts << cells.join(u' ').simplified();
    }
    TitleDate title = titleIn(texts, firstDay);
    if (first || (title.month != 0 && title.year != 0)) return title;
    const TitleDate ofSheet = titleIn({table.sheet}, firstDay);
    if (title.month == 0)
        return {title.year != 0 ? title.year : ofSheet.year, ofSheet.month, ofSheet.isStart};
    return {ofSheet.year, title.month, title.isStart};
}

}  // namespace rosterfront
