#pragma once

#include <optional>
#include <vector>

#include "model/team_rule.h"

namespace rosterfront {

/// Where a need that is short gets dearer.
struct Shortage {
    /// Each person missing beyond this many costs the weight.
    double missing = 0;
    double weight = 0;
};

/// What one shift on one day needs, in performance or in heads with a skill or in a post; or one check on the
/// team.
struct Need {
    /// What it means to fall short: a gap, a failed soft check, or a roster that is not valid.
    enum class Role { Demand, SoftRule, Must };

    Day day;
    Shift shift;
    double demand = 0;
    std::optional<SkillIndex> skill{};
    double missingWeight = 100;
    /// A need for a skill has no surplus, unless it is a post.
    double surplusWeight = 1;
    /// Rising in both, from above `missingWeight`.
    std::vector<Shortage> shortages{};

    /// Keeps a need for a skill that has no demand left, so that a screen can show why.
    bool isListed = false;
    /// Whether only those who are planned in the skill's post supply it.
    bool isPost = false;
    /// In place of the shift and the skill.
    std::optional<TeamCheck> team{};
    Role role = Role::Demand;
    /// How many shifts one person missing, or one to spare, counts as.
    double size = 1;
    double spareSize = 1;

    /// The needs of shifts and of bands of hours, between which cover should be even.
    bool isSlot() const { return team ? team->rule->statement().form == TeamRule::Form::Demand : !skill; }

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

}  // namespace rosterfront
