#include "files/layout/dated_grid.h"

#include "files/layout/date_axes.h"
#include "files/tables/number_cells.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

class GridFinder {
public:
    GridFinder(const Table& table, const SheetRequest& request) : table_(table), request_(request) {}

    DatedGrid across(const std::vector<DateHeader>& headers) && {
        std::vector<DateCell> cells;
        for (const DateHeader& header : headers) {
            const TitleDate title =
                titleAbove(table_, *header.row, &header == headers.data() ? nullptr : (&header - 1)->row + 1);
            for (int column : header.columns)
                cells.push_back({header.row, QString::number(column + 1), (*header.row)[column], title,
                                 column == header.columns.front()});
        }
        const std::vector<QDate> dates = readDates(table_, cells, request_.dates);
        for (const TableRow* row = table_.rows.data(); row < headers.front().row; ++row)
            request_.notices << table_.skipped(*row);
        std::size_t done = 0;
        for (const DateHeader& header : headers) {
            const std::size_t count = header.columns.size();
            const TableRow* end =
                &header == &headers.back() ? table_.rows.data() + table_.rows.size() : (&header + 1)->row;
            const std::span<const TableRow> body(header.row + 1, end);
            takeDates(std::span(cells).subspan(done, count), std::span(dates).subspan(done, count),
                      [&](std::size_t at) {
                          return std::ranges::any_of(
                              body, [&](const TableRow& row) { return holdsDuty(row[header.columns[at]]); });
                      });
            readRows(header, body, std::span(dates).subspan(done, count));
            done += count;
        }
        return std::move(grid_);
    }

    std::optional<DatedGrid> down(const DateColumn& axis) && {
        std::vector<DateCell> cells;
        std::vector<const TableRow*> headers;
        const TableRow* next = table_.rows.data();
        for (const TableRow* row : axis.rows) {
            const TableRow* header =
                headerAmong({next, row}, axis.column, headers.empty() ? nullptr : headers.back());
            if (header || !headers.empty()) {
                headers.push_back(header ? header : headers.back());
                cells.push_back(
                    {row, columnName(*headers.back(), axis.column), (*row)[axis.column],
                     header ? titleAbove(table_, *header, headers.size() == 1 ? nullptr : next) : TitleDate{},
                     header != nullptr});
                next = row + 1;
            }
        }
        if (cells.empty()) return {};
        const std::vector<QDate> dates = readDates(table_, cells, request_.dates);
        for (std::size_t first = 0, end = 0; first < cells.size(); first = end) {
            while (end < cells.size() && headers[end] == headers[first]) ++end;
            const auto block = std::span(cells).subspan(first, end - first);
            takeDates(block, std::span(dates).subspan(first, end - first),
                      [&](std::size_t at) { return block[at].row->filledCells() > 2; });
            readColumns(*headers[first], axis.column, block, std::span(dates).subspan(first, end - first));
        }
        QSet<const TableRow*> used(headers.begin(), headers.end());
        for (const DateCell& cell : cells) used.insert(cell.row);
        for (const TableRow& row : table_.rows)
            if (!used.contains(&row)) request_.notices << table_.skipped(row);
        return std::move(grid_);
    }

private:
    bool holdsDuty(const QString& cell) const {
        return !cell.isEmpty() && !looksLikeNumber(cell) && !isWeekday(cell) &&
               request_.glossary.meaning(cell) != CodeMeaning{};
    }

    /// An impossible date is an error if it has duties, unless its month is not asked for.
    template <class IsUsed>
    void takeDates(std::span<const DateCell> cells, std::span<const QDate> dates, IsUsed isUsed) {
        std::vector<DateCell> realCells;
        std::vector<QDate> realDates;
        for (std::size_t at = 0; at < dates.size(); ++at) {
            if (dates[at].isNull() &&
                (realDates.empty() || request_.dates.wanted.contains(realDates.back())) && isUsed(at))
                throw impossibleDate(table_, cells[at]);
            if (dates[at].isNull()) continue;
            realCells.push_back(cells[at]);
            realDates.push_back(dates[at]);
        }
        requireDistinctDates(table_, realCells, realDates);
        grid_.dates.insert(realDates.begin(), realDates.end());
    }

    /// The given and the family name, or one column: that with the most known people, else that headed
    /// "Name", else the first with words.
    std::vector<int> nameColumns(const DateHeader& header, std::span<const TableRow> body) const {
        const TableRow& row = *header.row;
        const TableRow& above = header.row == table_.rows.data() ? row : header.row[-1];
        const TableRow& below = body.empty() ? row : body.front();
        for (const TableRow* heads : {&row, &above, &below}) {
            const int given = heads->columnOf(Word::GivenName);
            const int family = std::max(heads->columnOf(Word::FamilyName), heads->columnOf(Word::Name));
            if (given >= 0 && family >= 0) return {given, family};
        }
        std::optional<int> best;
        std::tuple<qsizetype, bool, bool> bestMerit;
        const auto sample = body.first(std::min<std::size_t>(body.size(), 50));
        for (int column = 0; column < row.width() + 1; ++column) {
            if (std::ranges::binary_search(header.columns, column) || (column == row.width() && !best))
                continue;
            const auto count = [&](auto holds) {
                return std::ranges::count_if(sample,
                                             [&](const TableRow& line) { return holds(line[column]); });
            };
            const std::tuple merit{qsizetype{count([&](const QString& cell) {
                                       return request_.glossary.person(cell).has_value();
                                   })},
                                   isWord(Word::Name, row[column]) || isWord(Word::Name, above[column]) ||
                                       isWord(Word::Name, below[column]),
                                   3 * count([](const QString& cell) {
                                       return !cell.isEmpty() && !looksLikeNumber(cell);
                                   }) > std::ssize(sample)};
            if (best && merit <= bestMerit) continue;
            best = column;
            bestMerit = merit;
        }
        if (!best) throw table_.error(row, {}, FileText::tr("There is no column for the names."));
        return {*best};
    }

