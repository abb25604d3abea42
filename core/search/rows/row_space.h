#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/measures.h"
#include "search/rows/cell_choices.h"
#include "search/rows/counter.h"
#include "search/rows/shared_graphs.h"

namespace rosterfront {

struct RowVerdict {
    RowScore score;
    int strain = 0;
};

/// One person's rules in the form that the search works with: a graph, counters, and a soft weight for each
/// cell. Immutable. The calendar must outlive it.
class RowSpace {
public:
    struct Use {
        int counter;
        int amount;
    };

    /// `rules` may be fewer than the person's. Nothing if the deadline passes.
    static std::optional<RowSpace> build(const Calendar& calendar, const PlannedPerson& person,
                                         std::span<const RulePtr> rules, Leniency leniency,
                                         const Deadline& deadline);

    /// The strict space of the person's rules, within a graph that has more rows.
    static RowSpace within(const GraphShare& share, const Calendar& calendar, const PlannedPerson& person,
                           std::span<const RulePtr> rules);

    /// The same rows, under rules that differ from this space's only in soft limits on totals.
    RowSpace recounted(const PlannedPerson& person, std::span<const RulePtr> rules) const;

    const Calendar& calendar() const { return *calendar_; }
    Leniency leniency() const { return leniency_; }
    const RowGraph& graph() const { return *graph_; }
    /// If so, the counters or the barred cells may still leave none.
    bool mayHaveRows() const { return startNode_ >= 0; }
    int startNode() const { return startNode_; }
    const std::vector<Counter>& counters() const { return counters_; }
    const std::optional<MainCounter>& mainCounter() const { return main_; }

    int cell(Day day, Shift shift) const { return day * choices_ + shift; }
    bool isBarred(int cell) const { return softWeights_[cell] == barredChoice; }
    /// Of a cell that is not barred.
    int softWeight(int cell) const { return softWeights_[cell]; }
    /// What taking an arc adds to the counters.
    std::span<const Use> uses(Day day, const Arc& arc) const {
        return uses(cell(day, arc.shift), arc.startsWeekend());
    }
    std::span<const Use> uses(int cell, bool startsWeekend) const {
        const int position = 2 * cell + startsWeekend;
        return {uses_.data() + firstUse_[position], uses_.data() + firstUse_[position + 1]};
    }

    /// What the plain rules would say, much faster. Nothing if the row is not in this space.
    std::optional<RowVerdict> judge(std::span<const Shift> row) const;

private:
    RowSpace(const GraphShare& share, const Calendar& calendar, const PlannedPerson& person,
             std::span<const RulePtr> rules, Leniency leniency);

    void count(const PlannedPerson& person, std::span<const RulePtr> rules);
    void listUses();

    const Calendar* calendar_;
    int choices_;
    Leniency leniency_;
    std::shared_ptr<const RowGraph> graph_;
    int startNode_;
    std::vector<Counter> counters_;
    std::optional<MainCounter> main_;
    std::vector<int> softWeights_;
    std::vector<int> firstUse_;
    std::vector<Use> uses_;
};

}  // namespace rosterfront
