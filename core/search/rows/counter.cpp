#include "search/rows/counter.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace rosterfront {
namespace {

struct RuledLimit {
    Limit limit;
    const Rule* rule;
};

/// For each day of the range and its end: the most that any path has gathered since the range began.
template <class Amount>
std::vector<int> mostGatheredBefore(const OpenGraph& open, DayRange days, Amount amount) {
    std::vector<int> most{0};
    std::vector<int> today(open.graph.nodes(days.first));
    std::vector<int> tomorrow;
    for (Day day : days) {
        tomorrow.assign(open.graph.nodes(day + 1), 0);
        const Layer& layer = open.graph.joinedLayer(day);
        today.insert(today.begin(), open.graph.junctions(day), 0);
        for (int node = layer.nodes() - 1; node >= 0; --node) {
            for (const Arc& arc : layer.from(node)) {
                if (arc.leadsToJunction())
                    today[arc.to] = std::max(today[arc.to], today[node]);
                else if (open.has(day, arc.shift))
                    tomorrow[arc.to] = std::max(tomorrow[arc.to], today[node] + amount(day, arc));
            }
        }
        std::swap(today, tomorrow);
        most.push_back(std::ranges::max(today));
    }
    return most;
}

template <class Amount>
std::vector<int> mostGatheredFrom(const OpenGraph& open, DayRange days, Amount amount) {
    std::vector<int> most(days.size() + 1);
    std::vector<int> tomorrow{0};
    std::vector<int> today;
    for (Day day = days.last(); day >= days.first; --day) {
        const Layer& layer = open.graph.joinedLayer(day);
        today.assign(layer.nodes(), 0);
        for (int node = 0; node < layer.nodes(); ++node) {
            for (const Arc& arc : layer.from(node)) {
                if (arc.leadsToJunction())
                    today[node] = std::max(today[node], today[arc.to]);
                else if (open.has(day, arc.shift))
                    today[node] = std::max(today[node], tomorrow[arc.to] + amount(day, arc));
            }
        }
        most[day] = std::ranges::max(today);
        tomorrow.assign(today.begin() + open.graph.junctions(day), today.end());
    }
    return most;
}

Counter::Outcome outcomeOf(int total, std::span<const RuledLimit> limits, std::span<const int> checks) {
    Counter::Outcome outcome;
    for (std::size_t index = 0; index < limits.size(); ++index) {
        const int failed = std::min(limits[index].limit.failuresAt(total), checks[index]);
        if (limits[index].rule->isHard())
            outcome.strain += failed;
        else
            outcome.softWeight += failed * limits[index].rule->terms().weight;
    }
    return outcome;
}

/// Nothing if no row can come up against the limits.
std::optional<Counter> counterOf(const OpenGraph& open, std::span<const RuledLimit> limits,
                                 Leniency leniency) {
    const Calendar& calendar = open.calendar;
    const Tally& tally = limits.front().limit.tally;
    const int choices = calendar.choices().size();
    Counter counter{
        .days = tally.days, .ofWeekends = tally.of == Tally::Of::Weekends, .amounts = {}, .outcomes = {}};
    int divisor = 0;
    int roughMost = 0;
    for (Day day : tally.days) {
        int largest = 0;
        for (Shift shift : calendar.choices()) {
            const int amount =
                open.has(day, shift) ? tally.amount(calendar, day, shift, calendar.isWeekend(day)) : 0;
            counter.amounts.push_back(amount);
            if (amount > 0) divisor = std::gcd(divisor, amount);
            largest = std::max(largest, amount);
        }
        roughMost += largest;
    }
    const auto binds = [&](int most) {
        return std::ranges::any_of(
            limits, [&](const RuledLimit& one) { return one.limit.least > 0 || one.limit.most < most; });
    };
    if (!binds(roughMost)) return std::nullopt;

    divisor = std::max(divisor, 1);
    for (int& amount : counter.amounts) amount /= divisor;
    counter.largestAmount = std::max(1, std::ranges::max(counter.amounts));
    const int most = mostGatheredBefore(open, tally.days, [&](Day day, const Arc& arc) {
                         return counter.ofWeekends
                                    ? arc.startsWeekend()
                                    : counter.amounts[(day - tally.days.first) * choices + arc.shift];
                     }).back();
    if (!binds(most * divisor)) return std::nullopt;

    std::vector<int> checks;
    for (const RuledLimit& one : limits) {
        checks.push_back(one.limit.checks(calendar));
        counter.onlyRises = counter.onlyRises && one.limit.least <= 0;
    }
    for (int total = 0; total <= most; ++total)
        counter.outcomes.push_back(outcomeOf(total * divisor, limits, checks));
    while (leniency == Leniency::Strict && counter.outcomes.size() > 1 && counter.outcomes.back().strain > 0)
        counter.outcomes.pop_back();
    return counter;
}

int inGrains(int amount, int grain) {
    return (amount + grain / 2) / grain;
}

/// The grain with the least rounding error among those that keep a shift to a few units.
int grainOf(const Counter& counter) {
    constexpr int mostUnitsInShift = 26;
    if (counter.largestAmount <= mostUnitsInShift) return 1;
    int best = 1;
    std::int64_t leastError = std::numeric_limits<std::int64_t>::max();
    for (int grain = counter.largestAmount; grain * mostUnitsInShift >= counter.largestAmount; --grain) {
        std::int64_t error = 0;
        for (int amount : counter.amounts) error += std::abs(amount - inGrains(amount, grain) * grain);
        if (error >= leastError) continue;
        leastError = error;
        best = grain;
    }
    return best;
}

}  // namespace

