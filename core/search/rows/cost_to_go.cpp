#include "search/rows/cost_to_go.h"

#include <algorithm>
#include <cstring>

namespace rosterfront {
namespace {

constexpr int lanes = 8;

int inWholeLanes(int width) {
    return (width + lanes - 1) / lanes * lanes;
}

// The loader picks the AVX2 copy where the processor has it. Both give the same bits. ThreadSanitizer cannot
// run the code that picks.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__) && !defined(__clang__)
#define ROSTERFRONT_WIDEST_VECTORS __attribute__((target_clones("avx2", "default")))
#else
#define ROSTERFRONT_WIDEST_VECTORS
#endif

/// For each node, the least over its steps of cost + values.
ROSTERFRONT_WIDEST_VECTORS void takeLeast(std::span<const int> firstStep, const CostToGo::Step* steps,
                                          const CostToGo::Band& band, float* out) {
    using Lanes = float __attribute__((vector_size(lanes * sizeof(float))));
    const Lanes none = Lanes{} + unaffordable;
    const int lead = band.first - band.firstStored;
    const int width = inWholeLanes(band.width);
    for (std::size_t node = 0; node + 1 < firstStep.size(); ++node, out += band.stride) {
        // Margins are written in whole lanes; what runs over is overwritten next.
        for (int column = 0; column < lead; column += lanes) std::memcpy(out + column, &none, sizeof none);
        for (int column = 0; column < width; column += lanes) {
            Lanes least = none;
            for (int step = firstStep[node]; step < firstStep[node + 1]; ++step) {
                Lanes values;
                std::memcpy(&values, steps[step].values + column, sizeof values);
                values += steps[step].cost;
                least = values < least ? values : least;
            }
            std::memcpy(out + lead + column, &least, sizeof least);
        }
        for (int column = lead + width; column < band.stride; column += lanes)
            std::memcpy(out + column, &none, sizeof none);
    }
}

}  // namespace

Work CostToGo::fill(const PricedWindow& window) {
    const DayRange days = window.days();
    firstDay_ = days.first;
    settleMainCounter(window);
    const bool reachable = layOut(window);
    if (!reachable) {
        bands_.assign(days.size() + 1, Band{.stride = 0});
        return 0;
    }
    const Band& end = bands_.back();
    float* atEnd = values_.data() + end.offset;
    std::fill_n(atEnd, window.space().graph().nodes(days.limit) * end.stride, unaffordable);
    std::copy_n(atEnd_.begin() + end.first, end.width,
                atEnd + window.endNode() * end.stride + end.first - end.firstStored);

    Work work = 0;
    for (Day day = days.last(); day >= days.first; --day)
        work += window.space().mainCounter() ? fillDay(window, day) : fillDayWithoutCounter(window, day);
    return work;
}

/// By units in the window: the least settlement of any true amount that could round to them.
void CostToGo::settleMainCounter(const PricedWindow& window) {
    const std::optional<MainCounter>& main = window.space().mainCounter();
    atEnd_.assign(1, 0);
    if (!main) return;
    const auto inWindow = [&](const std::vector<int>& sums) {
        return sums[window.days().limit] - sums[window.days().first];
    };
    const std::vector<float>& settlement = window.counts()[main->counter].settlement;
    const int lowest = inWindow(main->lowestError);
    const int highest = inWindow(main->highestError);
    const int mostAmount = static_cast<int>(settlement.size()) - 1;
    atEnd_.assign(std::min(inWindow(main->largestUnits), (mostAmount - lowest) / main->grain) + 1,
                  unaffordable);
    for (int units = 0; units < std::ssize(atEnd_); ++units)
        for (int amount = std::max(0, units * main->grain + lowest);
             amount <= std::min(mostAmount, units * main->grain + highest); ++amount)
            atEnd_[units] = std::min(atEnd_[units], settlement[amount]);
}

bool CostToGo::layOut(const PricedWindow& window) {
    const DayRange days = window.days();
    const std::optional<MainCounter>& main = window.space().mainCounter();
    const auto allowed = std::ranges::find_if(atEnd_, [](float cost) { return cost != unaffordable; });
    if (allowed == atEnd_.end()) return false;
    const int fewest = static_cast<int>(allowed - atEnd_.begin());

    bands_.clear();
    std::size_t size = 0;
    for (Day day : DayRange::inclusive(days.first, days.limit)) {
        Band band{.offset = size};
        if (main) {
            const Band before = bands_.empty() ? Band{} : bands_.back();
            const int toCome = std::min(main->largestUnits[days.limit] - main->largestUnits[day],
                                        main->mostFrom[day] - window.unitsAfter());
            const int most = std::min({static_cast<int>(atEnd_.size()) - 1,
                                       main->largestUnits[day] - main->largestUnits[days.first],
                                       main->mostBefore[day] - window.unitsBefore()});
            band.first = std::max(before.first, fewest - toCome);
            band.width = most - band.first + 1;
            if (band.width < 1 || (bands_.empty() && band.first > 0)) return false;
            const int longestStep =
                bands_.empty() ? 0 : main->largestUnits[day] - main->largestUnits[day - 1];
            band.firstStored = before.first;
            band.stride = std::max(inWholeLanes(before.width) + longestStep,
                                   band.first - before.first + inWholeLanes(band.width));
        }
        bands_.push_back(band);
        size += static_cast<std::size_t>(window.space().graph().nodes(day)) * band.stride + lanes;
    }
    if (values_.size() < size) values_.resize(size);
    return true;
}

Work CostToGo::fillDay(const PricedWindow& window, Day day) {
    const Layer& layer = window.space().graph().layer(day);
    const Band& band = bands_[day - firstDay_];
    const Band& next = bands_[day - firstDay_ + 1];
    const float* tomorrow = values_.data() + next.offset;
    if (steps_.size() < layer.arcs.size()) steps_.resize(layer.arcs.size());
    firstStep_.resize(layer.nodes() + 1);
    int steps = 0;
    for (int node = 0; node < layer.nodes(); ++node) {
        firstStep_[node] = steps;
        const float* previous = nullptr;
        for (const Arc& arc : layer.from(node)) {
            const float cost = window.cost(day, arc);
            if (cost == unaffordable) continue;
            const float* values =
                tomorrow + static_cast<std::size_t>(arc.to) * next.stride + window.units(day, arc);
            if (values == previous)
                steps_[steps - 1].cost = std::min(steps_[steps - 1].cost, cost);
            else
                steps_[steps++] = {values, cost};
            previous = values;
        }
    }
    firstStep_.back() = steps;
    takeLeast(firstStep_, steps_.data(), band, values_.data() + band.offset);
    return 4 * std::ssize(layer.arcs) + Work{steps + 2 * layer.nodes()} * inWholeLanes(band.width) / lanes +
           8 * layer.nodes();
}

Work CostToGo::fillDayWithoutCounter(const PricedWindow& window, Day day) {
    const Layer& layer = window.space().graph().layer(day);
    float* today = values_.data() + bands_[day - firstDay_].offset;
    const float* tomorrow = values_.data() + bands_[day - firstDay_ + 1].offset;
    for (int node = 0; node < layer.nodes(); ++node) {
        float least = unaffordable;
        for (const Arc& arc : layer.from(node))
            least = std::min(least, window.cost(day, arc) + tomorrow[arc.to]);
        today[node] = least;
    }
    return 4 * std::ssize(layer.arcs);
}

void CostToGo::follow(const PricedWindow& window, std::span<Shift> row) const {
    int node = window.startNode();
    int units = 0;
    for (Day day : window.days()) {
        const std::span<const Arc> arcs = window.space().graph().layer(day).from(node);
        const Arc& best = *std::ranges::min_element(arcs, {}, [&](const Arc& arc) {
            return window.cost(day, arc) + at(day + 1, arc.to, units + window.units(day, arc));
        });
        row[day] = best.shift;
        node = best.to;
        units += window.units(day, best);
    }
}

}  // namespace rosterfront
