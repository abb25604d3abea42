#include "search/rows/row_spaces.h"

#include <algorithm>
#include <atomic>
#include <map>
#include <tuple>

#include "rules/pin.h"
#include "search/parallel.h"

namespace rosterfront {

namespace {

/// About 3 GB.
constexpr std::size_t mostArcsInAll = 250'000'000;

}  // namespace

std::vector<PersonIndex> firstAlike(const Problem& problem) {
    const auto before = [](const PlannedPerson* one, const PlannedPerson* other) {
        return std::tie(one->rules, one->before, one->after) <
               std::tie(other->rules, other->before, other->after);
    };
    std::map<const PlannedPerson*, PersonIndex, decltype(before)> first;
    std::vector<PersonIndex> alike;
    for (PersonIndex person : problem.people())
        alike.push_back(first.emplace(&problem.person(person), person).first->second);
    return alike;
}

std::optional<std::vector<Shift>> findRow(const Problem& problem, const RowSpace& space, RowPlanner& planner,
                                          Random random) {
    RowPrices prices{.cells = {}, .soft = 0.01F, .change = 0.1F};
    for (Day day : problem.days()) {
        prices.cells.push_back(0);
        for (Shift shift : problem.calendar().shifts())
            prices.cells.push_back(
                static_cast<float>(problem.isInDemand(day, shift) ? 0.3 - random.fraction() : 0.5));
    }
    std::vector<Shift> row(problem.days().size());
    std::vector<float> tolls(space.counters().size());
    constexpr int mostLabels = 500'000;
    const int widest = std::max(256, mostLabels / problem.days().size());
    const bool strict = space.leniency() == Leniency::Strict;
    if (!planner.planThoroughly(space, prices, strict ? widest : widest / 8 + 16, row, tolls, strict).found)
        return std::nullopt;
    return row;
}

RowSpaces::RowSpaces(const Problem& problem, int threads, const Deadline& deadline, Random random)
    : problem_(problem),
      alike_(firstAlike(problem)),
      prepared_(alike_.size()),
      firstRoster_(problem.emptyRoster()) {
    const std::uint64_t seed = random.bits();
    std::vector<RowPlanner> planners(threads, RowPlanner(deadline));
    std::atomic<std::size_t> arcs = 0;
    inParallel(problem.people().size(), threads, [&](int index, int worker) {
        if (alike_[index] != index) return;
        if (arcs > mostArcsInAll) throw tooManyStates(problem.person(PersonIndex{index}));
        prepare(PersonIndex{index}, planners[worker], Random(seed + index));
        if (prepared_[index].space) arcs += prepared_[index].space->graph().arcs();
    });
    for (PersonIndex person : problem.people()) {
        if (alike_[person] != person)
            std::ranges::copy(firstRoster_.row(alike_[person]), firstRoster_.row(person).begin());
        complete_ = complete_ && prepared_[alike_[person]].space;
        if (!complete_) continue;
        firstToll_.push_back(firstToll_.back() + static_cast<int>(of(person).counters().size()));
        for (Day day : problem.days()) sweepWork_ += 100 + 8 * std::ssize(of(person).graph().layer(day).arcs);
    }
}

void RowSpaces::prepare(PersonIndex person, RowPlanner& planner, Random random) {
    const PlannedPerson& details = problem_.person(person);
    // Pins hold even if time runs out.
    for (const RulePtr& rule : details.rules)
        if (const auto* pin = dynamic_cast<const Pin*>(rule.get()))
            for (Day day : pin->days(problem_.calendar())) firstRoster_.set(person, day, pin->shift());

    const auto settleOn = [&](std::span<const RulePtr> rules, Leniency leniency) {
        std::optional<RowSpace> space =
            RowSpace::build(problem_.calendar(), details, rules, leniency, planner.deadline());
        const auto row = space ? findRow(problem_, *space, planner, random) : std::nullopt;
        if (!row) return false;
        const int strain = space->judge(*row).value().strain;
        // The lenient search may come upon a valid row that the strict one missed.
        if (leniency == Leniency::Lenient && strain == 0)
            space =
                RowSpace::build(problem_.calendar(), details, rules, Leniency::Strict, planner.deadline());
        if (!space) return false;
        std::ranges::copy(*row, firstRoster_.row(person).begin());
        prepared_[person] = {std::make_unique<const RowSpace>(std::move(*space)), strain};
        return true;
    };
    if (settleOn(details.rules, Leniency::Strict)) return;

    std::vector<RulePtr> kept = details.rules;
    const bool anyYields = std::erase_if(kept, [](const RulePtr& rule) { return rule->terms().yields; }) > 0;
    if (!anyYields || !settleOn(kept, Leniency::Strict)) {
        settleOn(kept, Leniency::Lenient);
        return;
    }
    for (const RulePtr& rule : details.rules) {
        if (!rule->terms().yields) continue;
        kept.push_back(rule);
        if (!settleOn(kept, Leniency::Strict)) kept.pop_back();
    }
}

bool RowSpaces::anyoneCollides() const {
    return std::ranges::any_of(prepared_, [](const Prepared& prepared) { return prepared.leastStrain > 0; });
}

Roster RowSpaces::withValidRows(Roster roster) const {
    for (PersonIndex person : roster.people())
        if (!score(person, roster.row(person)))
            std::ranges::copy(firstRoster_.row(person), roster.row(person).begin());
    return roster;
}

std::optional<RowScore> RowSpaces::score(PersonIndex person, std::span<const Shift> row) const {
    const std::optional<RowVerdict> verdict = of(person).judge(row);
    if (!verdict || verdict->strain > prepared_[alike_[person]].leastStrain) return std::nullopt;
    return verdict->score;
}

}  // namespace rosterfront
