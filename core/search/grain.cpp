#include "search/grain.h"

namespace rosterfront {

Grain grainOf(const Problem& problem) {
    double performance = 0;
    for (PersonIndex person : problem.people())
        performance += problem.person(person).performance / problem.people().size();
    double rises = 0;
    double slots = 0;
    for (const Need& need : problem.needs()) {
        if (need.demand <= 0 || !need.isSlot()) continue;
        rises += std::min(1.0, performance / need.demand);
        ++slots;
    }
    const double rise = rises > 0 ? rises / slots : 1;
    slots = std::max(slots, 1.0);
    return {.coverage = rise / slots,
            .shiftVariance = rise * rise / slots,
            .peopleVariance = 1 / (static_cast<double>(usualBurdens) * std::max(1, problem.people().size()))};
}

}  // namespace rosterfront
