#include "files/layout/date_codes.h"

#include "files/layout/date_runs.h"

namespace rosterfront {
namespace {

/// Enough to tell.
constexpr int mostColumnsSearched = 100;

std::optional<DateSpelling> sureDateIn(const QString& cell) {
    const std::optional<DateSpelling> date = dateSpellingOf(cell);
    return date && date->isSure && date->hasMonth() ? date : std::nullopt;
}

/// Where one text stands.
struct Scatter {
    QSet<int> lines;
    std::set<int> columns;
    qsizetype cells = 0;

    /// A merged cell, or a header that comes again, fills a rectangle.
    bool isStrewn() const {
        return columns.size() >= 3 && cells < lines.size() * (*columns.rbegin() - *columns.begin() + 1);
    }
};

}  // namespace

bool headsDays(const TableRow& row) {
    std::optional<DateSpelling> last;
    int days = 0;
    for (int column = 0; column < std::min(row.width(), mostColumnsSearched) && days < 3; ++column) {
        const std::optional<DateSpelling> date =
            row[column] == row[column - 1] ? std::nullopt : sureDateIn(row[column]);
        if (!date) continue;
        days = last && daysBetween(*last, *date) == 1 ? days + 1 : 1;
        last = date;
    }
    return days >= 3;
}

QSet<QString> datesUsedAsCodes(const Table& table) {
    const std::span<const TableRow> rows = table.head();
    const auto header = std::ranges::find_if(rows, headsDays);
    if (header == rows.end()) return {};
    const int first = header->columnWhere([](const QString& cell) { return sureDateIn(cell).has_value(); });
    QHash<QString, Scatter> scatters;
    for (const TableRow& row : std::span(header + 1, rows.end())) {
        const bool isLabelled = row.columnWhere(std::not_fn(&QString::isEmpty)) < first;
        if (!isLabelled || headsDays(row)) continue;
        for (int column = first; column < std::min(header->width(), mostColumnsSearched); ++column) {
            if (!sureDateIn(row[column]) || !sureDateIn((*header)[column])) continue;
            Scatter& scatter = scatters[row[column]];
            scatter.lines << row.line;
            scatter.columns.insert(column);
            ++scatter.cells;
        }
    }
    QSet<QString> codes;
    for (auto scatter = scatters.cbegin(); scatter != scatters.cend(); ++scatter)
        if (scatter->isStrewn()) codes << scatter.key();
    return codes;
}

}  // namespace rosterfront
