#include "model/problem.h"

#include <cmath>
#include <stdexcept>

#include "model/rule.h"

namespace rosterfront {
namespace {

void require(bool holds, const char* cause) {
    if (!holds) throw std::invalid_argument(cause);
}

Staffing toStaffing(double people) {
    return std::llround(people * onePerson);
}

}  // namespace

Problem::Problem(ProblemSpec spec)
    : calendar_(std::move(spec.calendar)),
      people_(std::move(spec.people)),
      skills_(std::move(spec.skills)),
      goals_(spec.goals),
      putsCoverFirst_(spec.putsCoverFirst) {
    preparePeople();
    layOutNeeds(spec.needs, spec.surplusWeight);
    listSupplies();
    weighTeamRules();
}

Problem Problem::withHardRules(const std::vector<std::vector<RulePtr>>& rules) const {
    Problem stricter = *this;
    stricter.standIn_.reset();
    for (PersonIndex person : people()) {
        require(std::ranges::all_of(rules.at(person), &Rule::isHard), "a further rule is soft");
        std::ranges::copy(rules[person], std::back_inserter(stricter.people_[person].rules));
    }
    return stricter;
}

Problem Problem::withStandIn(Problem standIn) && {
    require(standIn.people() == people() && standIn.calendar().period() == days(),
            "the stand-in does not fit");
    standIn_ = std::make_shared<const Problem>(std::move(standIn));
    return std::move(*this);
}

void Problem::preparePeople() {
    Load total;
    for (const PlannedPerson& person : people_) {
        require(person.performance >= 0 && person.performance <= mostPerformance,
                "a performance is out of range");
        require(std::ssize(person.before) <= -calendar_.knownDays().first &&
                    std::ssize(person.after) <= calendar_.knownDays().limit - days().limit,
                "a person has more fixed days than the calendar");
        for (const auto* side : {&person.before, &person.after})
            for (Shift shift : *side)
                require(calendar_.choices().contains(shift), "a fixed day has an unknown shift");

        for (Burden burden : allBurdens) total[burden] += person.share[burden];
        for (const RulePtr& rule : person.rules) {
            require(rule->terms().weight >= 0, "a weight is negative");
            if (!rule->isHard())
                softCheckWeight_ += std::int64_t{rule->terms().weight} *
                                    rule->checks(rule->viewOf(person.calendarOr(calendar_)));
        }
    }
    for (PlannedPerson& person : people_)
        for (Burden burden : allBurdens)
            if (total[burden] > 0) person.share[burden] /= total[burden];
}

void Problem::layOutNeeds(const std::vector<Need>& given, double surplusWeight) {
    for (Day day : days())
        for (Shift shift : calendar_.plainShifts())
            needs_.push_back({day, shift, 0, {}, 0, calendar_.kind(shift).covers ? surplusWeight : 0});

    std::vector<std::vector<Need>> skillNeeds(needs_.size());
    for (const Need& need : given) {
        require(days().contains(need.day) && (need.team || calendar_.plainShifts().contains(need.shift)),
                "a need lies outside the calendar");
        require(need.team || (need.demand >= 0 && need.demand <= mostDemand), "a demand is out of range");
        require(need.missingWeight >= 0 && need.surplusWeight >= 0, "a weight is negative");
        Shortage before{0, need.missingWeight};
        for (const Shortage& shortage : need.shortages) {
            require(shortage.missing >= before.missing && shortage.weight >= before.weight,
                    "a shortage gets cheaper");
            before = shortage;
        }
        require(!need.skill || (*need.skill >= 0 && *need.skill < std::ssize(skills_)),
                "a need has an unknown skill");
        if (need.team || !calendar_.kind(need.shift).covers) continue;
        const int position = needOf(need.day, need.shift);
        if (!need.skill)
            needs_[position] = need;
        else if (need.demand > 0 || need.isListed)
            skillNeeds[position].push_back(need);
    }
    for (std::vector<Need>& ofShift : skillNeeds) {
        for (Need& need : ofShift) {
            need.spareSize = 0;
            if (!need.isPost) need.surplusWeight = 0;
            needs_.push_back(std::move(need));
        }
    }
    std::ranges::copy_if(given, std::back_inserter(needs_),
                         [](const Need& need) { return need.team.has_value(); });
    for (const Need& need : needs_) demands_.push_back(toStaffing(need.demand));
}

double Problem::largestNeedWeight() const {
    double largest = 1;
    for (const Need& need : needs_)
        largest =
            std::max({largest, need.role == Need::Role::Must ? 0 : need.missingWeight, need.surplusWeight});
    return largest;
}

}  // namespace rosterfront
