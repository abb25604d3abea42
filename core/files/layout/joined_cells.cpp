#include "files/layout/joined_cells.h"

#include <QRegularExpression>
#include <QSet>

#include "files/codes/legend.h"
#include "files/layout/column_facts.h"
#include "files/tables/date_cells.h"

namespace rosterfront {
namespace {

/// Dates take long to read, and a table with more cells to look at is a program's export.
constexpr qsizetype mostTextsParted = 5000;
constexpr int mostDateColumns = 4;

struct Parts {
    /// Empty if the cell starts with no day.
    QString day{};
    QString rest{};
};

bool namesDay(const QString& text) {
    if (isWeekday(text)) return text.size() > 2 || text.front().unicode() > 0x2000;
    if (numberAfter(Word::DayShift, text)) return text.size() > 3;
    const std::optional<DateSpelling> date = dateSpellingOf(text);
    return date && date->isSure && date->hasMonth() && text.toInt() == 0;
}

Parts partsOf(const QString& text) {
    static const QRegularExpression boundary(uR"([\s_,:-]+|(?=[(（])|(?<=\p{Ll})(?=\p{Lu}))"_qs);
    static const QRegularExpression bracketed(uR"(^[(（]([^()]*)[)）]$)"_qs);
    if (namesDay(text.simplified())) return {text.simplified()};
    if (text.size() > 80 || dateSpellingOf(text) || (holdsDate(text) && !timeIn(endsOf(text).second)))
        return {};
    Parts parts;
    for (const QRegularExpressionMatch& gap : boundary.globalMatch(text)) {
        const QString day = text.left(gap.capturedStart()).simplified();
        const QString rest = text.mid(gap.capturedEnd()).replace(bracketed, uR"(\1)"_qs);
        const bool isOneFigure = gap.captured() == u"-" && day.contains(u'-') && !rest.contains(u':');
        const bool saysMore =
            !rest.isEmpty() && (rest.front().isLetter() || (onlyTimesIn(rest) && !isOneFigure));
        if (saysMore && gap.capturedStart() <= 40 && namesDay(day) && wholeDatesIn(rest).isEmpty())
            parts = {day, rest};
    }
    return parts;
}

/// Under weekdays, a number will do for the day.
Parts partsInCalendar(const QString& text) {
    const QString first = text.section(u'\n', 0, 0);
    return dateSpellingOf(first) ? Parts{first, text.section(u'\n', 1)} : Parts{};
}

class DayParter {
public:
    DayParter(Table& table, QHash<QString, Parts>& known) : table_(table), known_(known) {}

    void run() {
        const bool isShort = std::ssize(table_.rows) <= mostTextsParted;
        bool isCalendar = false;
        for (TableRow& row : std::exchange(table_.rows, {})) {
            TableRow rest{row.line, {}};
            if (isCalendar && isShort && !row.withBreaks.isEmpty()) partCalendarRow(row, rest);
            if (rest.width() == 0 && table_.rows.size() < 100) partHeader(row, rest);
            isCalendar = isCalendar || (table_.rows.size() < 100 && row.width() < 30 &&
                                        std::ranges::count_if(row.cells, isWeekday) >= 5);
            table_.rows.push_back(std::move(row));
            if (rest.width() > 0) table_.rows.push_back(std::move(rest));
        }
        for (int column = 0; isShort && column < mostDateColumns; ++column) partColumn(column);
    }

private:
    Parts partsAt(const TableRow& row, int column) {
        const QString text = row[column];
        if (text.size() < 2 || (known_.size() >= mostTextsParted && !known_.contains(text))) return {};
        if (!known_.contains(text)) known_[text] = partsOf(text);
        return known_[text];
    }

    static void keepDay(TableRow& row, int column, const QString& day) {
        row.withBreaks.remove(column);
        row.cells[column] = day;
    }

