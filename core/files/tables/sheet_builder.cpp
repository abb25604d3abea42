#include "files/tables/sheet_builder.h"

#include "files/file_text.h"
#include "files/tables/cell_colours.h"

namespace rosterfront {
namespace {

/// Calls `visit(first, last)` for the ranges in order, without what an earlier one had.
template <class Visit>
void forEachRange(std::vector<std::pair<int, int>> ranges, Visit visit) {
    std::ranges::sort(ranges);
    int done = -1;
    for (const auto& [first, last] : ranges) {
        if (last > done && first <= last) visit(std::max(first, done + 1), last);
        if (first <= last) done = std::max(done, last);
    }
}

}  // namespace

void SheetBuilder::beginSheet(const QString& name) {
    table_ = {file_, name};
}

void SheetBuilder::skipHiddenSheet(const QString& name) {
    notices_ << FileText::tr("%1: skipped, since it is hidden.").arg(Table{file_, name}.name());
}

void SheetBuilder::put(QPoint place, const QString& text) {
    if (text.isEmpty()) return;
    TableLimits::checkCell(table_, place.y(), place.x(), text.size());
    const auto [row, isNew] = rows_.try_emplace(place.y(), TableRow{place.y(), {}});
    if (isNew) limits_.countRow(table_, place.y());
    // A long text that many cells share is as much work as many cells.
    limits_.countCells(table_, place.y(),
                       std::max(1, place.x() + 1 - row->second.width()) + text.size() / 32);
    row->second.set(place.x(), text);
}

void SheetBuilder::paint(const QRect& area, std::optional<quint32> colour) {
    // A sheet may have its last row a million times.
    constexpr int mostLinesAlike = 1000;
    if (!colour || colour == whiteColour || area.height() > mostLinesAlike) return;
    for (int line = area.top(); line <= area.bottom() && fillsLeft_ > 0; ++line) {
        Fill* last = table_.fills.isEmpty() ? nullptr : &table_.fills.back();
        if (last && last->line == line && last->colour == colour && last->lastColumn + 1 == area.left()) {
            last->lastColumn = area.right();
        } else {
            table_.fills << Fill{line, area.left(), area.right(), *colour};
            --fillsLeft_;
        }
    }
}

void SheetBuilder::merge(const QRect& area) {
    limits_.countCells(table_, area.top(), 1);
    merged_.push_back(area);
}

void SheetBuilder::fill(const QRect& area) {
    const auto top = rows_.find(area.top());
    if (top == rows_.end() || area.left() < 0) return;
    const TableRow& row = top->second;
    const QString text = row.withBreaks.value(area.left(), row[area.left()]);
    const bool isTitle = area.width() > 1 && row.width() == area.left() + 1 && row.filledCells() == 1;
    if (text.isEmpty() || isTitle) return;
    const qint64 cells = qint64{std::max(0, area.width())} * std::max(0, area.height());
    if (cells > cellsToFill_) return;
    cellsToFill_ -= cells;
    for (int line = area.top(); line <= area.bottom() && area.width() > 0; ++line)
        for (int column = area.left(); column <= area.right(); ++column) put({column, line}, text);
}

void SheetBuilder::endSheet() {
    for (const auto& [line, row] : rows_) cellsToFill_ += qint64{32} * row.filledCells();
    for (const QRect& area : std::exchange(merged_, {})) fill(area);
    forEachRange(std::exchange(hiddenLines_, {}), [this](int first, int last) {
        for (auto row = rows_.lower_bound(first); row != rows_.end() && row->first <= last; ++row)
            row->second.isHidden = true;
    });
    int width = 0;
    for (auto& [line, row] : std::exchange(rows_, {})) {
        width = std::max(width, row.width());
        if (row.width() > 0) table_.rows.push_back(std::move(row));
    }
    forEachRange(std::exchange(hiddenColumns_, {}), [&](int first, int last) {
        for (int column = first; column <= std::min(last, width - 1); ++column)
            table_.hiddenColumns.insert(column);
    });
    std::ranges::stable_sort(table_.fills, {}, [](const Fill& one) {
        return std::pair{one.line, one.firstColumn};
    });
    if (!table_.rows.empty()) tables_.push_back(std::exchange(table_, {}));
}

std::vector<Table> SheetBuilder::tables() && {
    if (tables_.empty()) throw InputError(file_, {}, FileText::tr("The file is empty."));
    return std::move(tables_);
}

}  // namespace rosterfront
