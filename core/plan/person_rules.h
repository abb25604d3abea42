#pragma once

#include "plan/period_frame.h"
#include "plan/rule_pool.h"
#include "rules/barred_cells.h"

namespace rosterfront {

/// What a person's period is held to, beside the workplace's rules.
struct PersonAims {
    PeriodHours hours{};
    /// By burden. Nothing where they have no share, or nobody has to bear it.
    std::array<std::optional<double>, allBurdens.size()> shares{};
    /// Zero for the workplace's usual shift.
    Minutes hoursSlack{0};
    Minutes usualShift{0};
    std::optional<Minutes> overtimeLimit{};
    bool hasRotation = false;
    /// Of the counts that rules share out, by the rule's position.
    std::map<int, double> sharesByRule{};
};

/// Whom the rules are for. Plan has some more than a planner, who may decide on overtime or on a spare shift.
enum class Binding { Everyone, Plan };

/// Turns what a workplace says about one person into the rules on their row, always in the same order.
class PersonRules {
public:
    PersonRules(const PeriodFrame& frame, PersonIndex person, const PersonAims& aims, RulePool& pool)
        : frame_(frame),
          index_(person),
          person_(*frame.records[person]),
          aims_(aims),
          hours_(aims.hours),
          pool_(pool) {}

    std::vector<RulePtr> make(Binding binding) &&;

private:
    // From the workplace's list.
    void addListed(const FramedRule& framed);
    void addCount(const FramedRule& framed, const Terms& terms);
    void addRun(const FramedRule& framed, const Terms& terms);
    void addShare(const FramedRule& framed, const Terms& terms);
    void addSuccessions(const FramedRule& framed, const Terms& terms);
    void addByContract(Form form, const Terms& terms);
    void addWeeksNearContract(Terms terms);
    void addEvesOfLeave(const Terms& terms);
    void addWeekendsAroundLeave(const Terms& terms);
    const DayList& away();

    // From the person's own dates.
    void addDaysAway();
    void addAvailability();
    void addNoOverlap();
    void addPlansOwn();
    void addCells(const Terms& terms, BarredCells::Reason reason,
                  const std::vector<ShiftSet::Members>& barred);
    void addPins();
    void addWishes();
    void addWish(const DayWish& wish, DayRange days, Origin::Source source);
    Terms fixedBy(Origin::Source source, Day day) const;

    template <class Kind, class... Arguments>
    void add(const Terms& terms, const Arguments&... arguments) {
        rules_.push_back(pool_.get<Kind>(terms, arguments...));
    }

    const PeriodFrame& frame_;
    PersonIndex index_;
    const Person& person_;
    const PersonAims& aims_;
    const PeriodHours& hours_;
    RulePool& pool_;
    std::optional<DayList> away_;
    std::vector<RulePtr> rules_;
};

}  // namespace rosterfront
