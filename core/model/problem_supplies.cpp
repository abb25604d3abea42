// Which choices of which people supply each need.
#include <cmath>
#include <map>
#include <stdexcept>

#include "model/problem.h"
#include "model/rule.h"

namespace rosterfront {

std::vector<Scope::Cell> Problem::cellsOf(const Need& need) const {
    if (need.team) return need.team->scope->cellsOfAnyone();
    std::vector<Scope::Cell> cells;
    if (!calendar_.kind(need.shift).covers) return cells;
    const auto supplies = [&](Shift duty) {
        const std::optional<ShiftKind::Post>& post = calendar_.kind(duty).post;
        return calendar_.plainOf(duty) == need.shift && (!need.isPost || (post && post->skill == need.skill));
    };
    if (!need.isPost) cells.push_back({need.day, need.shift});
    for (Shift shift : Range<Shift>{calendar_.plainShifts().limit, calendar_.choices().limit})
        if (std::ranges::any_of(calendar_.dutiesOf(shift), supplies)) cells.push_back({need.day, shift});
    return cells;
}

int Problem::amountsInCell(const Scope& scope, Scope::Cell cell, int usual) {
    const auto isOfCell = [cell](const Duty& duty) { return Scope::Cell{duty.day, duty.shift} == cell; };
    if (std::ranges::none_of(scope.exceptions, isOfCell)) return usual;
    const auto first = static_cast<int>(amounts_.size());
    for (PersonIndex person : people())
        amounts_.push_back(scope.counts({person, cell.day, cell.shift}) ? amounts_[usual + person] : 0);
    return first;
}

void Problem::listSupplies() {
    std::map<std::pair<const std::vector<int>*, int>, int> firstAmounts;
    const auto firstAmountOf = [&](const Need& need) {
        const std::vector<int>* own = need.team ? need.team->amounts.get() : nullptr;
        const auto [known, isNew] = firstAmounts.try_emplace({own, need.skill.value_or(SkillIndex{-1})},
                                                             static_cast<int>(amounts_.size()));
        for (PersonIndex person : isNew ? people() : Range<PersonIndex>{})
            amounts_.push_back(own          ? own->at(person) * onePerson
                               : need.skill ? hasSkill(person, *need.skill) * onePerson
                                            : std::llround(people_[person].performance * onePerson));
        return known->second;
    };
    const int choices = calendar_.choices().size();
    std::vector<std::vector<Supply>> byCell(static_cast<std::size_t>(days().size()) * choices);
    given_.resize(needs_.size());
    for (int need = 0; need < std::ssize(needs_); ++need) {
        const std::optional<TeamCheck>& team = needs_[need].team;
        const int usual = firstAmountOf(needs_[need]);
        for (const auto& [day, shift] : cellsOf(needs_[need])) {
            if (!calendar_.knownDays().contains(day) || !calendar_.shifts().contains(shift))
                throw std::invalid_argument("a need lies outside the calendar");
            const int firstAmount = team ? amountsInCell(*team->scope, {day, shift}, usual) : usual;
            if (days().contains(day)) {
                byCell[day * choices + shift].push_back({need, firstAmount});
                continue;
            }
            for (PersonIndex person : people())
                if (Row{calendar_, people_[person], {}}[day] == shift)
                    given_[need] += amounts_[firstAmount + person];
        }
    }
    for (const std::vector<Supply>& ofCell : byCell) {
        firstSupply_.push_back(static_cast<int>(supplies_.size()));
        supplies_.insert(supplies_.end(), ofCell.begin(), ofCell.end());
    }
    firstSupply_.push_back(static_cast<int>(supplies_.size()));
}

void Problem::weighTeamRules() {
    double dearest = 1;
    for (int position = 0; position < std::ssize(needs_); ++position) {
        const Need& need = needs_[position];
        if (need.role != Need::Role::Must) dearest = std::max(dearest, need.dearestWeight());
        if (need.role != Need::Role::SoftRule || !need.team) continue;
        double worst = -peopleToPlan(position);
        if (need.team->amounts)
            for (int amount : *need.team->amounts) worst += std::min(0, amount);
        softCheckWeight_ += std::llround(std::ceil(need.penaltyAt(std::min(0.0, worst))));
    }
    if (std::ranges::count(needs_, Need::Role::Must, &Need::role) == 0) return;
    for (const PlannedPerson& person : people_)
        for (const RulePtr& rule : person.rules) dearest = std::max(dearest, 1.0 * rule->terms().weight);
    // Keeping one must can change a whole row.
    constexpr double checksOutweighed = 100;
    mustWeight_ = std::ceil(checksOutweighed * dearest);
    for (Need& need : needs_) {
        if (need.role != Need::Role::Must) continue;
        need.missingWeight = mustWeight_;
        need.shortages.clear();
    }
}

Staffing Problem::supplyTo(int need, const Duty& duty) const {
    const std::span<const Supply> supplies = suppliesOf(duty.day, duty.shift);
    const auto found = std::ranges::lower_bound(supplies, need, {}, &Supply::need);
    return found != supplies.end() && found->need == need ? amounts_[found->firstAmount + duty.person] : 0;
}

std::vector<Duty> Problem::changesThatSupply(int need, const Roster& roster, PersonIndex person) const {
    const Need& details = needs_[need];
    DayRange touched = DayRange::only(details.day);
    if (details.team && !details.team->scope->cells.empty())
        touched = DayRange::inclusive(details.team->scope->cells.front().day,
                                      details.team->scope->cells.back().day);
    std::vector<Duty> changes;
    for (Day day : touched.within(days())) {
        const Staffing now = supplyTo(need, {person, day, roster.at(person, day)});
        for (Shift shift : calendar_.choices())
            if (calendar_.isPlannable(shift) && supplyTo(need, {person, day, shift}) > now)
                changes.push_back({person, day, shift});
    }
    return changes;
}

bool Problem::isInDemand(Day day, Shift shift) const {
    return std::ranges::any_of(suppliesOf(day, shift),
                               [&](const Supply& supply) { return demands_[supply.need] > 0; });
}

std::vector<Staffing> Problem::amountsOf(PersonIndex person) const {
    std::vector<Staffing> own;
    for (std::size_t at = person; at < amounts_.size(); at += people_.size()) own.push_back(amounts_[at]);
    return own;
}

}  // namespace rosterfront
