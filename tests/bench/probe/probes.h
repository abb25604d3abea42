#pragma once

#include <vector>

#include "search/objectives.h"

namespace rosterfront::probe {

/// pagmo's NSGA-II, 100 × 1,000, with the paper's encoding, repair and rates. Gives its last population.
std::vector<Objectives> pagmoNsga2(const Problem& problem);
/// By pagmo, so that the benchmarks do not rest on the project's own code.
double pagmoHypervolume(const std::vector<Objectives>& points, const Objectives& reference);
/// Over random fronts: some curved, some with dominated points, ties and points past the reference.
double largestVolumeDifference();

/// The front of `tuned`'s subproblems when they get all of the time, and the suggested roster none.
std::vector<Objectives> frontAlone(const Problem& problem, double seconds, std::uint64_t seed);

/// The numbers of a problem in which everyone counts as one, for a peer to build its model from.
std::string problemAsJson(const Problem& problem);

/// From the start of a search to its first roster that the plain rules pass.
double secondsToValidRoster(const Problem& problem);
/// From a request to stop, made that long into a search, until the search has returned.
double secondsToStop(const Problem& problem, double after);

}  // namespace rosterfront::probe
