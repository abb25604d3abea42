#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "model/rule.h"
#include "search/deadline.h"
#include "search/rows/layer.h"
#include "search/unsupported_rule.h"

namespace rosterfront {

/// Before like nodes are merged. It bounds the time and memory that one person's graph takes.
inline constexpr int mostArcsInADay = 600'000;
UnsupportedRule tooManyStates(const PlannedPerson& person);

enum class Leniency {
    /// Rows that break a hard rule do not exist.
    Strict,
    /// They exist, under strain: one for each failed hard check. Pins and leave still hold.
    Lenient,
};

/// Every row that some sequence rules and hard cell rules allow, as the paths through a graph with a layer
/// for each day. It ends in a node 0. Nodes with the same future are merged and none is a dead end.
class RowGraph {
public:
    /// For people who have these sequence rules and the same fixed days after the planned ones. `strain` is
    /// from `strainOfChoices`. Nothing if the deadline passes. Throws UnsupportedRule.
    static std::optional<RowGraph> build(const Calendar& calendar,
                                         std::span<const PlannedPerson* const> people,
                                         std::span<const RulePtr> rules, std::span<const int> strain,
                                         Leniency leniency, const Deadline& deadline);
    /// For one person, who starts in node 0. `rules` may be fewer than theirs.
    static std::optional<RowGraph> build(const Calendar& calendar, const PlannedPerson& person,
                                         std::span<const RulePtr> rules, Leniency leniency,
                                         const Deadline& deadline);

    /// Those that it stores.
    std::size_t arcs() const;
    /// By position among its people. Nothing if their days before leave them no row.
    std::optional<int> startOf(int member) const { return starts_[member]; }
    const Layer& layer(Day day) const { return layers_[layerOfDay_[day]]; }
    /// The same with junctions, where they help.
    const Layer& joinedLayer(Day day) const {
        const std::optional<Layer>& joined = joined_[layerOfDay_[day]];
        return joined ? *joined : layer(day);
    }
    int junctions(Day day) const {
        return day < std::ssize(layerOfDay_) ? joinedLayer(day).nodes() - layer(day).nodes() : 0;
    }
    /// For the day after the last, 1.
    int nodes(Day day) const { return day < std::ssize(layerOfDay_) ? layer(day).nodes() : 1; }

private:
    /// Like days share a layer, which keeps a year's graph small.
    std::vector<Layer> layers_;
    std::vector<std::optional<Layer>> joined_;
    std::vector<int> layerOfDay_;
    std::vector<std::optional<int>> starts_;
};

}  // namespace rosterfront
