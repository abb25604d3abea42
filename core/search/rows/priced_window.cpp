#include "search/rows/priced_window.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {

void PricedWindow::open(const RowSpace& space, const RowPrices& prices, DayRange days,
                        std::span<const Shift> row, const RowTrail* trail) {
    space_ = &space;
    prices_ = &prices;
    days_ = days;
    columnsInUnit_ = 1;
    weekends_ = {};
    units_ = space.mainCounter() ? space.mainCounter()->units.data() : nullptr;
    flagCosts_ = {0, prices.weekend, prices.change, prices.weekend + prices.change};
    cellCosts_.resize(2 * prices.cells.size());
    if (counts_.size() < space.counters().size()) counts_.resize(space.counters().size());
    readOutside(row, trail);
    measurePrices();
}

void PricedWindow::followWeekends(double drift, int mostColumns) {
    const std::optional<MainCounter>& main = space_->mainCounter();
    if (!main || !main->weekends) return;
    const Calendar& calendar = space_->calendar();
    int totals = 1;
    for (Day day : days_.within(calendar.period()))
        totals += calendar.isWeekend(day) && (day == days_.first || !calendar.isWeekend(day - 1));
    int units =
        std::min(main->mostFrom.front(), main->largestUnits[days_.limit] - main->largestUnits[days_.first]);
    if (drift > 0) units = std::min(units, static_cast<int>(2 * drift * main->largestShift));
    if (totals == 1 || totals * (units + 1) > mostColumns) return;
    columnsInUnit_ = totals;
    weekends_ = space_->counters()[*main->weekends].amounts;
}

void PricedWindow::readOutside(std::span<const Shift> row, const RowTrail* trail) {
    startNode_ = space_->startNode();
    endNode_ = unitsBefore_ = unitsAfter_ = 0;
    for (Count& count : counts_) count.outside = 0;
    if (days_ == space_->calendar().days()) return;
    if (!trail) {
        ownTrail_.follow(*space_, row);
        trail = &ownTrail_;
    }
    startNode_ = trail->nodeAt(days_.first);
    endNode_ = trail->nodeAt(days_.limit);
    for (std::size_t index = 0; index < trail->totals().size(); ++index)
        counts_[index].outside = trail->totals()[index];
    for (Day day : days_)
        for (const RowSpace::Use& use :
             space_->uses(day, *space_->graph().layer(day).find(trail->nodeAt(day), row[day])))
            counts_[use.counter].outside -= use.amount;
    if (!units_) return;
    for (Day day : DayRange{Day{0}, days_.first}) unitsBefore_ += units_[space_->cell(day, row[day])];
    for (Day day : DayRange{days_.limit, space_->calendar().days().limit})
        unitsAfter_ += units_[space_->cell(day, row[day])];
}

void PricedWindow::measurePrices() {
    const int choices = space_->calendar().choices().size();
    float sum = 0;
    for (Day day : days_) {
        float largest = 0;
        for (float price : std::span(prices_->cells).subspan(day * choices, choices))
            if (price != unaffordable) largest = std::max(largest, std::abs(price));
        sum += largest;
    }
    scale_ = std::max(sum / static_cast<float>(days_.size()), 1e-6F);
    // No saving is worth one more failed hard check.
    constexpr float largeSoftWeight = 100;
    const float daily =
        2 * scale_ + largeSoftWeight * prices_->soft + std::abs(prices_->weekend) + prices_->change;
    strainPrice_ = space_->leniency() == Leniency::Strict ? 0 : daily * static_cast<float>(days_.size());
}

void PricedWindow::setTolls(std::span<const float> tolls) {
    const bool strict = space_->leniency() == Leniency::Strict;
    for (int index = 0; index < std::ssize(space_->counters()); ++index) {
        const Counter& counter = space_->counters()[index];
        Count& count = counts_[index];
        const int reach = counter.days.within(days_).size() * counter.largestAmount;
        const int size = std::min(reach + 1, static_cast<int>(counter.outcomes.size()) - count.outside);
        count.toll = isFollowed(index) ? 0 : tolls[index];
        count.settlement.resize(size);
        count.floor.resize(size);
        float floor = unaffordable;
        for (int amount = size - 1; amount >= 0; --amount) {
            const Counter::Outcome& outcome = counter.outcomes[count.outside + amount];
            count.settlement[amount] = strict && outcome.strain > 0
                                           ? unaffordable
                                           : prices_->soft * static_cast<float>(outcome.softWeight) +
                                                 strainPrice_ * static_cast<float>(outcome.strain) -
                                                 count.toll * static_cast<float>(amount);
            floor = std::min(floor, count.settlement[amount]);
            // The bounds already hold a followed counter's settlement.
            count.floor[amount] = isFollowed(index) ? 0 : floor;
        }
    }
    const bool tolled = std::ranges::any_of(counts(), [](const Count& count) { return count.toll != 0; });
    for (int cell = space_->cell(days_.first, dayOff); cell < space_->cell(days_.limit, dayOff); ++cell) {
        const float price =
            space_->isBarred(cell)
                ? unaffordable
                : prices_->cells[cell] + prices_->soft * static_cast<float>(space_->softWeight(cell));
        for (bool startsWeekend : {false, true}) {
            float& cost = cellCosts_[2 * cell + startsWeekend] = price;
            if (!tolled) continue;
            for (const RowSpace::Use& use : space_->uses(cell, startsWeekend))
                cost += counts_[use.counter].toll * static_cast<float>(use.amount);
        }
    }
}

float PricedWindow::costOf(std::span<const Shift> row, std::vector<int>& amounts) const {
    amounts.assign(counts().size(), 0);
    float sum = 0;
    int node = startNode_;
    for (Day day : days_) {
        const Arc& arc = *space_->graph().layer(day).find(node, row[day]);
        node = arc.to;
        sum += cost(day, arc);
        for (const RowSpace::Use& use : space_->uses(day, arc)) amounts[use.counter] += use.amount;
    }
    for (std::size_t index = 0; index < amounts.size(); ++index)
        sum += amounts[index] < std::ssize(counts_[index].settlement)
                   ? counts_[index].settlement[amounts[index]]
                   : unaffordable;
    return sum;
}

}  // namespace rosterfront
