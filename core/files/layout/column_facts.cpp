#include "files/layout/column_facts.h"

#include <QRegularExpression>
#include <QSet>

#include "files/tables/calendar_names.h"
#include "files/tables/number_cells.h"

namespace rosterfront {

QStringList datesListedIn(QString cell) {
    // "4 and 5 July" has the month once.
    static const QRegularExpression daysOfMonth(
        uR"(^(\d\d?\.?(?:(?:, | ?& ?| (?:and|und|en?|y|et|и) )\d\d?\.?)+)([/.]\d.*| \p{L}{2}.*)$)"_qs);
    static const QRegularExpression day(uR"(\d+)"_qs);
    if (const QRegularExpressionMatch days = daysOfMonth.match(cell.left(200)); days.hasMatch()) {
        QStringList dates;
        for (const QRegularExpressionMatch& one : day.globalMatch(days.captured(1)))
            dates << one.captured() + days.captured(2);
        if (dateSpellingOf(dates.front()).value_or(DateSpelling{}).hasMonth()) return dates;
    }
    // "Monday, 1 March" and "March 1, 2027" have commas too.
    const auto isDate = [](const QString& part) {
        const std::optional<DateSpelling> date = dateSpellingOf(endsOf(part.trimmed()).first);
        return date && date->hasMonth() && (date->isSure || part.contains(u'/'));
    };
    if (cell.contains(u',') && std::ranges::all_of(cell.split(u',').mid(0, 2), isDate))
        cell.replace(u',', u';');
    return cell.replace(u'\n', u';').split(u';');
}

bool holdsDate(const QString& cell) {
    const std::optional<DateSpelling> date = dateSpellingOf(endsOf(datesListedIn(cell).front()).first);
    return date && date->hasMonth() && (date->isSure || cell.contains(u'/') || cell.endsWith(u'.'));
}

int secondsIn(QString hours) {
    if (hours.contains(u':')) return timeIn(hours).value_or(QTime(0, 0)).msecsSinceStartOfDay() / 1000;
    const double number = hours.replace(u',', u'.').toDouble();
    return number > 0 && number <= 24 ? 60 * qRound(60 * number) : 0;
}

DateOrder likelierOrder(std::span<const TableRow> rows, int width) {
    int forDayFirst = 0;
    for (const TableRow& row : rows)
        for (const QString& cell : row.cells.mid(0, width))
            if (const auto date =
                    cell.count(u'/') + cell.count(u'-') == 2 ? dateSpellingOf(cell) : std::nullopt)
                forDayFirst += int{date->readings[1].month > 12} - int{date->readings[0].month > 12};
    return forDayFirst < 0 ? DateOrder::MonthFirst : DateOrder::DayFirst;
}

ColumnFacts factsOfColumn(std::span<const TableRow> rows, int column, DateOrder order,
                          const Likeness& likeness) {
    ColumnFacts facts;
    QString last;
    for (const TableRow& row : rows) {
        const QString cell = row[column];
        const DateParts parts =
            dateSpellingOf(cell).value_or(DateSpelling{}).readings[static_cast<int>(order)];
        facts.days.emplace_back(parts.year, parts.month, parts.day);
        if (cell.isEmpty() || row.filledCells() == 1) continue;
        const std::optional<QTime> clock = timeOfDayIn(cell);
        ++facts.filled;
        facts.texts.insert(cell);
        facts.runs += int{cell != std::exchange(last, cell)};
        facts.away += cell.front().isLetter() && (likeness.isOff(cell) || likeness.isAbsence(cell)) ? 1 : 0;
        facts.ticks += isTick(cell) || cell == u"0" || cell == u"-" || isWord(Word::No, cell) ? 1 : 0;
        facts.weekdays += weekdayNumber(cell) > 0 ? 1 : 0;
        const int number = withoutZeroDecimal(cell).toInt();
        facts.dayNumbers += number >= 1 && number <= 31 ? 1 : 0;
        facts.dates += holdsDate(cell) ? 1 : 0;
        facts.clocks += clock && (cell.contains(u':') || cell.back().isLetter() || holdsDate(cell)) ? 1 : 0;
        facts.roundClocks += clock && clock->minute() % 15 == 0 ? 1 : 0;
        facts.person += isWeekday(cell) ? 0 : likeness.toPerson(cell);
        facts.lastFilled = static_cast<int>(&row - rows.data());
        facts.code += likeness.isFigure(cell) ? 0 : likeness.toCode(cell);
    }
    for (double* share : {&facts.dates, &facts.clocks, &facts.roundClocks, &facts.person, &facts.code,
                          &facts.away, &facts.ticks, &facts.weekdays, &facts.dayNumbers})
        *share /= std::max(1, facts.filled);
    // One may be called Friday in some language, but not all.
    if (facts.weekdays >= 0.5) facts.person = 0;
    facts.different = static_cast<int>(facts.texts.size());
    return facts;
}

}  // namespace rosterfront
