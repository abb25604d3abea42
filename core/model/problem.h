#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/calendar.h"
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

/// Where a need that is short gets dearer.
struct Shortage {
    /// Each person missing beyond this many costs the weight.
    double missing = 0;
    double weight = 0;
};

/// What one shift on one day needs: performance in all, or heads with a skill.
struct Need {
    Day day;
    Shift shift;
    double demand = 0;
    std::optional<SkillIndex> skill{};
    double missingWeight = 100;
    /// A need for a skill has no surplus.
    double surplusWeight = 1;
    /// Rising in both, from above `missingWeight`.
    std::vector<Shortage> shortages{};

    /// Keeps a need for a skill that has no demand left, so that a screen can show why.
    bool isListed = false;

    double dearestWeight() const { return shortages.empty() ? missingWeight : shortages.back().weight; }
    /// `excess` is supply less demand, in people.
    double penaltyAt(double excess) const {
        if (excess >= 0) return excess * surplusWeight;
        double penalty = -excess * missingWeight;
        double weight = missingWeight;
        for (const Shortage& shortage : shortages) {
            if (-excess <= shortage.missing) break;
            penalty += (-excess - shortage.missing) * (shortage.weight - weight);
            weight = shortage.weight;
        }
        return penalty;
    }
    /// What `amount` more supply adds to the penalty.
    double penaltyOfMore(double excess, double amount) const {
        return penaltyAt(excess + amount) - penaltyAt(excess);
    }
};

struct ProblemSpec {
    Calendar calendar;
    std::vector<PlannedPerson> people;
    /// At most one for each day, shift and skill. Shifts that are left out have no demand.
    std::vector<Need> needs{};
    std::vector<std::string> skills{};
    /// For the shifts left out of `needs`.
    double surplusWeight = 1;
    Goals goals{};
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
    DayRange days() const { return calendar_.days(); }
    const Goals& goals() const { return goals_; }
    const std::string& skillName(SkillIndex skill) const { return skills_[skill]; }

    Range<PersonIndex> people() const {
        return {PersonIndex{0}, PersonIndex{static_cast<int>(people_.size())}};
    }
    /// Each burden's `share` is scaled to sum to 1 over the people, unless nobody has any.
    const PlannedPerson& person(PersonIndex person) const { return people_[person]; }
    Row row(const Roster& roster, PersonIndex person) const {
        return {calendar_, people_[person], roster.row(person)};
    }
    Roster emptyRoster() const { return {people().size(), days().size()}; }

    /// One need for every day and shift, by day and then by shift; after those, the needs for a skill.
    /// A duty that covers nothing has a need with no demand and no weights.
    const std::vector<Need>& needs() const { return needs_; }
    Staffing demand(int need) const { return demands_[need]; }
    int shiftNeedCount() const { return days().size() * calendar_.shifts().size(); }
    int needOf(Day day, Shift shift) const { return day * calendar_.shifts().size() + shift - 1; }

    /// Calls `visit(need, Staffing)` for each need that the person supplies by working that shift.
    template <class Visit>
    void forEachSupply(PersonIndex person, Day day, Shift shift, Visit visit) const {
        if (!calendar_.kind(shift).covers) return;
        const int need = needOf(day, shift);
        visit(need, performances_[person]);
        for (int skillNeed = firstSkillNeed_[need]; skillNeed < firstSkillNeed_[need + 1]; ++skillNeed)
            if (hasSkill(person, *needs_[skillNeed].skill)) visit(skillNeed, onePerson);
    }
    bool hasSkill(PersonIndex person, SkillIndex skill) const {
        return std::ranges::find(people_[person].skills, skill) != people_[person].skills.end();
    }

    /// What the first person missing or spare costs at most, and at least 1.
    double largestNeedWeight() const;
    /// The checks of all soft rules, each times its weight: what satisfaction is a share of.
    std::int64_t softCheckWeight() const { return softCheckWeight_; }

private:
    void preparePeople();
    void layOutNeeds(const std::vector<Need>& given, double surplusWeight);

    Calendar calendar_;
    std::vector<PlannedPerson> people_;
    std::vector<std::string> skills_;
    Goals goals_;
    std::vector<Need> needs_;
    std::vector<Staffing> demands_;
    std::vector<Staffing> performances_;
    std::vector<int> firstSkillNeed_;
    std::int64_t softCheckWeight_ = 0;
    std::shared_ptr<const Problem> standIn_;
};

}  // namespace rosterfront
