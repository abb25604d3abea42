#include "search/rows/row_planner.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {

RowPlan RowPlanner::plan(const RowSpace& space, const RowPrices& prices, const RowRequest& request,
                         std::span<Shift> row, std::span<float> tolls) {
    if (!space.mayHaveRows()) return {.bound = unaffordable};
    window_.open(space, prices, request.days, row, request.trail);
    // A wide table costs less than the wide beam that it spares.
    constexpr int narrowBeam = 16;
    window_.followWeekends(request.effort.drift, request.effort.width > narrowBeam
                                                     ? 800
                                                     : std::clamp(6 * request.days.size(), 220, 500));
    relaxedRow_.assign(row.begin(), row.end());
    const float tolerance = 1e-6F * window_.scale() * static_cast<float>(request.days.size());
    work_ += (request.trail ? 1 : 15) * std::ssize(row);

    RowPlan plan;
    float cutoff = request.cutoff;
    const auto keep = [&](float cost) {
        plan = {true, cost, plan.bound};
        cutoff = cost - tolerance;
    };
    for (int round = 0; round < request.effort.rounds && (round == 0 || !deadline_.passed()); ++round) {
        window_.setTolls(tolls);
        if (round == 0 && request.mustImprove)
            cutoff = std::min(cutoff, window_.costOf(row, amounts_) - tolerance);
        work_ += toGo_.fill(window_, row, request.effort.drift) +
                 Work{request.days.size()} * (60 + 12 * space.calendar().choices().size());
        float relaxed = toGo_.at(request.days.first, window_.startNode(), 0);
        for (const PricedWindow::Count& count : window_.counts()) relaxed += count.floor.front();
        plan.bound = std::max(plan.bound, relaxed);
        if (plan.bound >= cutoff) break;

        toGo_.follow(window_, relaxedRow_);
        if (const float cost = window_.costOf(relaxedRow_, amounts_); cost < cutoff) {
            std::ranges::copy(relaxedRow_, row.begin());
            keep(cost);
        }
        if (plan.bound >= cutoff) break;

        const LabelSearch::Result exact = labels_.run(window_, toGo_, request.effort.width, cutoff, row);
        work_ += exact.work;
        if (exact.cost < cutoff) keep(exact.cost);
        plan.bound = std::max(plan.bound, std::min(cutoff, exact.leastDropped));
        // Without a row to aim at, the steps grow until the tolls make room for one.
        const float blindGap = window_.scale() * static_cast<float>((1 + round) * request.days.size()) / 16;
        adjustTolls(cutoff == unaffordable ? blindGap : cutoff - relaxed, tolls);
        if (plan.bound >= cutoff) break;
    }
    plan.isExact = plan.bound >= cutoff;
    return plan;
}

/// A subgradient step of Polyak's length: a counter that the relaxed row overuses gets dearer.
void RowPlanner::adjustTolls(float gap, std::span<float> tolls) {
    const std::vector<Counter>& counters = window_.space().counters();
    slopes_.assign(counters.size(), 0);
    float squares = 0;
    for (int index = 0; index < std::ssize(counters); ++index) {
        if (window_.isFollowed(index)) continue;
        const PricedWindow::Count& count = window_.counts()[index];
        int excess = std::numeric_limits<int>::max();
        for (int amount = 0; amount < std::ssize(count.settlement); ++amount)
            if (count.settlement[amount] == count.floor.front() &&
                std::abs(amounts_[index] - amount) < std::abs(excess))
                excess = amounts_[index] - amount;
        slopes_[index] = static_cast<float>(excess) / static_cast<float>(counters[index].largestAmount);
        squares += slopes_[index] * slopes_[index];
    }
    if (squares == 0) return;
    constexpr float damping = 0.7F;
    for (std::size_t index = 0; index < counters.size(); ++index) {
        tolls[index] +=
            damping * gap / squares * slopes_[index] / static_cast<float>(counters[index].largestAmount);
        if (counters[index].onlyRises) tolls[index] = std::max(0.0F, tolls[index]);
    }
}

RowPlan RowPlanner::planThoroughly(const RowSpace& space, const RowPrices& prices, int widest,
                                   std::span<Shift> row, std::span<float> tolls, bool anyRowWillDo) {
    RowPlan best;
    for (int width = 16; width <= widest; width *= 4) {
        for (int attempt = 0; attempt < (width <= 64 ? 3 : 1); ++attempt) {
            const RowRequest request{space.calendar().days(),
                                     {width, best.found || !anyRowWillDo ? 2 : 1 + attempt * 2},
                                     best.found};
            const RowPlan next = plan(space, prices, request, row, tolls);
            best = {best.found || next.found, std::min(best.cost, next.cost),
                    std::max(best.bound, next.bound)};
            const float tolerance = 4e-6F * window_.scale() * static_cast<float>(request.days.size());
            if (best.bound >= best.cost - tolerance || (best.found && anyRowWillDo) || deadline_.passed())
                return best;
        }
    }
    return best;
}

}  // namespace rosterfront
