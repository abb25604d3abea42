#pragma once

#include <memory>
#include <string>
#include <vector>

#include "model/load.h"
#include "model/units.h"

namespace rosterfront {

class Calendar;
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
    /// How much of a rise or fall in everyone's work falls to this person. Only the proportions matter.
    Load share{1, 1, 1, 1};
    /// If not, as for an agency, their load is no part of the fairness between people.
    bool takesShare = true;
    /// What the fairness between people compares their load with.
    Load expected{};
    /// The planned days of absence, in order. A shift that still stands on one is not paid as work.
    std::vector<Day> absent{};
    /// Only for someone who works a shift at other times than everyone else.
    std::shared_ptr<const Calendar> ownCalendar{};

    const Calendar& calendarOr(const Calendar& common) const { return ownCalendar ? *ownCalendar : common; }
};

}  // namespace rosterfront
