#include "files/layout/listed_days.h"

#include "files/layout/grid_dates.h"
#include "files/tables/number_cells.h"

namespace rosterfront {
namespace {

/// Under its heading, a week may have any letters before its number.
int numberOfWeek(QString text) {
    return text.removeIf([](QChar c) { return !c.isDigit(); }).right(2).toInt();
}

}  // namespace

ListedDays::ListedDays(const Table& table, const ListColumns& columns, const DateContext& context)
    : columns_(columns) {
    constexpr unsigned monday = 1;
    constexpr unsigned sunday = 1U << 6;
    if (!columns.hasWeekdays && columns.daysPerNumber == 0) return;
    const int days = columns.groups.front().date;
    const std::span<const TableRow> body(columns.header ? columns.header + 1 : table.rows.data(),
                                         table.rows.data() + table.rows.size());
    unsigned weekdays = columns.daysPerNumber == 1 ? 0 : monday;
    if (columns.hasWeekdays) {
        const auto first =
            std::ranges::find_if(body, [&](const TableRow& row) { return weekdayNumber(row[days]) > 0; });
        if (first == body.end()) return;
        // Someone's first duty may be on any day.
        if (weekdayNumber((*first)[days]) == Qt::Sunday) weekdays = sunday;
        firstNumber_ = numberOfWeek((*first)[columns.week]);
    } else {
        firstNumber_ = std::numeric_limits<int>::max();
        for (const TableRow& row : body)
            if (!row[days].isEmpty()) firstNumber_ = std::min(firstNumber_, numberOfDayOrWeek(row[days]));
    }
    start_ = Pointing(table.inquiry).start();
    if (start_.isNull())
        start_ =
            askForFirstDay(table, columns.header ? *columns.header : table.rows.front(), context, weekdays);
}

QString ListedDays::wholeDate(const TableRow& row, const QString& text) const {
    if (const qint64 days = columns_.daysPerNumber;
        days > 0 && (text == u"0" || numberOfDayOrWeek(text) > 0)) {
        const QDate first = start_.addDays(days * (numberOfDayOrWeek(text) - firstNumber_));
        return first.toString(Qt::ISODate) + u" – "_qs + first.addDays(days - 1).toString(Qt::ISODate);
    }
    if (const int weekday = columns_.hasWeekdays ? weekdayNumber(text) : 0; weekday > 0) {
        const qint64 weeks = numberOfWeek(row[columns_.week]) - firstNumber_;
        const int days = (weekday + 7 - start_.dayOfWeek()) % 7;
        return start_.addDays(7 * weeks + days).toString(Qt::ISODate);
    }
    const QString named = withoutZeroDecimal(row[columns_.month]);
    const QString day = withoutZeroDecimal(text);
    const int month = named.toInt() > 0 ? named.toInt() : monthNumber(named, Languages::All);
    if (month == 0 || day.toInt() == 0) return text;
    return u"%1.%2.%3"_qs.arg(day, QString::number(month), withoutZeroDecimal(row[columns_.year]));
}

}  // namespace rosterfront
