#pragma once

#include "rules/count.h"
#include "rules/forms/pattern.h"
#include "workplace/workplace.h"

namespace rosterfront {

/// One of a workplace's rules, with its choices turned into the shifts and days of one calendar.
struct FramedRule {
    const WorkRule* rule = nullptr;
    int position = 0;
    DayRange inForce = always;
    /// For a second duty, the pairs that it allows.
    ShiftSet shifts{};
    std::vector<ShiftSet::Members> steps{};
    /// The known days that do not count, or on which its sequence cannot start.
    DayList otherDays{};
    Window window{};
    /// What messages call its sequence, and what it counts.
    std::string stepsName{};
    std::string countedName{};

    /// A rule on the team binds no one row.
    bool binds(const Person& person) const;
    Counted counted(const DayList& away) const;
    Pattern pattern(const DayList& away) const { return {steps, stepsName, otherDays, away}; }
    /// For a rotation.
    const ShiftSet::Members& stepOn(QDate date, PersonId person) const;
};

std::vector<FramedRule> framedRules(const Workplace& workplace, const Calendar& calendar,
                                    const std::vector<Assignment>& choices);

/// How many days on either side of a period any of the workplace's rules can look at.
int reachOfRules(const Workplace& workplace);

}  // namespace rosterfront
