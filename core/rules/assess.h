#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "model/measures.h"
#include "model/rule.h"
#include "rules/team_breach.h"

namespace rosterfront {

struct Breach {
    PersonIndex person;
    RulePtr rule;
    Fault fault;
};

struct BreachCount {
    int hard = 0;
    /// Wishes aside.
    int soft = 0;
    /// A wish that spans several days counts once.
    int wishesRefused = 0;
};

/// Of one person's breaches.
BreachCount countBreaches(std::span<const Breach> breaches);

struct RowAssessment {
    /// By first day.
    std::vector<Breach> breaches;
    RowScore score;

    bool keepsHardRules() const {
        return std::ranges::none_of(breaches, [](const Breach& breach) { return breach.rule->isHard(); });
    }
};

/// The plain rules' verdict on a roster.
struct Assessment {
    /// By person, then by first day.
    std::vector<Breach> breaches;
    /// One for each person.
    std::vector<RowScore> rows;
    Measures measures;
    /// By day.
    std::vector<TeamBreach> teamBreaches;

    bool keepsHardRules() const;
    /// Those on rows, then those on the team.
    std::vector<Text> hardBreaches() const;
};

/// A `Rule` binds one row, so an edit needs only this, `failedTeamChecks` and `measure`.
RowAssessment assessRow(const Problem& problem, const Roster& roster, PersonIndex person);

/// `secondShifts` are duties that a file gave to cells already filled. Each is a hard breach and supplies
/// nothing.
Assessment assess(const Problem& problem, const Roster& roster, std::span<const Duty> secondShifts = {});

}  // namespace rosterfront
