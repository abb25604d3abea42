#pragma once

#include <vector>

#include "search/front.h"
#include "search/published/variation.h"
#include "search/rows/row_spaces.h"

namespace rosterfront {

/// What the published algorithms share: the first population, variation, repair and scoring.
class Breeder {
public:
    /// Throws `UnsupportedRule` for a hard rule that the repair does not know. The problem must outlive it.
    Breeder(const Problem& problem, Rates rates, const Deadline& deadline);

    Candidate randomIndividual(Random& random) const;
    Candidate child(const Roster& first, const Roster& second, Random& random) const;

    /// Clears or sets the cells that leave and pins decide, then slides a window one day longer than the
    /// limit along each row. Where it is all work, its last day becomes a day off; if that day is fixed, the
    /// last that is not.
    void repair(Roster& roster) const;
    /// Repairs the roster, then measures it.
    Candidate scored(Roster roster) const;

private:
    struct RowRepair {
        int mostInARow;
        /// By day and choice.
        std::vector<int> strain;
    };

    const Problem& problem_;
    Rates rates_;
    std::vector<RowRepair> repairs_;
    RowSpaces spaces_;
};

}  // namespace rosterfront
