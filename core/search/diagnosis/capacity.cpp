#include "search/diagnosis/capacity.h"

#include <algorithm>
#include <map>

#include "rules/team_breach.h"

namespace rosterfront {
namespace {

const TeamCheck* mustCover(const Need& need) {
    return need.role == Need::Role::Must && need.team &&
                   need.team->rule->statement().form == TeamRule::Form::Cover
               ? &*need.team
               : nullptr;
}

bool liesWithin(const TeamCheck& inner, const TeamCheck& outer) {
    const std::vector<bool>& some = inner.rule->statement().counted;
    return std::equal(some.begin(), some.end(), outer.rule->statement().counted.begin(), std::less_equal{}) &&
           inner.scope->exceptions == outer.scope->exceptions &&
           std::ranges::all_of(inner.scope->cells, [&](const Scope::Cell& cell) {
               return std::ranges::count(outer.scope->cells, cell) > 0;
           });
}

}  // namespace

void Capacity::add(PersonIndex person, const RowGraph& graph) {
    for (Day day : problem_.days()) {
        std::vector<bool> seen(problem_.calendar().choices().size());
        std::map<int, std::pair<Staffing, std::ptrdiff_t>> amountAndChoices;
        Staffing most = 0;
        for (const Arc& arc : graph.layer(day).arcs) {
            if (seen[arc.shift]) continue;
            seen[arc.shift] = true;
            Staffing toShifts = 0;
            problem_.forEachSupply(person, day, arc.shift, [&](int need, Staffing amount) {
                amountAndChoices[need] = {amount, amountAndChoices[need].second + 1};
                if (need < problem_.shiftNeedCount() && problem_.demand(need) > 0) toShifts += amount;
            });
            most = std::max(most, toShifts);
        }
        ofDay_[day] += most;
        for (const auto& [need, found] : amountAndChoices) {
            const auto [amount, choices] = found;
            const bool isForced = amount < 0 && choices == std::count(seen.begin(), seen.end(), true);
            if (amount > 0 || isForced) ofNeed_.add(need, amount);
            if (isForced) concerned_[need].push_back({person, day, {}});
        }
    }
}

std::vector<Shortfall> Capacity::shortfalls() const {
    std::vector<Shortfall> found;
    std::vector<Staffing> demand(ofDay_.size());
    std::vector<Staffing> explained(ofDay_.size());
    for (int index = 0; index < std::ssize(problem_.needs()); ++index) {
        const Need& need = problem_.needs()[index];
        if (ofNeed_.missing(index) > 0 && need.role != Need::Role::SoftRule)
            found.push_back(shortfallOf(index));
        if (index >= problem_.shiftNeedCount()) continue;
        demand[need.day] += problem_.demand(index);
        explained[need.day] += ofNeed_.missing(index);
    }
    for (Day day : problem_.days()) {
        if (demand[day] - ofDay_[day] <= explained[day]) continue;
        const double missing = inPeople(demand[day] - ofDay_[day]);
        found.push_back(
            {day, std::nullopt, missing,
             translate("search", "The shifts on %1 need %2 together, and only %3 can work: %4 short.")
                 .with(problem_.calendar().date(day), inPeople(demand[day]), inPeople(ofDay_[day]),
                       missing)});
    }
    addContradictions(found);
    std::ranges::stable_sort(found, {}, &Shortfall::day);
    return found;
}

Shortfall Capacity::shortfallOf(int index) const {
    const Need& need = problem_.needs()[index];
    const double missing = inPeople(ofNeed_.missing(index));
    const double supply = inPeople(ofNeed_.supply(index));
    const Date date = dateOfNeed(problem_, need);
    if (need.team && need.role == Need::Role::Must) {
        const Text text =
            concerned_[index].empty()
                ? translate("search", "“%1” cannot hold for %2 on %3: too few can work then.")
                : translate("search", "“%1” cannot hold for %2 on %3, when these have to work: %4.");
        return {need.day, index, missing,
                text.with(need.team->rule->statement().sentence, need.team->scope->name, date,
                          labelsOf(problem_, concerned_[index])),
                true};
    }
    if (need.team && need.team->scope->cells.empty())
        return {need.day, index, missing,
                translate("search", "%1 on %2 needs %3, and no shift is on then.")
                    .with(nameOfNeed(problem_, need), date, need.demand)};
    if (need.skill && !need.isPost)
        return {need.day, index, missing,
                translate("search", "%1 on %2 needs %3 with the skill %6, and only %4 can work it: %5 short.")
                    .with(problem_.calendar().kind(need.shift).name, date, need.demand, supply, missing,
                          problem_.skillName(*need.skill))};
    return {need.day, index, missing,
            translate("search", "%1 on %2 needs %3, and only %4 can work it: %5 short.")
                .with(nameOfNeed(problem_, need), date, need.demand, supply, missing)};
}

/// A least above a most that counts the same people and more, in the same cells and more.
void Capacity::addContradictions(std::vector<Shortfall>& found) const {
    std::multimap<Day, const Need*> mosts;
    for (const Need& need : problem_.needs())
        if (const TeamCheck* check = mustCover(need); check && check->rule->statement().isMost)
            mosts.emplace(need.day, &need);
    for (int index = 0; index < std::ssize(problem_.needs()); ++index) {
        const Need& need = problem_.needs()[index];
        const TeamCheck* least = mustCover(need);
        if (!least || least->rule->statement().isMost) continue;
        for (auto other = mosts.lower_bound(need.day); other != mosts.upper_bound(need.day); ++other) {
            const TeamCheck* most = mustCover(*other->second);
            const double missing = need.demand + other->second->demand;
            if (missing <= 0 || !liesWithin(*least, *most)) continue;
            found.push_back({need.day, index, missing,
                             translate("search", "“%1” and “%2” cannot both hold on %3.")
                                 .with(least->rule->statement().sentence, most->rule->statement().sentence,
                                       least->scope->date),
                             true, static_cast<int>(other->second - problem_.needs().data())});
        }
    }
}

}  // namespace rosterfront
