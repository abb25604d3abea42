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

/// The planner's table grows with the square of the days.
void requireRoomToPlan(const RowSpace& space, const PlannedPerson& person) {
    const std::optional<MainCounter>& main = space.mainCounter();
    if (!main) return;
    const int mostUnits = static_cast<int>(space.counters()[main->counter].outcomes.size()) / main->grain;
    std::int64_t values = 0;
    for (Day day : space.calendar().days())
        values += std::int64_t{space.graph().nodes(day)} * std::min(main->mostBefore[day], mostUnits);
    constexpr std::int64_t mostValues = 500'000'000;
    if (values > mostValues)
        throw UnsupportedRule(
            translate("search",
                      "The period is too long to plan with the rules of %1. Split it into shorter ones.")
                .with(person.label));
}

/// Left alone, the planner spends a year's allowance in the first months, and replanning a few weeks at a
/// time is slow to spread it. So the counter is made dear in all weeks but as many as its limit fills.
void spreadOverWeeks(const RowSpace& space, const Counter& counter, RowPrices& prices, Random& random) {
    const Calendar& calendar = space.calendar();
    const double inWeek = counter.ofWeekends ? 1 : 7 * counter.largestAmount;
    const double openShare =
        static_cast<double>(counter.outcomes.size() - 1) / (inWeek * counter.days.size() / 7);
    double credit = random.fraction();
    for (DayRange week = calendar.weekOf(counter.days.first); week.first < counter.days.limit;
         week = calendar.weekOf(week.limit)) {
        credit += openShare;
        if (credit >= 1) {
            credit -= 1;
            continue;
        }
        for (Day day : week.within(counter.days))
            for (Shift shift : calendar.shifts())
                if (counter.amounts[space.cell(Day{day - counter.days.first}, shift)] > 0)
                    prices.cells[space.cell(day, shift)] += 2;
    }
}

std::vector<RulePtr> without(std::vector<RulePtr> rules, std::span<const RulePtr> others) {
    std::erase_if(rules,
                  [&](const RulePtr& rule) { return std::ranges::find(others, rule) != others.end(); });
    return rules;
}

}  // namespace

std::vector<PersonIndex> firstAlike(const Problem& problem) {
    const auto before = [](const PlannedPerson* one, const PlannedPerson* other) {
        return std::tie(one->rules, one->before, one->after, one->ownCalendar) <
               std::tie(other->rules, other->before, other->after, other->ownCalendar);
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
    constexpr int longestMonth = 42;
    for (const Counter& counter : space.counters())
        if (counter.onlyRises && counter.days.size() > longestMonth)
            spreadOverWeeks(space, counter, prices, random);
    std::vector<Shift> row(problem.days().size());
    std::vector<float> tolls(space.counters().size());
    constexpr int mostLabels = 500'000;
    const int widest = std::max(256, mostLabels / problem.days().size());
    const bool strict = space.leniency() == Leniency::Strict;
    if (!planner.planThoroughly(space, prices, strict ? widest : widest / 8 + 16, row, tolls, strict).found)
        return std::nullopt;
    return row;
}

RowSpaces::RowSpaces(const Problem& problem, int threads, const Deadline& deadline, Random random,
                     Graphs graphs)
    : problem_(problem),
      alike_(firstAlike(problem)),
      prepared_(alike_.size()),
      firstRoster_(problem.emptyRoster()) {
    const std::uint64_t seed = random.bits();
    std::vector<RowPlanner> planners(threads, RowPlanner(deadline));
    std::vector<PersonIndex> sharers;
    for (PersonIndex person : problem.people())
        if (graphs == Graphs::Shared && alike_[person] == person && !problem.person(person).ownCalendar)
            sharers.push_back(person);
    const std::vector<GraphShare> shares = shareGraphs(problem, sharers, threads, deadline);
    std::atomic<std::size_t> arcs = 0;
    inParallel(problem.people().size(), threads, [&](int index, int worker) {
        if (alike_[index] != index) return;
        if (arcs > mostArcsInAll) throw tooManyStates(problem.person(PersonIndex{index}));
        prepare(PersonIndex{index}, shares[index], planners[worker], Random(seed + index));
        if (prepared_[index].space && shares[index].member == 0)
            arcs += prepared_[index].space->graph().arcs();
    });
    for (PersonIndex person : problem.people()) {
        if (alike_[person] != person)
            std::ranges::copy(firstRoster_.row(alike_[person]), firstRoster_.row(person).begin());
        complete_ = complete_ && prepared_[alike_[person]].space;
        if (!complete_) continue;
        firstToll_.push_back(firstToll_.back() + static_cast<int>(of(person).counters().size()));
        for (Day day : problem.days())
            sweepWork_ += 100 + 8 * std::ssize(of(person).graph().joinedLayer(day).arcs);
    }
}

RowSpaces::RowSpaces(const Problem& problem, const RowSpaces& like)
    : problem_(problem), firstRoster_(like.firstRoster_), sweepWork_(like.sweepWork_) {
    for (PersonIndex person : problem.people()) {
        const PlannedPerson& details = problem.person(person);
        const Prepared& known = like.prepared_[like.alike_[person]];
        alike_.push_back(person);
        prepared_.push_back({std::make_unique<const RowSpace>(
                                 known.space->recounted(details, without(details.rules, known.leftOut))),
                             known.leastStrain, known.leftOut});
        firstToll_.push_back(firstToll_.back() + static_cast<int>(of(person).counters().size()));
    }
}

void RowSpaces::prepare(PersonIndex person, const GraphShare& share, RowPlanner& planner, Random random) {
    const PlannedPerson& details = problem_.person(person);
    // Pins hold even if time runs out.
    for (const RulePtr& rule : details.rules)
        if (const auto* pin = dynamic_cast<const Pin*>(rule.get()))
            for (Day day : pin->days(problem_.calendar())) firstRoster_.set(person, day, pin->shift());

    const auto settleOn = [&](std::span<const RulePtr> rules, Leniency leniency) {
        if (planner.deadline().passed()) return false;
        // Only rules that yield are ever left out, and the shared graph has them all.
        std::optional<RowSpace> space =
            share.graph && leniency == Leniency::Strict && rules.size() == details.rules.size()
                ? RowSpace::within(share, problem_.calendar(), details, rules)
                : RowSpace::build(problem_.calendarOf(person), details, rules, leniency, planner.deadline());
        if (space) requireRoomToPlan(*space, details);
        const auto row = space ? findRow(problem_, *space, planner, random) : std::nullopt;
        if (!row) return false;
        const int strain = space->judge(*row).value().strain;
        // The lenient search may come upon a valid row that the strict one missed.
        if (leniency == Leniency::Lenient && strain == 0)
            space = RowSpace::build(problem_.calendarOf(person), details, rules, Leniency::Strict,
                                    planner.deadline());
        if (!space) return false;
        std::ranges::copy(*row, firstRoster_.row(person).begin());
        prepared_[person] = {std::make_unique<const RowSpace>(std::move(*space)), strain,
                             without(details.rules, rules)};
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
