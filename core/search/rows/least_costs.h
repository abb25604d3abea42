#pragma once

#include <span>
#include <vector>

#include "search/rows/layer.h"

namespace rosterfront {

/// Floats to an instruction.
inline constexpr int lanes = 8;

inline int inWholeLanes(int width) {
    return (width + lanes - 1) / lanes * lanes;
}

/// One day of the backward pass. Each node and junction gets a line of values: for each total of the main
/// counter, the least over its arcs of the arc's cost and the value that it leads to.
struct DayOfPass {
    /// What an arc costs without its weights, and how many columns it moves.
    struct Choice {
        float cost;
        int columns;
    };
    /// A line is `lead` margin, `width` values in whole lanes, and margin up to `stride`.
    struct Lines {
        int lead;
        int width;
        int stride;
    };

    static int indexOf(Shift shift, int flags) { return 4 * shift + flags; }

    const Layer& layer;
    /// By `indexOf`.
    const Choice* choices;
    float softPrice;
    float strainPrice;
    const float* tomorrow;
    int strideTomorrow;
    float* today;
    Lines lines;
};

class LeastCosts {
public:
    /// Uses AVX2 where the processor has it, and gives the same bits without. Returns the work done.
    std::int64_t fill(const DayOfPass& day);

    /// An arc, or several that lead to the same values.
    struct Step {
        const float* values;
        float cost;
    };

private:
    std::vector<Step> steps_;
};

}  // namespace rosterfront
