#include "files/date_cells.h"

#include <QRegularExpression>
#include <array>
#include <optional>
#include <set>

#include "files/file_text.h"
#include "files/vocabulary.h"

namespace rosterfront {
namespace {

/// What a cell means if the day, the month or the year comes first. Impossible dates are null.
using DateReadings = std::array<QDate, 3>;

QDate dateFrom(const QString& year, int month, const QString& day) {
    if (year.size() != 2 && year.size() != 4) return {};
    const QDate date(year.toInt() + (year.size() == 2 ? 2000 : 0), month, day.toInt());
    return date.year() >= 1900 && date.year() < 3000 ? date : QDate();
}

DateReadings beyondDoubt(QDate date) {
    return {date, date, date};
}

std::optional<DateReadings> readingsOfParts(const QStringList& numbers, int namedMonth, bool dotted) {
    if (std::ranges::any_of(numbers, [](const QString& n) { return n.size() == 3 || n.size() > 4; }))
        return {};
    if (numbers.size() == 2 && namedMonth > 0) {
        const bool yearFirst = numbers[0].size() == 4;
        return beyondDoubt(dateFrom(numbers[yearFirst ? 0 : 1], namedMonth, numbers[yearFirst ? 1 : 0]));
    }
    if (numbers.size() != 3) return {};
    const QDate dayFirst = dateFrom(numbers[2], numbers[1].toInt(), numbers[0]);
    const QDate yearFirst = dateFrom(numbers[0], numbers[1].toInt(), numbers[2]);
    if (numbers[0].size() == 4) return beyondDoubt(yearFirst);
    if (dotted) return beyondDoubt(dayFirst);
    return DateReadings{dayFirst, dateFrom(numbers[2], numbers[0].toInt(), numbers[1]), yearFirst};
}

std::optional<DateReadings> readingsOf(const QString& cell) {
    static const QRegularExpression timeOrWeekday(
        uR"((t|\s)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([ap]\.?m\.?)?\s*(z|utc|gmt)?([+-]\d\d(:?\d\d)?)?$)"
        uR"(|(星期|周|週)[一二三四五六日天])"_qs);
    static const QRegularExpression serial(uR"(^([3-7]\d{4})([.,]0+)?$)"_qs);
    static const QRegularExpression compact(uR"(^((?:19|20)\d\d)(\d\d)(\d\d)$)"_qs);
    static const QRegularExpression token(uR"(([0-9]+)|\p{L}+)"_qs);
    static const QRegularExpression dotted(uR"(\d\. ?\d+\.)"_qs);
    static const QStringList fillers = u"st nd rd th of de del 年 月 日"_qs.split(u' ');
    if (cell.size() < 5 || cell.size() > 60) return {};
    const QString text = folded(cell).remove(timeOrWeekday);
    if (const auto match = serial.match(text); match.hasMatch())
        return beyondDoubt(QDate(1899, 12, 30).addDays(match.captured(1).toInt()));
    if (const auto match = compact.match(text); match.hasMatch())
        return beyondDoubt(dateFrom(match.captured(1), match.captured(2).toInt(), match.captured(3)));

    QStringList numbers;
    int namedMonth = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        const QString part = match.captured();
        if (match.capturedLength(1) > 0)
            numbers << part;
        else if (const int month = monthNumber(part))
            namedMonth = month;  // the last one, since "mar" is also a Spanish Tuesday
        else if (!fillers.contains(part) && !isWeekday(part))
            return {};
    }
    return readingsOfParts(numbers, namedMonth, text.contains(dotted));
}

/// Higher is more likely.
std::array<int, 3> likelihoodOf(const std::vector<QDate>& dates, DateRange expected) {
    const std::set<QDate> all(dates.begin(), dates.end());
    std::array<int, 3> counts{};
    for (QDate date : dates) {
        if (date.isNull()) continue;
        ++counts[0];
        counts[1] += expected.contains(date);
        counts[2] += all.contains(date.addDays(1));
    }
    return counts;
}

void requireDistinctDates(const Table& table, const std::vector<DateCell>& cells,
                          const std::vector<QDate>& dates) {
    std::map<QDate, const DateCell*> seen;
    for (std::size_t at = 0; at < cells.size(); ++at) {
        const auto& [row, column, text] = cells[at];
        if (dates[at].isNull())
            throw table.error(*row, column, FileText::tr("The date %1 is impossible.").arg(inQuotes(text)));
        const DateCell* first = seen.try_emplace(dates[at], &cells[at]).first->second;
        if (first == &cells[at]) continue;
        const QString other =
            first->row == row ? FileText::tr("column %1").arg(first->column) : linePlace(first->row->line);
        throw table.error(*row, column,
                          FileText::tr("The date %1 is repeated: %2 has it too.").arg(inQuotes(text), other));
    }
}

}  // namespace

bool looksLikeDate(const QString& cell) {
    return readingsOf(cell).has_value();
}

std::vector<QDate> readDates(const Table& table, const std::vector<DateCell>& cells, DateRange expected) {
    std::array<std::vector<QDate>, std::tuple_size_v<DateReadings>> orders;
    for (const auto& [row, column, text] : cells) {
        const std::optional<DateReadings> readings = readingsOf(text);
        if (!readings)
            throw table.error(*row, column,
                              text.isEmpty()
                                  ? FileText::tr("The date is missing.")
                                  : FileText::tr("%1 is not a date such as 2027-03-31.").arg(inQuotes(text)));
        for (std::size_t order = 0; order < orders.size(); ++order)
            orders[order].push_back((*readings)[order]);
    }
    const auto likelihood = [&](const std::vector<QDate>& dates) { return likelihoodOf(dates, expected); };
    const std::vector<QDate>& best = *std::ranges::max_element(orders, {}, likelihood);
    requireDistinctDates(table, cells, best);
    for (const std::vector<QDate>& other : orders) {
        if (other == best || likelihood(other) != likelihood(best)) continue;
        const auto [one, another] = std::ranges::mismatch(best, other);
        const DateCell& cell = cells[one - best.begin()];
        throw table.error(
            *cell.row, cell.column,
            FileText::tr("The date %1 could be %2 or %3. Write it in one of these ways.")
                .arg(inQuotes(cell.text), one->toString(Qt::ISODate), another->toString(Qt::ISODate)));
    }
    return best;
}

}  // namespace rosterfront
