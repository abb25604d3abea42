#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/units.h"

namespace rosterfront {

/// One choice for one day.
struct Arc {
    enum Flag : std::uint8_t { StartsWeekend = 1, ChangesRhythm = 2, ToJunction = 4 };

    /// A node of the next day, or a junction of the same day.
    std::int32_t to = 0;
    std::int32_t softWeight = 0;
    std::uint16_t strain = 0;
    Shift shift;
    std::uint8_t flags = 0;

    bool startsWeekend() const { return (flags & StartsWeekend) != 0; }
    bool leadsToJunction() const { return (flags & ToJunction) != 0; }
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
    void addNode(std::span<const Arc> leaving) {
        arcs.insert(arcs.end(), leaving.begin(), leaving.end());
        firstArc.push_back(static_cast<int>(arcs.size()));
    }
    bool operator==(const Layer&) const = default;
};

}  // namespace rosterfront
