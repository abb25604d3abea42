#pragma once

#include <span>

#include "advice/outcome.h"

namespace rosterfront {

inline constexpr int mostPicks = 5;

enum class PickKind { Suggested, BestCovered, Fairest, MostWishes, LeastOvertime, Fairer, MostSatisfying };

/// A roster of a front that has a name.
struct Pick {
    PickKind kind = PickKind::Suggested;
    /// A position among the outcomes.
    int roster = 0;

    bool operator==(const Pick&) const = default;
};

/// Up to five different rosters, the suggested one first. Each of the others is better than that at what it
/// is named for, with as few further gaps as that takes.
std::vector<Pick> picksAmong(std::span<const Outcome> outcomes, int suggested);

}  // namespace rosterfront
