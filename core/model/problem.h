#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/calendar.h"
#include "model/need.h"
#include "model/planned_person.h"
#include "model/roster.h"
#include "model/row.h"

namespace rosterfront {

enum class CoverageKind { Capped, Raw };
enum class FairnessKind { Shifts, People };

/// What the front trades off.
struct Goals {
    CoverageKind coverage = CoverageKind::Capped;
    FairnessKind fairness = FairnessKind::Shifts;
    /// A capped run keeps only rosters this close to the best coverage found.
    double coverageFloor = 0.10;

    bool operator==(const Goals&) const = default;
};

struct ProblemSpec {
    Calendar calendar;
    std::vector<PlannedPerson> people;
    /// At most one for each day, plain shift and skill, and any checks on the team. Shifts that are left out
    /// have no demand.
    std::vector<Need> needs{};
    std::vector<std::string> skills{};
    /// For the shifts left out of `needs`.
    double surplusWeight = 1;
    Goals goals{};
    /// As when a workplace is planned: a roster with more gaps is of interest only if they buy something.
    bool putsCoverFirst = false;
};

/// Supply and demand in billionths of a person, so that sums are exact in any order.
using Staffing = std::int64_t;
inline constexpr Staffing onePerson = 1'000'000'000;
inline constexpr double mostDemand = 1e6;
inline constexpr double mostPerformance = 1e3;

inline double inPeople(Staffing amount) {
    return static_cast<double>(amount) / onePerson;
}

/// One period to plan. Immutable, and valid once made.
class Problem {
public:
    /// Throws std::invalid_argument if the spec makes no sense.
    explicit Problem(ProblemSpec spec);

    /// With further rules, listed by person. They must be hard, so that no measure changes.
    Problem withHardRules(const std::vector<std::vector<RulePtr>>& rules) const;

    /// What Plan searches in its place: the same people with rules that yield, and perhaps some days ahead.
    Problem withStandIn(Problem standIn) &&;
    const Problem& toSearch() const { return standIn_ ? *standIn_ : *this; }

    const Calendar& calendar() const { return calendar_; }
    /// The same with the person's own times, by which their row is judged.
    const Calendar& calendarOf(PersonIndex person) const { return people_[person].calendarOr(calendar_); }
    DayRange days() const { return calendar_.days(); }
    const Goals& goals() const { return goals_; }
    bool putsCoverFirst() const { return putsCoverFirst_; }
    const std::string& skillName(SkillIndex skill) const { return skills_[skill]; }

    Range<PersonIndex> people() const {
        return {PersonIndex{0}, PersonIndex{static_cast<int>(people_.size())}};
    }
    /// Each burden's `share` is scaled to sum to 1 over the people, unless nobody has any.
    const PlannedPerson& person(PersonIndex person) const { return people_[person]; }
    Row row(const Roster& roster, PersonIndex person) const {
        return {calendarOf(person), people_[person], roster.row(person)};
    }
    Roster emptyRoster() const { return {people().size(), days().size()}; }

    /// One need for every day and plain shift, by day and then by shift; after those, the needs for a skill,
    /// and then the checks on the team. A duty that covers nothing has a need with no demand and no weights.
    const std::vector<Need>& needs() const { return needs_; }
    Staffing demand(int need) const { return demands_[need]; }
    /// What the fixed days supply.
    Staffing given(int need) const { return given_[need]; }
    double peopleToPlan(int need) const { return inPeople(demands_[need] - given_[need]); }
    int shiftNeedCount() const { return days().size() * calendar_.plainShifts().size(); }
    int needOf(Day day, Shift plain) const { return day * calendar_.plainShifts().size() + plain - 1; }

    /// Calls `visit(need, Staffing)` for each need whose supply the person changes by making that choice.
    template <class Visit>
    void forEachSupply(PersonIndex person, Day day, Shift shift, Visit visit) const {
        for (const Supply& supply : suppliesOf(day, shift))
            if (const Staffing amount = amounts_[supply.firstAmount + person]; amount != 0)
                visit(supply.need, amount);
    }
    Staffing supplyTo(int need, const Duty& duty) const;
    /// The changes to one of the person's cells that raise the need's supply.
    std::vector<Duty> changesThatSupply(int need, const Roster& roster, PersonIndex person) const;
    /// Whether a choice meets any demand or least, whoever makes it.
    bool isInDemand(Day day, Shift shift) const;
    /// Equal for people who supply the same.
    std::vector<Staffing> amountsOf(PersonIndex person) const;
    bool hasSkill(PersonIndex person, SkillIndex skill) const {
        return std::ranges::find(people_[person].skills, skill) != people_[person].skills.end();
    }

    bool hasMusts() const { return mustWeight_ > 0; }
    /// What the search pays for each check that a must on the team fails: more than it could gain.
    double mustWeight() const { return mustWeight_; }
    /// What the first person missing or spare costs at most, and at least 1. Musts are left out.
    double largestNeedWeight() const;
    /// The checks of all soft rules, each times its weight: what satisfaction is a share of.
    std::int64_t softCheckWeight() const { return softCheckWeight_; }

private:
    struct Supply {
        int need;
        /// A position in `amounts_`.
        int firstAmount;
    };

    std::span<const Supply> suppliesOf(Day day, Shift shift) const {
        const int cell = day * calendar_.choices().size() + shift;
        return {supplies_.data() + firstSupply_[cell], supplies_.data() + firstSupply_[cell + 1]};
    }
    std::vector<Scope::Cell> cellsOf(const Need& need) const;
    /// Takes and gives a position in `amounts_`. A cell with exceptions gets a run of its own.
    int amountsInCell(const Scope& scope, Scope::Cell cell, int usual);
    void listSupplies();
    void weighTeamRules();
    void preparePeople();
    void layOutNeeds(const std::vector<Need>& given, double surplusWeight);

    Calendar calendar_;
    std::vector<PlannedPerson> people_;
    std::vector<std::string> skills_;
    Goals goals_;
    bool putsCoverFirst_;
    std::vector<Need> needs_;
    std::vector<Staffing> demands_;
    std::vector<Staffing> given_;
    /// Runs of one amount for each person, which needs share.
    std::vector<Staffing> amounts_;
    std::vector<Supply> supplies_;
    std::vector<int> firstSupply_;
    double mustWeight_ = 0;
    std::int64_t softCheckWeight_ = 0;
    std::shared_ptr<const Problem> standIn_;
};

}  // namespace rosterfront
