#pragma once

#include <array>
#include <limits>
#include <span>
#include <vector>

#include "search/rows/row_trail.h"

namespace rosterfront {

inline constexpr float unaffordable = std::numeric_limits<float>::infinity();

/// What a row is to be cheap by.
struct RowPrices {
    /// By day and choice, for all planned days; only the window's are read. `unaffordable` bars a choice.
    std::vector<float> cells;
    /// For each unit of soft weight, each weekend worked, and each change between work and rest.
    float soft = 1;
    float weekend = 0;
    float change = 0;
};

/// One planning problem: the days of a row that are free, and the cost of everything in them.
///
/// Counters other than the main one are relaxed by a *toll* on each unit that they count, which is paid back
/// at the end. That changes no row's cost, but the better the tolls, the tighter the bounds.
class PricedWindow {
public:
    struct Count {
        /// What the days outside the window count.
        int outside = 0;
        float toll = 0;
        /// By the amount counted inside the window: what that costs, less the tolls paid.
        std::vector<float> settlement;
        /// The least settlement for this amount or more.
        std::vector<float> floor;
    };

    /// Unless the window is all days, `row` must be in the space. Its `trail` may be null.
    void open(const RowSpace& space, const RowPrices& prices, DayRange days, std::span<const Shift> row,
              const RowTrail* trail);
    /// After `open`: the bounds follow the weekends beside the main counter, if the space counts them and a
    /// line of their table stays within so many columns. For `drift`, see PlanningEffort.
    void followWeekends(double drift, int mostColumns);
    /// One for each of the space's counters.
    void setTolls(std::span<const float> tolls);

    const RowSpace& space() const { return *space_; }
    DayRange days() const { return days_; }
    int startNode() const { return startNode_; }
    int endNode() const { return endNode_; }
    /// The main counter's units before and after the window.
    int unitsBefore() const { return unitsBefore_; }
    int unitsAfter() const { return unitsAfter_; }
    /// The size of a typical price, for steps and tolerances.
    float scale() const { return scale_; }

    std::span<const Count> counts() const { return {counts_.data(), space_->counters().size()}; }
    /// Whether the bounds hold the counter in full, so that it needs no toll.
    bool isFollowed(int counter) const {
        const std::optional<MainCounter>& main = space_->mainCounter();
        return main && (main->counter == counter || (columnsInUnit_ > 1 && main->weekends == counter));
    }
    /// One for each number of weekends that is followed.
    int columnsInUnit() const { return columnsInUnit_; }

    float softPrice() const { return prices_->soft; }
    float strainPrice() const { return strainPrice_; }
    /// With tolls, but without the arc's weight and strain.
    float costOfChoice(Day day, const Arc& arc) const {
        return cellCosts_[2 * space_->cell(day, arc.shift) + arc.startsWeekend()] + flagCosts_[arc.flags];
    }
    float cost(Day day, const Arc& arc) const {
        return costOfChoice(day, arc) + softPrice() * static_cast<float>(arc.softWeight) +
               strainPrice_ * static_cast<float>(arc.strain);
    }
    /// How far the arc moves along the columns of the cost to go.
    int columns(Day day, const Arc& arc) const {
        if (!units_) return 0;
        const int cell = space_->cell(day, arc.shift);
        return units_[cell] * columnsInUnit_ +
               (arc.startsWeekend() && cell < std::ssize(weekends_) ? weekends_[cell] : 0);
    }

    /// The cost of the row's days in the window; `amounts` gets what they count.
    float costOf(std::span<const Shift> row, std::vector<int>& amounts) const;

private:
    void readOutside(std::span<const Shift> row, const RowTrail* trail);
    void measurePrices();

    const RowSpace* space_ = nullptr;
    const RowPrices* prices_ = nullptr;
    const int* units_ = nullptr;
    DayRange days_;
    int startNode_ = 0;
    int endNode_ = 0;
    int columnsInUnit_ = 1;
    /// By cell, if they are followed.
    std::span<const int> weekends_;
    int unitsBefore_ = 0;
    int unitsAfter_ = 0;
    float scale_ = 1;
    float strainPrice_ = 0;
    std::array<float, 4> flagCosts_{};
    std::vector<float> cellCosts_;
    std::vector<Count> counts_;
    RowTrail ownTrail_;
};

}  // namespace rosterfront
