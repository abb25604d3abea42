#pragma once

#include <map>
#include <set>
#include <utility>

#include "workplace/ids.h"

namespace rosterfront {

enum class RuleKind {
    MostDaysInARow,
    FewestDaysInARow,
    FewestDaysOffInARow,
    BarredSuccessions,
    RestBetweenShifts,
    WeeklyRest,
    HoursInWeek,
    /// These two take their hours from each person's contract.
    LeastHours,
    MostHours,
    ShiftCaps,
    MostNightsInARow,
    RestAfterNights,
    MostWeekends,
    WeekendsInARow,
    WholeWeekends,
    RunsIntoLeave,
    FairShare,
};

enum class RuleMode { Off, Soft, Hard };

struct RuleSetting {
    RuleMode mode = RuleMode::Off;
    int weight = 10;
    /// Days, nights, weekends or minutes, as the kind has it.
    int value = 0;
    /// For `BarredSuccessions`: a shift, and one that may not follow on the next day.
    std::set<std::pair<ShiftId, ShiftId>> barred{};
    /// For `ShiftCaps`: the most in a period. Shifts left out have no cap.
    std::map<ShiftId, int> caps{};

    bool operator==(const RuleSetting&) const = default;
};

/// In a workplace, a kind that is left out is off. In a person's exceptions, it is as the workplace has it.
using RuleBook = std::map<RuleKind, RuleSetting>;

}  // namespace rosterfront
