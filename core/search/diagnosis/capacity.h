#pragma once

#include <vector>

#include "model/cover.h"
#include "search/diagnosis/shortfall.h"
#include "search/rows/row_graph.h"

namespace rosterfront {

/// The most supply that each need, and each day, could get if everyone did their best for it.
class Capacity {
public:
    explicit Capacity(const Problem& problem)
        : problem_(problem),
          ofNeed_(problem, problem.emptyRoster()),
          ofDay_(problem.days().size()),
          concerned_(problem.needs().size()) {}

    void add(PersonIndex person, const RowGraph& graph);
    /// By day.
    std::vector<Shortfall> shortfalls() const;

private:
    Shortfall shortfallOf(int index) const;
    void addContradictions(std::vector<Shortfall>& found) const;

    const Problem& problem_;
    Cover ofNeed_;
    std::vector<Staffing> ofDay_;
    /// For each must: those who cannot but count against it.
    std::vector<std::vector<Duty>> concerned_;
};

}  // namespace rosterfront
