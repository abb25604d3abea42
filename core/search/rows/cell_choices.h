#pragma once

#include <span>
#include <vector>

#include "model/rule.h"
#include "search/rows/row_graph.h"

namespace rosterfront {

inline constexpr int barredChoice = -1;

/// For each planned day and choice: the hard checks that it fails by itself, or `barredChoice`.
std::vector<int> strainOfChoices(const Calendar& calendar, const PlannedPerson& person,
                                 std::span<const RulePtr> rules, Leniency leniency);

/// For each planned day and choice: the weight of the soft checks that it fails by itself.
std::vector<int> softWeightOfChoices(const Calendar& calendar, std::span<const RulePtr> rules);

}  // namespace rosterfront
