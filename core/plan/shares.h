#pragma once

#include "plan/month_frame.h"

namespace rosterfront {

// docs/rules.md explains the shares and balances. Each result is by `PersonIndex`.

/// What one person could take on in a month.
struct Capacity {
    /// In proportion to other people's: `PlannedPerson::share`.
    Load share{};
    /// As far as their days available and hard rules allow.
    Load most{};
};

std::vector<Capacity> capacities(const MonthFrame& frame);

/// How far above their share each person came out of all earlier months that have a roster.
std::vector<Load> carriedBalances(const MonthFrame& frame, int month, const WorkClock& clock);

/// What the fair-share rule holds each person to, given the balances that `frame.people` carry. It is
/// negative for a burden of which a person has no share, or that nobody has to bear.
std::vector<Load> fairShares(const MonthFrame& frame, const std::vector<Capacity>& capacity,
                             const std::vector<Need>& needs);

}  // namespace rosterfront
