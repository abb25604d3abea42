#pragma once

#include <memory>
#include <string>
#include <vector>

#include "model/load.h"
#include "model/units.h"

namespace rosterfront {

class Rule;
using RulePtr = std::shared_ptr<const Rule>;

/// What the rules and the search know of a person.
struct PlannedPerson {
    /// Unique in a problem: namesakes are "Name" and "Name (2)".
    std::string label;
    double performance = 1;
    std::vector<SkillIndex> skills{};
    /// The calendar's fixed days on either side, oldest first. Empty means all off.
    std::vector<Shift> before{};
    std::vector<Shift> after{};
    /// Everything that binds this person, pins, leave and wishes included. People may share a rule, and the
    /// search prepares those with the same rules only once.
    std::vector<RulePtr> rules{};
    /// How much of each burden falls to this person. Only the proportions between people matter.
    Load share{1, 1, 1};
    /// How far above their fair share the person came out of earlier periods.
    Load carried{};
};

}  // namespace rosterfront
