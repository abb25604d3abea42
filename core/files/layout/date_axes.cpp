#include "files/layout/date_axes.h"

#include <set>

#include "files/tables/date_cells.h"

namespace rosterfront {
namespace {

/// The same texts come up over and over.
class SpellingCache {
public:
    explicit SpellingCache(const Table& table) : table_(table) {}

    std::optional<DateSpelling> operator()(const QString& cell) {
        if (std::ranges::none_of(cell, [](QChar c) { return c.isDigit(); })) return {};
        if (const auto known = known_.constFind(cell); known != known_.constEnd()) return *known;
        std::optional<DateSpelling> spelling = dateSpellingOf(cell);
        if (spelling && spelling->isSure && spelling->hasMonth() && ++dates_ > mostDateTexts)
            throw tooManyDates(table_);
        return known_[cell] = spelling;
    }

private:
    const Table& table_;
    qsizetype dates_ = 0;
    QHash<QString, std::optional<DateSpelling>> known_;
};

bool isNextDay(const DateSpelling& one, const DateSpelling& next) {
    for (std::size_t order = 0; order < 2; ++order) {
        const int day = one.readings[order].day;
        if (next.readings[order].day == day + 1 || (day >= 28 && next.readings[order].day == 1)) return true;
    }
    return false;
}

/// The positions of the cells that are dates. Those that are not sure count only as a run of days.
std::vector<int> datesAmong(const QStringList& cells, SpellingCache& spellings) {
    std::vector<int> sure;
    std::vector<int> run;
    std::vector<int> longest;
    std::optional<DateSpelling> last;
    for (int at = 0; at < cells.size(); ++at) {
        const std::optional<DateSpelling> spelling = spellings(cells[at]);
        if (!spelling) continue;
        if (spelling->isSure) sure.push_back(at);
        if (last && (!isNextDay(*last, *spelling) || last->hasMonth() != spelling->hasMonth())) run.clear();
        run.push_back(at);
        const std::size_t shortest = spelling->hasMonth() ? 3 : 7;
        if (run.size() > longest.size() && run.size() >= shortest) {
            if (longest.size() + 1 == run.size() && longest.front() == run.front())
                longest.push_back(at);
            else
                longest = run;
        }
        last = spelling;
    }
    return longest.size() > sure.size() ? longest : sure;
}

}  // namespace

std::vector<DateHeader> findDateHeaders(const Table& table,
                                        const std::function<bool(const TableRow&)>& isBody) {
    SpellingCache spellings(table);
    const auto hasYear = [&](const DateHeader& header) {
        return spellings((*header.row)[header.columns.back()]).value().hasYear();
    };
    std::vector<DateHeader> candidates;
    std::size_t most = 0;
    for (const TableRow& row : table.rows) {
        if (candidates.empty() && &row == table.rows.data() + table.head().size()) break;
        if (row.width() < 2 || isBody(row)) continue;
        if (std::vector<int> columns = datesAmong(row.cells, spellings); !columns.empty()) {
            most = std::max(most, columns.size());
            candidates.push_back({&row, std::move(columns)});
        }
    }
    std::vector<DateHeader> headers;
    for (DateHeader& candidate : candidates) {
        // A title has a date or two, and so may the last of stacked weeks.
        const bool goesOn = !headers.empty() && headers.back().columns.size() <= 7 &&
                            candidate.columns.front() == headers.back().columns.front() &&
                            candidate.row > headers.back().row + 1 && candidate.row != &table.rows.back();
        if (candidate.columns.size() < std::min<std::size_t>(most, 3) && !goesOn) continue;
        if (headers.empty() || candidate.row > headers.back().row + 1) {
            headers.push_back(std::move(candidate));
            continue;
        }
        const auto merit = [&](const DateHeader& header) {
            return std::tuple{hasYear(header), header.columns.size(), header.row->columnOf(Word::Name) >= 0};
        };
        if (merit(candidate) >= merit(headers.back())) headers.back() = std::move(candidate);
    }
    return headers;
}

DateColumn findDateColumn(const Table& table) {
    constexpr int mostColumnsBeforeDates = 8;
    SpellingCache spellings(table);
    DateColumn best;
    bool bestHasMonths = false;
    std::set<int> columns;
    for (int column = 0; column < mostColumnsBeforeDates; ++column) columns.insert(column);
    for (const TableRow& row : table.head()) columns.insert(std::max(0, row.columnOf(Word::Date)));
    for (int column : columns) {
        QStringList cells;
        for (const TableRow& row : table.rows) cells << row[column];
        const std::vector<int> dated = datesAmong(cells, spellings);
        // Numbers of rows run like days.
        const bool hasMonths = dated.size() > 1 && spellings(cells[dated.back()]).value().hasMonth();
        if (std::pair{hasMonths, dated.size()} <= std::pair{bestHasMonths, best.rows.size()}) continue;
        best = {column};
        bestHasMonths = hasMonths;
        for (int at : dated) best.rows.push_back(&table.rows[at]);
    }
    return best;
}

bool datesRunAcross(const std::vector<DateHeader>& headers, const DateColumn& column) {
    if (headers.empty()) return false;
    const DateHeader& first = headers.front();
    if (first.columns.size() >= 5) return true;
    return first.columns.front() > 0 && first.row->width() > 1 &&
           column.rows.size() <= std::max<std::size_t>(2, headers.size()) &&
           (first.columns.size() > 1 || column.rows.size() < 2);
}

}  // namespace rosterfront
