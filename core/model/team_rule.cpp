#include "model/team_rule.h"

#include <algorithm>

namespace rosterfront {

bool Scope::counts(const Duty& duty) const {
    const bool isListed = std::ranges::count(cells, Cell{duty.day, duty.shift}) > 0;
    return isListed != (std::ranges::count(exceptions, duty) > 0);
}

std::vector<Scope::Cell> Scope::cellsOfAnyone() const {
    std::vector<Cell> all = cells;
    for (const Duty& duty : exceptions)
        if (const Cell cell{duty.day, duty.shift}; std::ranges::count(all, cell) == 0) all.push_back(cell);
    return all;
}

}  // namespace rosterfront
