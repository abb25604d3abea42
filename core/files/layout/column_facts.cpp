#include "files/layout/column_facts.h"

#include <QSet>

#include "files/tables/calendar_names.h"
#include "files/tables/date_spelling.h"

namespace rosterfront {

bool holdsDate(const QString& cell) {
    const std::optional<DateSpelling> date = dateSpellingOf(endsOf(cell.section(u';', 0, 0)).first);
    return date && date->hasMonth() && (date->isSure || cell.contains(u'/') || cell.endsWith(u'.'));
}

ColumnFacts factsOfColumn(std::span<const TableRow> rows, int column, const Likeness& likeness) {
    ColumnFacts facts;
    QSet<QString> texts;
    for (const TableRow& row : rows) {
        const QString cell = row[column];
        const DateParts parts = dateSpellingOf(cell).value_or(DateSpelling{}).readings[0];
        facts.days.emplace_back(parts.year, parts.month, parts.day);
        if (cell.isEmpty() || row.filledCells() == 1) continue;
        const std::optional<QTime> clock = timeOfDayIn(cell);
        ++facts.filled;
        texts.insert(cell);
        facts.dates += holdsDate(cell) ? 1 : 0;
        facts.clocks += clock && (cell.contains(u':') || cell.back().isLetter() || holdsDate(cell)) ? 1 : 0;
        facts.roundClocks += clock && clock->minute() % 15 == 0 ? 1 : 0;
        facts.person += isWeekday(cell) ? 0 : likeness.toPerson(cell);
        facts.lastFilled = static_cast<int>(&row - rows.data());
        facts.code += likeness.isFigure(cell) ? 0 : likeness.toCode(cell);
    }
    for (double* share : {&facts.dates, &facts.clocks, &facts.roundClocks, &facts.person, &facts.code})
        *share /= std::max(1, facts.filled);
    facts.different = static_cast<int>(texts.size());
    return facts;
}

}  // namespace rosterfront