    /// Three in four are days, they are not all the same, and some say more.
    static bool areJoinedDays(const std::vector<Parts>& parts, qsizetype filled) {
        QSet<QString> days;
        qsizetype count = 0;
        qsizetype weekdays = 0;
        qsizetype joined = 0;
        for (const Parts& one : parts) {
            if (one.day.isEmpty()) continue;
            days.insert(one.day);
            ++count;
            weekdays += int{isWeekday(one.day)};
            joined += int{!one.rest.isEmpty()};
        }
        // Beside a date, "Sam, Ali" is no Saturday.
        return days.size() >= 3 && 4 * count >= 3 * filled && joined > 0 &&
               (weekdays == 0 || weekdays == count);
    }

    /// Otherwise what follows the days is only remarks.
    static bool tellsShifts(const std::vector<Parts>& parts) {
        return std::ranges::adjacent_find(parts, [](const Parts& one, const Parts& next) {
                   return !one.rest.isEmpty() && !next.rest.isEmpty() && one.day == next.day &&
                          one.rest != next.rest;
               }) != parts.end();
    }

    static void partCalendarRow(TableRow& row, TableRow& rest) {
        std::vector<Parts> parts;
        for (int column = 0; column < std::min(row.width(), 30); ++column)
            parts.push_back(partsInCalendar(row.withBreaks.value(column, row[column])));
        // A start and an end may have a line each.
        const auto hasWords = [](const Parts& one) {
            return std::ranges::any_of(one.rest, [](QChar c) { return c.isLetter(); }) &&
                   !isWeekday(one.rest);
        };
        const auto days = std::ranges::count_if(parts, [](const Parts& one) { return !one.day.isEmpty(); });
        if (days < row.filledCells() || std::ranges::none_of(parts, hasWords)) return;
        for (int column = 0; column < std::ssize(parts); ++column) {
            if (parts[column].rest.isEmpty()) continue;
            keepDay(row, column, parts[column].day);
            rest.set(column, parts[column].rest);
        }
    }

    void partHeader(TableRow& row, TableRow& rest) {
        // The middle of a header of days is a day.
        if (row.width() < 4 ||
            (partsAt(row, row.width() / 2).day.isEmpty() && partsAt(row, row.width() / 2 + 1).day.isEmpty()))
            return;
        std::vector<Parts> parts;
        parts.reserve(row.width());
        for (int column = 0; column < row.width(); ++column) parts.push_back(partsAt(row, column));
        if (!areJoinedDays(parts, row.filledCells() - 2)) return;
        const bool keepsRest = tellsShifts(parts);
        const auto headsFigures = [](const Parts& one) { return mayHaveWord(Word::Hours, one.rest); };
        if (!keepsRest && std::ranges::any_of(parts, headsFigures)) return;
        for (int column = 0; column < row.width(); ++column) {
            if (parts[column].rest.isEmpty()) continue;
            keepDay(row, column, parts[column].day);
            if (keepsRest) rest.set(column, parts[column].rest);
        }
    }

    void partColumn(int column) {
        const auto isDay = [&](const TableRow& row) { return !partsAt(row, column).day.isEmpty(); };
        if (std::ranges::none_of(table_.head().first(std::min<std::size_t>(table_.rows.size(), 20)), isDay))
            return;
        std::vector<Parts> parts;
        qsizetype filled = 0;
        int width = 0;
        for (const TableRow& row : table_.rows) {
            parts.push_back(partsAt(row, column));
            filled += int{!row[column].isEmpty()};
            width = std::max(width, row.width());
        }
        if (!areJoinedDays(parts, filled - 2)) return;
        const bool hasShifts = tellsShifts(parts) && width < 200;
        // Where several columns have names, those are the shifts, and the times only a remark.
        for (std::size_t at = 0; at < parts.size(); ++at) {
            if (parts[at].rest.isEmpty()) continue;
            keepDay(table_.rows[at], column, parts[at].day);
            if (hasShifts || (width == 2 && onlyTimesIn(parts[at].rest)))
                table_.rows[at].set(width, parts[at].rest);
        }
    }

    Table& table_;
    /// Of all the sheets.
    QHash<QString, Parts>& known_;
};

}  // namespace

void partDaysFromRest(std::span<Table> tables) {
    QHash<QString, Parts> known;
    for (Table& table : tables) DayParter(table, known).run();
}

}  // namespace rosterfront
