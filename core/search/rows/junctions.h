#pragma once

#include <optional>

#include "search/rows/layer.h"

namespace rosterfront {

/// A layer in which arcs that several nodes have in common leave from a *junction*, so that the cheapest of
/// them is found once. A rule on rest allows nested sets of shifts, which become a chain of junctions.
///
/// The junctions come first, each after those that it leads to, and then the layer's nodes. Each node's
/// cheapest way to the next day costs what it does in the layer. Nothing if that would save little.
std::optional<Layer> withJunctions(const Layer& layer);

}  // namespace rosterfront
