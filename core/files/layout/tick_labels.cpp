#include "files/layout/tick_labels.h"

namespace rosterfront {

TickLabels::TickLabels(const DatedGrid& grid, const GridBlock& block, int names, const Likeness& likeness)
    : grid_(grid), block_(block), names_(names) {
    const std::optional<Spot> pointed = grid.pointed(Target::Shifts);
    for (int position : block.labelPositions) {
        const auto isShift = [&](int line) {
            return likeness.toCode(grid.view.at(line, position)) > Likeness::plainCode;
        };
        if (shifts_ < 0 && position != names &&
            (pointed ? position == pointed->position : std::ranges::any_of(block.firstLines(), isShift)))
            shifts_ = position;
    }
    int labelled = -1;
    for (int line : block.lines) {
        if (!grid.view.at(line, shifts_).isEmpty()) labelled = line;
        if (labelled >= 0) labelledLines_[line] = labelled;
    }
}

std::optional<CellPlace> TickLabels::labelOf(const CellPlace& tick) const {
    const SheetView& view = grid_.view;
    const auto row = static_cast<int>(tick.row - view.table().rows.data());
    const auto [line, position] = view.isDown() ? Spot{tick.column, row} : Spot{row, tick.column};
    std::optional<CellPlace> label;
    if (labelledLines_.contains(line)) label = grid_.place(block_, names_, labelledLines_[line], shifts_);
    const AxisDay* day = block_.axis.dayAt(position);
    if (!day || day->end == day->position + 1) return label;
    for (int heading : block_.headings)
        if (const QString text = view.at(heading, position);
            !text.isEmpty() && weekdaysOf(text, Languages::Common) == 0)
            label = grid_.place(block_, names_, heading, position);
    return label;
}

}  // namespace rosterfront
