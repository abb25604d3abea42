#include "search/mend/advisor.h"

#include <algorithm>
#include <map>
#include <set>

#include "search/objectives.h"

namespace rosterfront {
namespace {

constexpr std::size_t mostFixesOfAKind = 3;
/// Keeps a click quick in a large workplace.
constexpr std::size_t mostEditsTried = 1500;

int failuresOf(const RowAssessment& row, const RulePtr& rule) {
    int failures = 0;
    for (const Breach& breach : row.breaches) failures += breach.rule == rule ? breach.fault.failedChecks : 0;
    return failures;
}

std::vector<RulePtr> hardRulesWorsened(const RowAssessment& before, const RowAssessment& after) {
    std::vector<RulePtr> rules;
    for (const Breach& breach : after.breaches)
        if (breach.rule->isHard() && failuresOf(after, breach.rule) > failuresOf(before, breach.rule) &&
            std::ranges::count(rules, breach.rule) == 0)
            rules.push_back(breach.rule);
    std::stable_partition(rules.begin(), rules.end(),
                          [](const RulePtr& rule) { return rule->terms().strength == Strength::Fixed; });
    return rules;
}

auto rankOf(const Edit& edit) {
    return std::tuple{edit.effect.hardBreaches, std::round(edit.effect.after.penalty * 1e6),
                      edit.cells.size(), suggestionRankOf(edit.effect.after)};
}

/// Evenly spread over the list.
void thinOut(std::vector<std::vector<Duty>>& edits) {
    if (edits.size() <= mostEditsTried) return;
    for (std::size_t index = 1; index < mostEditsTried; ++index)
        std::swap(edits[index], edits[index * edits.size() / mostEditsTried]);
    edits.resize(mostEditsTried);
}

}  // namespace

Advisor::Advisor(const Problem& problem, Roster roster)
    : problem_(problem), roster_(std::move(roster)), cover_(problem, roster_) {
    for (PersonIndex person : problem.people())
        scores_.push_back(rows_.emplace_back(assessRow(problem, roster_, person)).score);
    measures_ = measure(problem, cover_, scores_);
}

std::vector<Duty> Advisor::write(std::span<const Duty> cells) {
    std::vector<Duty> held;
    for (const auto& [person, day, shift] : cells) {
        held.push_back({person, day, roster_.at(person, day)});
        cover_.remove(person, day, held.back().shift);
        roster_.set(person, day, shift);
        cover_.add(person, day, shift);
    }
    return held;
}

Effect Advisor::effectOf(std::span<const Duty> cells) {
    std::set<PersonIndex> people;
    for (const Duty& cell : cells) people.insert(cell.person);
    const std::vector<Duty> held = write(cells);
    Effect effect{.before = measures_, .after = {}};
    for (PersonIndex person : people) {
        const RowAssessment row = assessRow(problem_, roster_, person);
        scores_[person] = row.score;
        const BreachCount before = countBreaches(rows_[person].breaches);
        const BreachCount after = countBreaches(row.breaches);
        effect.hardBreaches += after.hard - before.hard;
        effect.softBreaches += after.soft - before.soft;
        effect.wishesRefused += after.wishesRefused - before.wishesRefused;
        std::ranges::copy(hardRulesWorsened(rows_[person], row), std::back_inserter(effect.breaks));
    }
    judgeTeam(held, effect);
    effect.after = measure(problem_, cover_, scores_);
    write(held);
    for (PersonIndex person : people) scores_[person] = rows_[person].score;
    return effect;
}

void Advisor::judgeTeam(std::span<const Duty> held, Effect& effect) const {
    std::map<int, Staffing> rises;
    for (const auto& [person, day, shift] : held) {
        problem_.forEachSupply(person, day, shift, [&](int need, Staffing amount) { rises[need] -= amount; });
        problem_.forEachSupply(person, day, roster_.at(person, day),
                               [&](int need, Staffing amount) { rises[need] += amount; });
    }
    for (const auto& [position, rise] : rises) {
        const Need& need = problem_.needs()[position];
        if (!need.team || need.role == Need::Role::Demand) continue;
        const bool isMust = need.role == Need::Role::Must;
        const bool fails = cover_.missing(position) > 0;
        const bool failed = cover_.supply(position) - rise < problem_.demand(position);
        (isMust ? effect.hardBreaches : effect.softBreaches) += fails - failed;
        if (isMust && fails && rise < 0) effect.breaks.push_back(need.team->rule);
    }
}

std::vector<Edit> Advisor::fillersOf(int need) {
    std::vector<Edit> fillers;
    for (PersonIndex person : problem_.people()) {
        std::vector<Edit> ways;
        for (const Duty& change : problem_.changesThatSupply(need, roster_, person))
            if (Effect effect = effectOf({&change, 1}); effect.breaks.empty())
                ways.push_back({{change}, std::move(effect)});
        if (!ways.empty()) fillers.push_back(*std::ranges::min_element(ways, {}, rankOf));
    }
    std::ranges::stable_sort(fillers, {}, rankOf);
    return fillers;
}

std::vector<Edit> Advisor::fixesFor(int need) {
    std::vector<std::vector<Duty>> swaps;
    for (PersonIndex person : problem_.people()) {
        for (const Duty& change : problem_.changesThatSupply(need, roster_, person)) {
            const Shift own = roster_.at(person, change.day);
            for (PersonIndex other : problem_.people()) {
                const Duty back{other, change.day, own};
                const Staffing rise = problem_.supplyTo(need, change) -
                                      problem_.supplyTo(need, {person, change.day, own}) +
                                      problem_.supplyTo(need, back) -
                                      problem_.supplyTo(need, {other, change.day, change.shift});
                if (roster_.at(other, change.day) == change.shift && rise > 0 &&
                    problem_.calendar().isPlannable(own))
                    swaps.push_back({change, back});
            }
        }
    }
    thinOut(swaps);
    std::vector<Edit> fixes;
    for (const std::vector<Duty>& cells : swaps)
        if (Effect effect = effectOf(cells); effect.breaks.empty())
            fixes.push_back({cells, std::move(effect)});
    std::ranges::stable_sort(fixes, {}, rankOf);
    fixes.resize(std::min(fixes.size(), mostFixesOfAKind));
    std::ranges::move(fillersOf(need), std::back_inserter(fixes));
    std::ranges::stable_sort(fixes, {}, rankOf);
    return fixes;
}

std::vector<Obstacle> Advisor::obstaclesTo(int need) {
    std::vector<Obstacle> obstacles;
    for (PersonIndex person : problem_.people()) {
        std::vector<Effect> effects;
        for (const Duty& change : problem_.changesThatSupply(need, roster_, person))
            effects.push_back(effectOf({&change, 1}));
        const auto mildest =
            std::ranges::min_element(effects, {}, [](const Effect& effect) { return effect.breaks.size(); });
        if (mildest != effects.end() && !mildest->breaks.empty())
            obstacles.push_back({person, mildest->breaks.front()});
    }
    return obstacles;
}

std::optional<int> Advisor::failuresAfter(const Breach& breach, std::span<const Duty> cells) {
    const std::vector<Duty> held = write(cells);
    const RowAssessment row = assessRow(problem_, roster_, breach.person);
    write(held);
    if (!hardRulesWorsened(rows_[breach.person], row).empty()) return std::nullopt;
    return failuresOf(row, breach.rule);
}

std::vector<std::vector<Duty>> Advisor::changesFor(const Breach& breach) const {
    // A run that is too short is mended beside it.
    const DayRange days =
        DayRange{breach.fault.days.first - 1, breach.fault.days.limit + 1}.within(problem_.days());
    std::vector<std::vector<Duty>> changes;
    for (Day day : days)
        for (Shift shift : problem_.calendar().choices())
            if (shift != roster_.at(breach.person, day) && problem_.calendar().isPlannable(shift))
                changes.push_back({{breach.person, day, shift}});
    return changes;
}

std::vector<std::vector<Duty>> Advisor::swapsFor(const Breach& breach) const {
    constexpr int longestSwap = 3;
    const DayRange days =
        DayRange{breach.fault.days.first - 1, breach.fault.days.limit + 1}.within(problem_.days());
    const auto differs = [&](PersonIndex other, Day day) {
        return roster_.at(other, day) != roster_.at(breach.person, day);
    };
    const auto isTradable = [&](PersonIndex person, Day day) {
        return problem_.calendar().isPlannable(roster_.at(person, day));
    };
    std::vector<std::vector<Duty>> swaps;
    for (PersonIndex other : problem_.people()) {
        for (Day first : days) {
            std::vector<Duty> cells;
            for (Day day : DayRange{first, first + longestSwap}.within(problem_.days())) {
                if (!differs(other, day) || !isTradable(other, day) || !isTradable(breach.person, day)) break;
                cells.push_back({breach.person, day, roster_.at(other, day)});
                cells.push_back({other, day, roster_.at(breach.person, day)});
                swaps.push_back(cells);
            }
        }
    }
    return swaps;
}

std::vector<Edit> Advisor::fixesFor(const Breach& breach) {
    const int failures = failuresOf(rows_[breach.person], breach.rule);
    std::multimap<std::pair<int, decltype(rankOf(Edit{}))>, Edit> ranked;
    for (std::vector<std::vector<Duty>> edits : {changesFor(breach), swapsFor(breach)}) {
        thinOut(edits);
        decltype(ranked) ofAKind;
        for (std::vector<Duty>& cells : edits) {
            const std::optional<int> left = failuresAfter(breach, cells);
            if (!left || *left >= failures) continue;
            Edit edit{.cells = {}, .effect = effectOf(cells)};
            edit.cells = std::move(cells);
            const std::pair rank{std::max(0, *left - failures + breach.fault.failedChecks), rankOf(edit)};
            if (edit.effect.breaks.empty()) ofAKind.emplace(rank, std::move(edit));
        }
        for (std::size_t count = 0; count < mostFixesOfAKind && !ofAKind.empty(); ++count)
            ranked.insert(ofAKind.extract(ofAKind.begin()));
    }
    std::vector<Edit> fixes;
    fixes.reserve(ranked.size());
    for (auto& [rank, edit] : ranked) fixes.push_back(std::move(edit));
    return fixes;
}

}  // namespace rosterfront
