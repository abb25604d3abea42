#include "files/tables/title_date.h"

#include <QRegularExpression>

namespace rosterfront {
namespace {

/// Takes from the text what is still missing.
void complete(TitleDate& title, const QString& text) {
    static const QRegularExpression yearAndMonth(
        uR"((?<!\d)(?<!\d[./-])((?:19|20)\d\d) ?[-/.年_] ?(\d\d?)(?!\d))"_qs);
    static const QRegularExpression monthAndYear(
        uR"((?<![\d/.-])(?:\d\d?\.)?(\d\d?) ?[-/.] ?(?:19|20)\d\d(?!\d))"_qs);
    static const QRegularExpression token(uR"((?<!\d)((?:19|20)\d\d)(?!\d)|(\d\d?)月|\p{L}+)"_qs);
    auto& [year, month, namesSeveralMonths] = title;
    int named = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        if (year == 0) year = match.captured(1).toInt();
        const int number =
            match.capturedLength(2) > 0 ? match.captured(2).toInt() : monthNumber(match.captured());
        if (number > 0 && named > 0 && number != named && month == 0) namesSeveralMonths = true;
        if (named == 0) named = number;
    }
    if (named == 0) named = yearAndMonth.match(text).captured(2).toInt();
    if (named == 0) named = monthAndYear.match(text).captured(1).toInt();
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

}  // namespace

TitleDate titleAbove(const Table& table, const TableRow& row, const TableRow* first) {
    constexpr std::ptrdiff_t mostTitleRows = 6;
    constexpr qsizetype longestTitle = 2000;
    const std::ptrdiff_t count = std::min(mostTitleRows, &row - (first ? first : table.rows.data()));
    QStringList texts{row[0]};
    // Between blocks, a row with many cells is somebody's, who may be called May.
    for (std::ptrdiff_t up = 1; up <= count && !(first && (&row - up)->filledCells() > 4); ++up)
        texts << (&row - up)->text();
    for (QString& text : texts) text = withoutStamps(text.left(longestTitle));

    TitleDate title;
    for (const QString& text : texts) complete(title, withoutLoneDate(text));
    for (const QString& text : texts) complete(title, text);
    if (!first) complete(title, table.sheet.left(longestTitle));
    return title;
}

}  // namespace rosterfront
