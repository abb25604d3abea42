#pragma once

#include <memory>
#include <vector>

#include "search/front.h"

namespace rosterfront {

/// Puts fronts to the plain rules. A front's rosters have most of their rows in common with each other and
/// with the front before, and each such row is read once.
class Rechecker {
public:
    Rechecker(const Problem& problem, int threads) : problem_(problem), threads_(threads) {}

    /// Replaces the search's own measures, and tells whether every roster keeps the hard rules.
    bool recheck(Front& front);

private:
    struct Verdict {
        std::shared_ptr<const Roster> roster;
        /// By person.
        std::vector<RowScore> scores;
        std::vector<char> keepsHardRules;
        Measures measures{};
    };

    void judgeFrom(int firstNew);

    const Problem& problem_;
    int threads_;
    std::vector<Verdict> verdicts_;
};

}  // namespace rosterfront
