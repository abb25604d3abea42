#pragma once

#include "workplace/named_rules.h"
#include "workplace/workplace.h"

namespace rosterfront {

// Format versions 1 and 2 have one setting for each named rule, and a person's exceptions to them. A
// benchmark instance is easiest to read in the same terms.

enum class RuleMode { Off, Soft, Hard };

struct RuleSetting {
    RuleMode mode = RuleMode::Off;
    int weight = 10;
    /// Days, nights, weekends or minutes, as the kind has it.
    int value = 0;
    std::set<std::pair<ShiftId, ShiftId>> barred{};
    /// The most in a period. Shifts left out have no cap.
    std::map<ShiftId, int> caps{};

    bool operator==(const RuleSetting&) const = default;
};

/// In a workplace, a kind that is left out is off. In a person's exceptions, it is as the workplace has it.
using RuleBook = std::map<RuleKind, RuleSetting>;

/// The same as a list. People whose settings differ only in a number share one rule.
WorkRules listOf(const Dated<RuleBook>& common, const std::map<PersonId, Dated<RuleBook>>& exceptions);

}  // namespace rosterfront
