#pragma once

#include "files/layout/cell_place.h"

namespace rosterfront {

enum class DatesRun { Across, Down };

/// A cell of a `SheetView`.
struct Spot {
    int line;
    int position;
};

/// A table turned so that its dates run along a *line*: a row, or a column. A *position* is a place on every
/// line. So one reader serves both ways round. The table must outlive it.
class SheetView {
public:
    SheetView(const Table& table, DatesRun run) : table_(table), run_(run) {
        for (int row = 0; row < std::ssize(table.rows); ++row) {
            const QStringList& cells = table.rows[row].cells;
            for (int column = 0; column < cells.size(); ++column) {
                if (cells[column].isEmpty()) continue;
                const int line = isDown() ? column : row;
                if (line >= lines()) filled_.resize(line + 1);
                filled_[line].push_back(isDown() ? row : column);
            }
        }
    }

    const Table& table() const { return table_; }
    bool isDown() const { return run_ == DatesRun::Down; }
    int lines() const { return static_cast<int>(filled_.size()); }
    /// In order.
    const std::vector<int>& filled(int line) const { return filled_[line]; }
    /// Those from `first` up to, but without, `end`.
    std::span<const int> filled(int line, int first, int end) const {
        return {std::ranges::lower_bound(filled_[line], first),
                std::ranges::lower_bound(filled_[line], std::max(first, end))};
    }

    /// Empty outside the table.
    QString at(int line, int position) const {
        const int row = isDown() ? position : line;
        return row >= 0 && row < std::ssize(table_.rows) ? table_.rows[row][isDown() ? line : position]
                                                         : QString();
    }
    const TableRow& rowAt(int line, int position) const { return table_.rows[isDown() ? position : line]; }
    CellPlace place(int line, int position, const TableRow* header = nullptr) const {
        return {&table_, header, &rowAt(line, position), isDown() ? line : position};
    }
    /// Whether no empty row of the file lies between the line and the one before.
    bool adjoinsLineBefore(int line) const {
        return line > 0 && (isDown() ? !filled_[line - 1].empty()
                                     : table_.rows[line].line == table_.rows[line - 1].line + 1);
    }

private:
    const Table& table_;
    DatesRun run_;
    std::vector<std::vector<int>> filled_;
};

}  // namespace rosterfront
