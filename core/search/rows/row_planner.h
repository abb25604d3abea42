#pragma once

#include <span>
#include <vector>

#include "search/rows/label_search.h"

namespace rosterfront {

struct PlanningEffort {
    /// Labels kept for each day.
    int width = 8;
    /// Passes, with better tolls each time. They end as soon as the row is proven cheapest.
    int rounds = 1;
    /// If above 0, only rows whose main counter stays within so many shifts of the given row's are looked at.
    /// That row must be in the space, and the bound is only an estimate.
    double drift = 0;
};

struct RowRequest {
    DayRange days;
    PlanningEffort effort{};
    /// If so, only a cheaper row than the given one is of use. Otherwise the given one only fills the other
    /// days.
    bool mustImprove = false;
    /// Rows that cost this or more are of no use.
    float cutoff = unaffordable;
    /// Of the given row, if the caller keeps one.
    const RowTrail* trail = nullptr;
};

struct RowPlan {
    bool found = false;
    /// Of the window's days and the counters.
    float cost = unaffordable;
    /// No row costs less.
    float bound = -unaffordable;
    /// Whether it has shown that no other row is of more use.
    bool isExact = false;
};

/// Finds one person's cheapest row against prices: a shortest path with resources.
/// It holds only scratch space, so each thread has one and results never depend on which. No two
/// share a cache line.
class alignas(64) RowPlanner {
public:
    explicit RowPlanner(Deadline deadline = {}) : deadline_(std::move(deadline)) {}

    /// Rewrites `row` if it finds one. `tolls` has a value for each counter; it starts at zero, and the
    /// caller keeps it between calls with like prices.
    RowPlan plan(const RowSpace& space, const RowPrices& prices, const RowRequest& request,
                 std::span<Shift> row, std::span<float> tolls);

    /// Tries ever harder until it has the cheapest row, has shown that there is none, or reaches `widest`.
    RowPlan planThoroughly(const RowSpace& space, const RowPrices& prices, int widest, std::span<Shift> row,
                           std::span<float> tolls, bool anyRowWillDo);

    const Deadline& deadline() const { return deadline_; }
    Work work() const { return work_; }
    void addWork(Work work) { work_ += work; }

private:
    void adjustTolls(float gap, std::span<float> tolls);

    Deadline deadline_;
    PricedWindow window_;
    CostToGo toGo_;
    LabelSearch labels_;
    std::vector<Shift> relaxedRow_;
    std::vector<int> amounts_;
    std::vector<float> slopes_;
    Work work_ = 0;
};

}  // namespace rosterfront