std::vector<Counter> countersOf(const OpenGraph& open, const PlannedPerson& person,
                                std::span<const RulePtr> rules, Leniency leniency) {
    std::vector<std::vector<RuledLimit>> byTally;
    for (const RulePtr& rule : rules) {
        const auto* tallyRule = dynamic_cast<const TallyRule*>(rule.get());
        if (!tallyRule) continue;
        for (const Limit& limit : tallyRule->limits(rule->viewOf(open.calendar), person)) {
            if (limit.tally.days.empty()) continue;
            const auto same = std::ranges::find(byTally, limit.tally,
                                                [](const auto& group) { return group.front().limit.tally; });
            (same == byTally.end() ? byTally.emplace_back() : *same).push_back({limit, tallyRule});
        }
    }

    std::vector<Counter> counters;
    for (const std::vector<RuledLimit>& limits : byTally)
        if (std::optional<Counter> counter = counterOf(open, limits, leniency))
            counters.push_back(std::move(*counter));
    return counters;
}

std::optional<MainCounter> chooseMainCounter(const OpenGraph& open, const std::vector<Counter>& counters) {
    const Calendar& calendar = open.calendar;
    // A price stands in worst for a counter with many values and a limit on both sides.
    const auto rank = [&](const Counter& counter) {
        return std::tuple{counter.days == calendar.period() && !counter.ofWeekends, !counter.onlyRises,
                          counter.outcomes.size()};
    };
    const auto chosen = std::ranges::max_element(counters, {}, rank);
    if (chosen == counters.end() || !std::get<0>(rank(*chosen))) return std::nullopt;

    MainCounter main;
    main.counter = static_cast<int>(chosen - counters.begin());
    main.grain = grainOf(*chosen);
    for (int index = 0; index < std::ssize(counters) && !main.weekends; ++index)
        if (counters[index].ofWeekends && counters[index].days == calendar.period()) main.weekends = index;
    main.largestShift = inGrains(chosen->largestAmount, main.grain);
    main.lowestError = main.highestError = main.largestUnits = {0};
    const int choices = calendar.choices().size();
    std::vector<int> amounts = chosen->amounts;
    amounts.resize(static_cast<std::size_t>(calendar.days().size()) * choices);  // days ahead count nothing
    for (Day day : calendar.days()) {
        int lowest = 0;
        int highest = 0;
        int largest = 0;
        for (int amount : std::span(amounts).subspan(day * choices, choices)) {
            const int units = main.units.emplace_back(inGrains(amount, main.grain));
            const int error = main.errors.emplace_back(amount - units * main.grain);
            lowest = std::min(lowest, error);
            highest = std::max(highest, error);
            largest = std::max(largest, units);
        }
        main.lowestError.push_back(main.lowestError.back() + lowest);
        main.highestError.push_back(main.highestError.back() + highest);
        main.largestUnits.push_back(main.largestUnits.back() + largest);
    }
    const auto units = [&](Day day, const Arc& arc) { return main.units[day * choices + arc.shift]; };
    main.mostBefore = mostGatheredBefore(open, calendar.days(), units);
    main.mostFrom = mostGatheredFrom(open, calendar.days(), units);
    return main;
}

}  // namespace rosterfront
