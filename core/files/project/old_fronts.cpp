#include "files/project/old_fronts.h"

#include <algorithm>

namespace rosterfront {

void thinFronts(std::vector<Period>& periods, std::size_t mostCells) {
    std::vector<Period*> byWorth;
    for (auto period = periods.rbegin(); period != periods.rend(); ++period)
        if (period->front && !period->front->rosters.empty()) byWorth.push_back(&*period);
    std::ranges::stable_partition(byWorth, [](const Period* period) { return !period->published; });

    std::size_t cells = 0;
    for (Period* period : byWorth) {
        const StoredFront& front = *period->front;
        cells += front.rosters.size() * front.suggested.size() * period->days;
        if (cells <= mostCells || period == byWorth.front()) continue;
        // The shortlist is shown on the front.
        const bool keepsSuggested = !period->roster || !period->shortlist.empty();
        period->front = keepsSuggested
                            ? std::make_shared<const StoredFront>(StoredFront{.suggested = front.suggested})
                            : nullptr;
    }
}

}  // namespace rosterfront
