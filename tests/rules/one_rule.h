#pragma once

#include "support/small_problems.h"

namespace rosterfront {

using testing::ElementsAre;
using testing::IsEmpty;

/// One rule on Ada's row, which starts on Monday 2027-03-01.
class OneRule {
public:
    template <class Kind, class... Arguments>
    static OneRule of(Arguments... arguments) {
        return OneRule(ruleOf<Kind>(Terms::soft(1), arguments...));
    }
    explicit OneRule(RulePtr rule) : rule_(std::move(rule)) {}

    std::vector<Fault> faults(std::string_view row, std::string_view before = "",
                              std::string_view after = "") const {
        CalendarSpec spec = calendarSpec(static_cast<int>(row.size()), 3);
        spec.daysBefore = static_cast<int>(before.size());
        spec.daysAfter = static_cast<int>(after.size());
        return rule_->faults({Calendar(spec),
                              {.label = "Ada", .before = shiftsOf(before), .after = shiftsOf(after)},
                              shiftsOf(row)});
    }
    std::vector<std::string> says(std::string_view row, std::string_view before = "",
                                  std::string_view after = "") const {
        std::vector<std::string> messages;
        for (const Fault& fault : faults(row, before, after)) messages.push_back(fault.message.plain());
        return messages;
    }
    int checks(int days) const { return rule_->checks(Calendar(calendarSpec(days))); }

private:
    RulePtr rule_;
};

inline DayRange daysFrom(int first, int last) {
    return DayRange::inclusive(Day{first}, Day{last});
}

}  // namespace rosterfront
