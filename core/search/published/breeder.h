#pragma once

#include "search/front.h"
#include "search/objectives.h"
#include "search/published/row_repair.h"
#include "search/published/variation.h"
#include "search/rates.h"
#include "search/rows/row_spaces.h"

namespace rosterfront {

/// A repaired roster with its score, in parts, so that a child needs only its changed rows read.
struct Individual {
    Roster roster;
    std::vector<RowScore> rows;
    Cover cover;
    Measures measures{};
};
using IndividualPtr = std::shared_ptr<const Individual>;

/// Throws `UnsupportedRule`, naming the hard rules on totals: no repair along a row can keep them.
void requireRepairableRules(const Problem& problem);

/// The first population, variation, repair and scoring of all the published algorithms.
class Breeder {
public:
    /// The spaces must be complete.
    Breeder(RowSpaces spaces, Rates rates);

    const Problem& problem() const { return spaces_.problem(); }
    /// Repairs the roster, then measures it.
    IndividualPtr scored(Roster roster) const;
    IndividualPtr child(const IndividualPtr& first, const Individual& second, Random& random) const;

private:
    RowScore repair(PersonIndex person, std::span<Shift> row) const;

    RowSpaces spaces_;
    Rates rates_;
    Variation variation_;
    /// By person. Only the first of those who are alike has one.
    std::vector<std::optional<RowRepair>> repairs_;
};

}  // namespace rosterfront
