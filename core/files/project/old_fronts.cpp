#include "files/project/old_fronts.h"

#include <algorithm>

namespace rosterfront {

std::vector<std::shared_ptr<const StoredFront>> frontsToKeep(const std::vector<Period>& periods,
                                                             std::size_t mostCells) {
    std::vector<std::shared_ptr<const StoredFront>> fronts(periods.size());
    std::vector<std::size_t> byWorth;
    for (std::size_t position = periods.size(); position-- > 0;) {
        fronts[position] = periods[position].front;
        if (fronts[position] && !fronts[position]->rosters.empty()) byWorth.push_back(position);
    }
    std::stable_partition(byWorth.begin(), byWorth.end(),
                          [&](std::size_t position) { return !periods[position].published; });

    std::size_t cells = 0;
    for (std::size_t position : byWorth) {
        const Period& period = periods[position];
        cells += period.front->rosters.size() * period.front->suggested.size() * period.days;
        if (cells <= mostCells || position == byWorth.front()) continue;
        // The shortlist is shown on the front.
        const bool keepsSuggested = !period.roster || !period.shortlist.empty();
        fronts[position] =
            keepsSuggested
                ? std::make_shared<const StoredFront>(StoredFront{.suggested = period.front->suggested})
                : nullptr;
    }
    return fronts;
}

}  // namespace rosterfront
