#pragma once

#include <optional>

#include "model/text.h"

namespace rosterfront {

/// Demand that no roster can meet, or a must on the team that none can keep.
struct Shortfall {
    Day day;
    /// A position in `Problem::needs()`, or nothing if the day's shifts together need more than everyone can
    /// give.
    std::optional<int> need;
    /// In people.
    double missing = 0;
    Text message;
    bool isMust = false;
    /// The most that a least contradicts.
    std::optional<int> against{};
};

}  // namespace rosterfront
