#pragma once

#include "search/mend/advisor.h"

namespace rosterfront {

/// The cells to set so that two people have each other's shifts on those days.
std::vector<Duty> swapOn(const Roster& roster, PersonIndex one, PersonIndex other, std::span<const Day> days);

struct SwapOffer {
    PersonIndex partner;
    Edit edit;
};

/// Who could take the person's shifts on those days, which are in order: for their own shifts of the same
/// days, for as many on other days from `firstFree` on, or for nothing. The best come first. At the end, each
/// of those who cannot has one offer that shows the hard rule in the way.
std::vector<SwapOffer> swapsFor(const Problem& problem, const Roster& roster, PersonIndex person,
                                std::span<const Day> days, Day firstFree);

}  // namespace rosterfront
