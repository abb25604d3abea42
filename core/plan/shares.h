#pragma once

#include "plan/period_frame.h"

namespace rosterfront {

// docs/rules.md explains the shares and balances. Each result is by `PersonIndex`.

/// What one person could take on in a period.
struct Capacity {
    /// In proportion to other people's: `PlannedPerson::share`.
    Load share{};
    /// As far as their days available and hard rules allow.
    Load most{};
};

std::vector<Capacity> capacities(const PeriodFrame& frame);

/// How far above their share each person came out of all earlier periods that have a roster.
std::vector<Load> carriedBalances(const PeriodFrame& frame, int period, const WorkClock& clock);

/// What the fair-share rule holds each person to, given the balances that `frame.people` carry. It is
/// negative for a burden of which a person has no share, or that nobody has to bear.
std::vector<Load> fairShares(const PeriodFrame& frame, const std::vector<Capacity>& capacity,
                             const std::vector<Need>& needs);

}  // namespace rosterfront
