#pragma once

#include <memory>
#include <vector>

#include "model/problem.h"
#include "search/rows/row_graph.h"

namespace rosterfront {

/// A person's place in a strict graph that others use too. It has rows that are not theirs to work.
struct GraphShare {
    std::shared_ptr<const RowGraph> graph;
    int member = 0;
};

/// One graph for each group of `people` who have the same sequence rules and work much the same shifts,
/// whatever their leave, pins and days before. That saves most of the time and memory of a large team. By
/// person; empty for whoever is in no group.
std::vector<GraphShare> shareGraphs(const Problem& problem, std::span<const PersonIndex> people, int threads,
                                    const Deadline& deadline);

}  // namespace rosterfront
