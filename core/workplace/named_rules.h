#pragma once

#include <algorithm>
#include <array>

#include "workplace/work_rule.h"

namespace rosterfront {

/// The rules that `score` has a name for, and that files of format versions 1 and 2 are made of.
enum class RuleKind {
    MostDaysInARow,
    FewestDaysInARow,
    FewestDaysOffInARow,
    BarredSuccessions,
    RestBetweenShifts,
    WeeklyRest,
    HoursInWeek,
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

/// In the order of the enumeration.
inline constexpr std::array ruleKindNames{"most-days-in-a-row",
                                          "fewest-days-in-a-row",
                                          "fewest-days-off-in-a-row",
                                          "barred-succession",
                                          "rest-between-shifts",
                                          "weekly-rest",
                                          "hours-in-week",
                                          "least-hours",
                                          "most-hours",
                                          "shift-cap",
                                          "most-nights-in-a-row",
                                          "rest-after-nights",
                                          "most-weekends",
                                          "weekends-in-a-row",
                                          "whole-weekends",
                                          "runs-into-leave",
                                          "fair-share"};

/// As a must for everyone. Successions and caps are still without their shifts.
WorkRule namedRule(RuleKind kind, int number = 0);

/// The first that says what `namedRule` does, with any number. Null if there is none.
template <class Rules>
auto* findNamed(Rules& rules, RuleKind kind) {
    const WorkRule named = namedRule(kind);
    const auto found = std::ranges::find_if(rules, [&](const WorkRule& rule) {
        return rule.isOn && std::tie(rule.form, rule.bound, rule.measure, rule.shifts, rule.span) ==
                                std::tie(named.form, named.bound, named.measure, named.shifts, named.span);
    });
    return found == rules.end() ? nullptr : &*found;
}

}  // namespace rosterfront
