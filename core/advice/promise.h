#pragma once

#include "advice/remedy.h"
#include "search/deadline.h"

namespace rosterfront {

/// What the prices say that each remedy would take off the penalty: how much cheaper the best rows of its
/// people become. That is seldom too low, so a remedy without promise is not worth a search. Those that the
/// deadline cuts off are given a small one.
std::vector<double> promisesOf(const Situation& situation, const std::vector<Remedy>& remedies, int threads,
                               const Deadline& deadline);

/// The situation's workplace with the remedy, unless that changes nothing or is flawed.
std::optional<Workplace> remedied(const Situation& situation, const Remedy& remedy);

}  // namespace rosterfront
