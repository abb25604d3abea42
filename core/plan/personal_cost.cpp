#include "plan/personal_cost.h"

#include <cmath>

#include "rules/assess.h"

namespace rosterfront {

PersonalCost costTo(const PeriodProblem& period, PersonIndex person, const Roster& before,
                    std::span<const Duty> cells) {
    Roster after = before;
    for (const Duty& cell : cells) after.set(cell.person, cell.day, cell.shift);
    const RowAssessment old = assessRow(*period.problem, before, person);
    const RowAssessment now = assessRow(*period.problem, after, person);
    const auto rise = [&](Burden burden) {
        return static_cast<int>(std::lround(now.score.load[burden] - old.score.load[burden]));
    };
    PersonalCost cost{.hours = Minutes{rise(Burden::Hours)},
                      .days = static_cast<int>(std::ranges::count(before.row(person), dayOff) -
                                               std::ranges::count(after.row(person), dayOff)),
                      .nights = rise(Burden::Nights),
                      .weekends = rise(Burden::Weekends)};
    if (period.hours[person].target) cost.balance = period.account(person, after).balance();

    std::map<RulePtr, int> failures;
    for (const Breach& breach : old.breaches) failures[breach.rule] -= breach.fault.failedChecks;
    for (const Breach& breach : now.breaches) failures[breach.rule] += breach.fault.failedChecks;
    for (const Breach& breach : now.breaches)
        if (std::exchange(failures[breach.rule], 0) > 0) cost.worsened.push_back(breach.rule);
    cost.wishesRefused =
        static_cast<int>(std::erase_if(cost.worsened, [](const RulePtr& rule) { return rule->isWish(); }));
    std::ranges::stable_sort(cost.worsened, {}, [](const RulePtr& rule) {
        return std::pair{!rule->isHard(), -rule->terms().weight};
    });
    return cost;
}

}  // namespace rosterfront