    void readRows(const DateHeader& header, std::span<const TableRow> body, std::span<const QDate> dates) {
        const TableRow& heads = *header.row;
        if (std::ssize(body) > mostPeople + std::ssize(table_.head()))
            throw table_.error(body[mostPeople], {},
                               FileText::tr("There are more than %1 people.").arg(mostPeople));
        const std::vector<int> names = nameColumns(header, body);
        if (!grid_.header.table) grid_.header = {&table_, &heads, &heads, names.front()};
        for (int column = 0; column < heads.width(); ++column) {
            if (heads[column].isEmpty() || std::ranges::count(names, column) > 0 ||
                std::ranges::binary_search(header.columns, column))
                continue;
            // A mistyped date must not pass for a column of notes.
            if (column > header.columns.front() &&
                std::ranges::count_if(heads[column], [](QChar c) { return c.isDigit(); }) >= 5)
                throw table_.error(
                    heads, QString::number(column + 1),
                    FileText::tr("%1 is not a date such as 2027-03-31.").arg(inQuotes(heads[column])));
            request_.notices << table_.skippedColumn(heads, column);
        }
        for (const TableRow& row : body) {
            GridLine& line = grid_.lines.emplace_back(
                GridLine{row[names.front()], {&table_, &heads, &row, names.front()}});
            if (names.size() > 1) line.label = QString(line.label + u' ' + row[names.back()]).trimmed();
            for (std::size_t at = 0; at < dates.size() && header.columns[at] < row.width(); ++at)
                if (!row[header.columns[at]].isEmpty())
                    line.cells.push_back({dates[at], {&table_, &heads, &row, header.columns[at]}});
            if (row.width() > heads.width()) line.stray = {&table_, &heads, &row, row.width() - 1};
        }
    }

    /// Of the rows before a date, the one that heads it. Between dates it must start as the header before
    /// did.
    static const TableRow* headerAmong(std::span<const TableRow> rows, int dateColumn,
                                       const TableRow* before) {
        const TableRow* best = nullptr;
        for (const TableRow& row : rows) {
            const auto words = std::ranges::count_if(
                row.cells, [](const QString& cell) { return !cell.isEmpty() && !looksLikeNumber(cell); });
            if (row.width() <= std::max(1, dateColumn + (isWord(Word::Date, row[dateColumn]) ? 0 : 1)) ||
                (before && (row[dateColumn] != (*before)[dateColumn] || 2 * words < before->filledCells())))
                continue;
            if (!best || words + 1 >= best->filledCells()) best = &row;
        }
        return best;
    }

    void readColumns(const TableRow& header, int dateColumn, std::span<const DateCell> days,
                     std::span<const QDate> dates) {
        if (!grid_.header.table) grid_.header = {&table_, &header, &header, dateColumn};
        std::map<int, GridLine> lines;
        const auto lineOf = [&](int column) -> GridLine& {
            return lines.try_emplace(column, GridLine{header[column], {&table_, &header, &header, column}})
                .first->second;
        };
        for (int column = 0; column < header.width(); ++column)
            if (!header[column].isEmpty()) lineOf(column);
        for (std::size_t at = 0; at < days.size(); ++at)
            for (int column = 0; column < days[at].row->width(); ++column)
                if (!(*days[at].row)[column].isEmpty())
                    lineOf(column).cells.push_back({dates[at], {&table_, &header, days[at].row, column}});
        lines.erase(dateColumn);
        for (auto& [column, line] : lines) grid_.lines.push_back(std::move(line));
    }

    const Table& table_;
    const SheetRequest& request_;
    DatedGrid grid_;
};

/// It has many dates, or a person below it who has no date of their own.
bool plainlyHeadsPeople(const Table& table, const DateHeader& header, const Glossary& glossary) {
    if (header.columns.size() >= 5) return true;
    if (header.columns.front() == 0 || header.row == &table.rows.back()) return false;
    const TableRow& below = header.row[1];
    return glossary.person(below[0]) && !looksLikeDate(below[header.columns.front()]);
}

}  // namespace

std::optional<DatedGrid> findDatedGrid(const Table& table, const SheetRequest& request) {
    const std::vector<DateHeader> headers = findDateHeaders(table, [&](const TableRow& row) {
        return &row != table.rows.data() && request.glossary.person(row[0]) && !isWord(Word::Name, row[0]);
    });
    const bool isPlainlyAcross =
        !headers.empty() && plainlyHeadsPeople(table, headers.front(), request.glossary);
    const DateColumn column = isPlainlyAcross ? DateColumn{} : findDateColumn(table);
    if (isPlainlyAcross || datesRunAcross(headers, column)) return GridFinder(table, request).across(headers);
    return GridFinder(table, request).down(column);
}

}  // namespace rosterfront
