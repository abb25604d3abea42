#include "search/rows/row_trail.h"

namespace rosterfront {

void RowTrail::follow(const RowSpace& space, std::span<const Shift> row) {
    nodes_.assign(row.size() + 1, space.startNode());
    totals_.assign(space.counters().size(), 0);
    softWeight_ = 0;
    add(space, space.calendar().days(), row, 1);
}

void RowTrail::change(const RowSpace& space, DayRange days, std::span<const Shift> before,
                      std::span<const Shift> after) {
    add(space, days, before, -1);
    add(space, days, after, 1);
}

void RowTrail::add(const RowSpace& space, DayRange days, std::span<const Shift> row, int sign) {
    for (Day day : days) {
        const Arc& arc = *space.graph().layer(day).find(nodes_[day], row[day]);
        nodes_[day + 1] = arc.to;
        softWeight_ += sign * (std::int64_t{arc.softWeight} + space.softWeight(space.cell(day, arc.shift)));
        for (const RowSpace::Use& use : space.uses(day, arc)) totals_[use.counter] += sign * use.amount;
    }
}

std::int64_t RowTrail::softWeight(const RowSpace& space) const {
    std::int64_t weight = softWeight_;
    for (std::size_t index = 0; index < totals_.size(); ++index)
        weight += space.counters()[index].outcomes[totals_[index]].softWeight;
    return weight;
}

}  // namespace rosterfront
