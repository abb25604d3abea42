#pragma once

#include "search/published/population.h"

namespace rosterfront {

/// All that the published algorithms differ in: who breeds, and who stays.
class Selection {
public:
    virtual ~Selection() = default;

    /// One generation. `limitUsed` is how much of the run is gone after it, from 0 to 1.
    virtual void advance(Population& population, double limitUsed, Random& random) = 0;
};

// Each is for the first population. docs/comparison.md lists the choices that the papers leave open.
std::unique_ptr<Selection> moeadSelection(const Population& population);
std::unique_ptr<Selection> nsga2Selection(const Population& population);
std::unique_ptr<Selection> rveaSelection(const Population& population);
std::unique_ptr<Selection> piceagSelection(const Population& population, Random& random);

}  // namespace rosterfront
