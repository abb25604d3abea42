#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "model/rule.h"
#include "search/deadline.h"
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

/// One choice for one day.
struct Arc {
    enum Flag : std::uint8_t { StartsWeekend = 1, ChangesRhythm = 2 };

    /// A node of the next day.
    std::int32_t to = 0;
    std::int32_t softWeight = 0;
    std::uint16_t strain = 0;
    Shift shift;
    std::uint8_t flags = 0;

    bool startsWeekend() const { return (flags & StartsWeekend) != 0; }
    auto operator<=>(const Arc&) const =
        default;  // NOLINT(modernize-use-nullptr): it takes the 0 for a pointer
};

/// The nodes of one day and the arcs that leave them.
struct Layer {
    std::vector<std::int32_t> firstArc{0};
    /// For each node, by the node they lead to.
    std::vector<Arc> arcs;

    int nodes() const { return static_cast<int>(firstArc.size()) - 1; }
    std::span<const Arc> from(int node) const {
        return {arcs.data() + firstArc[node], arcs.data() + firstArc[node + 1]};
    }
    const Arc* find(int node, Shift shift) const {
        for (const Arc& arc : from(node))
            if (arc.shift == shift) return &arc;
        return nullptr;
    }
    bool operator==(const Layer&) const = default;
};

/// Every row that a person's sequence rules and hard cell rules allow, as the paths through a graph with a
/// layer for each day. It starts and ends in a node 0. Nodes with the same future are merged and none is a
/// dead end.
class RowGraph {
public:
    /// `rules` may be fewer than the person's. Nothing if the deadline passes. Throws UnsupportedRule.
    static std::optional<RowGraph> build(const Calendar& calendar, const PlannedPerson& person,
                                         std::span<const RulePtr> rules, Leniency leniency,
                                         const Deadline& deadline);

    /// Those that it stores.
    std::size_t arcs() const;
    bool hasRows() const { return layer(Day{0}).nodes() > 0; }
    const Layer& layer(Day day) const { return layers_[layerOfDay_[day]]; }
    /// For the day after the last, 1.
    int nodes(Day day) const { return day < std::ssize(layerOfDay_) ? layer(day).nodes() : 1; }

private:
    /// Like days share a layer, which keeps a year's graph small.
    std::vector<Layer> layers_;
    std::vector<int> layerOfDay_;
};

}  // namespace rosterfront
