#pragma once

#include <optional>

#include "search/front.h"

namespace rosterfront {

/// In a workplace, what a roster must buy with its gaps to be worth a manager's look. docs/measures.md gives
/// the amounts.
class WorthOfGaps {
public:
    /// Nothing unless the problem puts cover first, and caps it. Any other keeps its whole front.
    static std::optional<WorthOfGaps> of(const Problem& problem);

    /// Whether `one` covers at least as much, and `other` gains too little for what it gives up.
    bool outweighs(const Measures& one, const Measures& other) const;
    /// Keeps the rosters with the best coverage, and at most twice as many that each buy something which a
    /// person would notice. Those in the focus stay in any case.
    void narrow(Front& front, const std::optional<Region>& focus) const;

private:
    explicit WorthOfGaps(const Problem& problem);

    /// In steps that a person would notice: how much fairer or more satisfying `other` is.
    double noticeableGain(const Measures& fuller, const Measures& other) const;

    double coverageOfShift_;
    double varianceOfShift_;
    double satisfactionOfWish_;
    double noticeableFairness_;
};

}  // namespace rosterfront
