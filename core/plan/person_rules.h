#pragma once

#include "plan/period_frame.h"
#include "plan/rule_pool.h"

namespace rosterfront {

/// Turns what a workplace says about one person into the rules on their row, always in the same order.
class PersonRules {
public:
    PersonRules(const PeriodFrame& frame, PersonIndex person, RulePool& pool)
        : frame_(frame), person_(*frame.records[person]), hours_(frame.layout.hours[person]), pool_(pool) {}

    /// See `fairShares` for `fairShare`.
    std::vector<RulePtr> make(const Load& fairShare) &&;

private:
    // From the rule book.
    void addStretches(RuleKind kind);
    void addSetting(RuleKind kind, const RuleSetting& setting, const Terms& terms,
                    const Load& fairShare = {});
    Terms termsOf(RuleKind kind, const RuleSetting& setting, QDate date) const;

    // From the person's own dates.
    void addDaysAway();
    void addEvesOfLeave();
    void addPins();
    void addWishes();
    void addWish(const DayWish& wish, DayRange days, Origin::Source source);
    Terms fixedBy(Origin::Source source, Day day) const;

    template <class Kind, class... Arguments>
    void add(const Terms& terms, const Arguments&... arguments) {
        rules_.push_back(pool_.get<Kind>(terms, arguments...));
    }

    const PeriodFrame& frame_;
    const Person& person_;
    const PeriodHours& hours_;
    RulePool& pool_;
    std::vector<RulePtr> rules_;
};

/// How many days on either side of a period any of the workplace's rules can look at.
int reachOfRules(const Workplace& workplace);

}  // namespace rosterfront
