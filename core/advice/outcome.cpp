#include "advice/outcome.h"

#include "rules/wish.h"

namespace rosterfront {

OutcomeMeter::OutcomeMeter(const PeriodProblem& period) : period_(period) {
    for (PersonIndex person : period.problem->people()) {
        if (std::ranges::count(period.hours[person].paidByTheHour, false) > 0) contracted_.push_back(person);
        for (const RulePtr& rule : period.problem->person(person).rules)
            if (const auto* wish = dynamic_cast<const Wish*>(rule.get())) wishes_.push_back({person, wish});
    }
}

std::vector<OutcomeMeter::PersonalWish> OutcomeMeter::refusedIn(const Roster& roster) const {
    const Calendar& calendar = period_.problem->calendar();
    std::vector<PersonalWish> refused;
    for (const PersonalWish& each : wishes_) {
        bool fails = false;
        for (Day day : each.wish->days(calendar))
            fails = fails || each.wish->fails(calendar, day, roster.at(each.person, day));
        if (fails) refused.push_back(each);
    }
    return refused;
}

Outcome OutcomeMeter::operator()(const Roster& roster, const Measures& measures) const {
    Outcome outcome{measures, static_cast<int>(refusedIn(roster).size())};
    for (PersonIndex person : contracted_) outcome.over += period_.account(person, roster).overtime();
    return outcome;
}

}  // namespace rosterfront
