#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/rule.h"
#include "plan/origin.h"
#include "workplace/ledger.h"
#include "workplace/workplace.h"

namespace rosterfront {

/// The days just before a period. Each row has `days` cells; a person without one was off.
struct History {
    int days = 0;
    StoredRoster roster{};
};

enum class Purpose {
    /// Any roster of the next period counts, so that a breach across the border shows on both sides.
    Checking,
    /// Only a published next period binds: a draft will be planned again. Its pins do, and Plan sees to it
    /// that its first days can be covered.
    Planning,
};

/// One period of a workplace as the rules and the search see it. A value: it does not refer to the workplace.
struct PeriodProblem {
    std::shared_ptr<const Problem> problem{};
    /// By `PersonIndex`, in the workplace's order: whoever is employed on a day of the period, or has a shift
    /// in its roster.
    std::vector<PersonId> people{};
    /// By `Shift`: the day off, every shift in the workplace's order, and then the posts and pairs of duties
    /// that it offers or that the period's rosters and pins have.
    std::vector<Assignment> shifts{};
    /// By `SkillIndex`.
    std::vector<SkillId> skills{};
    /// By `PersonIndex`.
    std::vector<PeriodHours> hours{};
    /// By `PersonIndex`: what Plan aims at, with the balances taken off. It is the one value that the rules
    /// and the screen have for it.
    std::vector<Load> shares{};
    /// By `PersonIndex`: how far above their shares the person came out of the earlier periods.
    std::vector<Load> carried{};

    /// Where demand is by the hour or by rules, an estimate.
    double shiftsToFill = 0;

    Account account(PersonIndex person, const Roster& roster) const;

    std::optional<PersonIndex> indexOf(PersonId person) const;
    /// A shift that no longer exists is a day off. What is no choice here is its first shift alone.
    Shift shiftOf(Assignment assignment) const;
    bool offers(Assignment assignment) const { return std::ranges::count(shifts, assignment) > 0; }
    QDate dateOf(Day day) const;
    Day dayOf(QDate date) const;
    /// Where the planner can change one of this person's rules.
    std::optional<Origin> originOf(PersonIndex person, const Rule& rule) const;

    /// People without a row are off, and rows of people who are not in the period are left out.
    Roster toRoster(const StoredRoster& stored) const;
    StoredRoster toStored(const Roster& roster) const;
};

/// `position` is a position in `workplace.periods`. A `history` stands in for the rosters of the periods
/// before. Throws std::invalid_argument only for a workplace that `validate` finds fault with. No people, no
/// shifts and no demand are all fine.
PeriodProblem periodProblem(const Workplace& workplace, int position, Purpose purpose = Purpose::Checking,
                            const std::optional<History>& history = {});

}  // namespace rosterfront
