#pragma once

#include <optional>
#include <span>
#include <vector>

#include "rules/forms/tally_rule.h"
#include "search/rows/row_graph.h"

namespace rosterfront {

/// A total that some limits can bind, and what each value of it costs. It counts in the greatest common
/// divisor of its amounts.
struct Counter {
    struct Outcome {
        int softWeight = 0;
        int strain = 0;
    };

    DayRange days;
    bool ofWeekends = false;
    /// By day from `days.first`, then by choice. A count of weekends takes it only from an arc that starts
    /// one.
    std::vector<int> amounts;
    int largestAmount = 0;
    /// By total. Larger totals cannot be reached, or are not allowed.
    std::vector<Outcome> outcomes;
    /// Whether no total costs less than a smaller one.
    bool onlyRises = true;
};

/// A graph, less the arcs on cells that are not the person's to work.
struct OpenGraph {
    const Calendar& calendar;
    const RowGraph& graph;
    /// By day and choice.
    std::span<const char> inUse;

    bool has(Day day, Shift shift) const { return inUse[day * calendar.choices().size() + shift] != 0; }
};

std::vector<Counter> countersOf(const OpenGraph& open, const PlannedPerson& person,
                                std::span<const RulePtr> rules, Leniency leniency);

/// The one counter that the planner's bounds follow in full. To keep their table narrow it may be rounded to
/// a coarser grain; the rounding errors are kept, so that the bounds stay true.
struct MainCounter {
    int counter = 0;
    int grain = 1;
    /// In grains.
    int largestShift = 0;
    /// By day and choice, in grains.
    std::vector<int> units;
    /// By day and choice: amount − units × grain.
    std::vector<int> errors;
    /// Running sums over the days of each day's lowest and highest error, and largest units.
    std::vector<int> lowestError;
    std::vector<int> highestError;
    std::vector<int> largestUnits;
    /// By day: the most units that any row has before it, and from it on.
    std::vector<int> mostBefore;
    std::vector<int> mostFrom;
    /// A count of the period's weekends, if there is one. It has so few values that the bounds can follow it
    /// too.
    std::optional<int> weekends;
};

std::optional<MainCounter> chooseMainCounter(const OpenGraph& open, const std::vector<Counter>& counters);

}  // namespace rosterfront
