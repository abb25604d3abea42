#pragma once

#include "files/layout/date_axes.h"
#include "files/layout/likeness.h"
#include "files/layout/pointing.h"

namespace rosterfront {

/// Some days of one axis, with the lines that go with them.
struct GridBlock {
    DateAxis axis;
    /// How many days the blocks before it have.
    int daysBefore = 0;
    std::vector<int> lines{};
    /// Lines that only head the others, such as "Start, End".
    std::vector<int> headings{};
    /// Where the lines may have their labels, the likeliest first.
    std::vector<int> labelPositions{};
    /// Then plain numbers are hours of the day.
    bool hasStartAndEnd = false;

    /// The last days of the month before, ahead of the header. It has the next block's labels and title.
    bool leadsIn = false;
    /// Under weekdays: where the date or the number of its week stands.
    std::optional<Spot> week{};

    int first() const { return axis.days.front().position; }
    int end() const { return axis.days.back().end; }
    /// Enough to tell what they hold.
    std::span<const int> firstLines() const {
        return std::span(lines).first(std::min<std::size_t>(lines.size(), 300));
    }
    int numberOf(const AxisDay& day) const { return daysBefore + static_cast<int>(&day - axis.days.data()); }
};

/// The shape of a table that has dates along a line, before its cells have a meaning.
struct DatedGrid {
    SheetView view;
    /// At least one.
    std::vector<GridBlock> blocks{};

    /// `labels` is the position of the block's labels, or -1. Messages name a cell's column by it or by the
    /// dates.
    CellPlace place(const GridBlock& block, int labels, int line, int position) const;
    /// For messages and titles.
    const TableRow& rowOf(const GridBlock& block, const AxisDay& day) const {
        return block.axis.line < 0 ? view.table().rows.front() : view.rowAt(block.axis.line, day.position);
    }
    /// The same header again, as a footer or over other people, is for the same days.
    bool repeatsDays(const GridBlock& block) const;
    /// Where the block has the labels that were pointed at in the first one. -1 if that is outside the table.
    int labelsLike(const GridBlock& block, int pointed) const;
    std::optional<Spot> pointed(Target target) const;
};

/// For a sheet that is all of one day: one for each position that may have the labels.
std::vector<DatedGrid> gridsOfOneDay(const SheetView& view, const QString& date, const Likeness& likeness);
/// None if the table has no dates that way round. Throws InputError.
std::vector<DatedGrid> findDatedGrids(const Table& table, DatesRun run, const Likeness& likeness);

}  // namespace rosterfront
