#include "search/rows/cost_to_go.h"

#include <algorithm>
#include <limits>

namespace rosterfront {

Work CostToGo::fill(const PricedWindow& window, std::span<const Shift> row, double drift) {
    const DayRange days = window.days();
    firstDay_ = days.first;
    settleMainCounter(window, row, drift);
    const bool reachable = layOut(window, row, drift);
    if (!reachable) {
        bands_.assign(days.size() + 1, Band{.stride = 0});
        return 0;
    }
    const Band& end = bands_.back();
    float* atEnd = values_.data() + end.offset;
    std::fill_n(atEnd, window.space().graph().nodes(days.limit) * end.stride, unaffordable);
    float* line = atEnd + window.endNode() * end.stride + end.first - end.firstStored;
    const int inUnit = window.columnsInUnit();
    const std::optional<MainCounter>& main = window.space().mainCounter();
    static const std::vector<float> free{0};
    const std::vector<float>& ofWeekends =
        inUnit > 1 && main && main->weekends ? window.counts()[*main->weekends].settlement : free;
    for (int weekends = 0; weekends < std::min(inUnit, static_cast<int>(ofWeekends.size())); ++weekends)
        for (int units = 0; units < end.width / inUnit; ++units)
            line[units * inUnit + weekends] = atEnd_[end.first / inUnit + units] + ofWeekends[weekends];

    Work work = 0;
    for (Day day = days.last(); day >= days.first; --day)
        work += window.space().mainCounter() ? fillDay(window, day) : fillDayWithoutCounter(window, day);
    return work;
}

/// By units in the window: the least settlement of any true amount that could round to them.
void CostToGo::settleMainCounter(const PricedWindow& window, std::span<const Shift> row, double drift) {
    const std::optional<MainCounter>& main = window.space().mainCounter();
    atEnd_.assign(1, 0);
    if (!main) return;
    const auto inWindow = [&](const std::vector<int>& sums) {
        return sums[window.days().limit] - sums[window.days().first];
    };
    const std::vector<float>& settlement = window.counts()[main->counter].settlement;
    int lowest = inWindow(main->lowestError);
    int highest = inWindow(main->highestError);
    if (drift > 0 && lowest < highest) {
        // Rows near the given one are rounded much as it is. To allow for every error would fill the beam
        // with rows that only seem to keep the limits.
        int error = 0;
        for (Day day : window.days()) error += main->errors[window.space().cell(day, row[day])];
        lowest = error - main->grain / 2;
        highest = error + (main->grain - 1) / 2;
    }
    const int mostAmount = static_cast<int>(settlement.size()) - 1;
    atEnd_.assign(std::min(inWindow(main->largestUnits), std::max(0, mostAmount - lowest) / main->grain) + 1,
                  unaffordable);
    for (int units = 0; units < std::ssize(atEnd_); ++units)
        for (int amount = std::max(0, units * main->grain + lowest);
             amount <= std::min(mostAmount, units * main->grain + highest); ++amount)
            atEnd_[units] = std::min(atEnd_[units], settlement[amount]);
}

bool CostToGo::layOut(const PricedWindow& window, std::span<const Shift> row, double drift) {
    const DayRange days = window.days();
    const std::optional<MainCounter>& main = window.space().mainCounter();
    const auto allowed = std::ranges::find_if(atEnd_, [](float cost) { return cost != unaffordable; });
    if (allowed == atEnd_.end()) return false;
    const int fewest = static_cast<int>(allowed - atEnd_.begin());

    const RowSpace& space = window.space();
    const int corridor = main && drift > 0 ? static_cast<int>(drift * main->largestShift)
                                           : std::numeric_limits<int>::max() / 2;
    const int inUnit = window.columnsInUnit();
    int unitsOfRow = 0;
    bands_.clear();
    std::size_t size = 0;
    for (Day day : DayRange::inclusive(days.first, days.limit)) {
        Band band;
        if (main) {
            const Band before = bands_.empty() ? Band{} : bands_.back();
            const int toCome = std::min(main->largestUnits[days.limit] - main->largestUnits[day],
                                        main->mostFrom[day] - window.unitsAfter());
            const int most = std::min({static_cast<int>(atEnd_.size()) - 1,
                                       main->largestUnits[day] - main->largestUnits[days.first],
                                       main->mostBefore[day] - window.unitsBefore(), unitsOfRow + corridor});
            band.first = std::max(before.first, inUnit * std::max(fewest - toCome, unitsOfRow - corridor));
            if (drift > 0 && day < days.limit) unitsOfRow += main->units[space.cell(day, row[day])];
            band.width = inUnit * (most + 1) - band.first;
            if (band.width < 1 || (bands_.empty() && band.first > 0)) return false;
            const int longestStep =
                bands_.empty() ? 0 : inUnit * (main->largestUnits[day] - main->largestUnits[day - 1]) + 1;
            band.firstStored = before.first;
            band.stride = std::max(inWholeLanes(before.width) + longestStep,
                                   band.first - before.first + inWholeLanes(band.width));
        }
        // The junctions are of no more use once the nodes are filled, so they borrow the room of earlier
        // days.
        band.offset = std::max(size, static_cast<std::size_t>(space.graph().junctions(day)) * band.stride);
        bands_.push_back(band);
        size = band.offset + static_cast<std::size_t>(space.graph().nodes(day)) * band.stride + lanes;
    }
    if (values_.size() < size) values_.resize(size);
    return true;
}

Work CostToGo::fillDay(const PricedWindow& window, Day day) {
    const RowGraph& graph = window.space().graph();
    const Band& band = bands_[day - firstDay_];
    const Band& next = bands_[day - firstDay_ + 1];
    choices_.resize(DayOfPass::indexOf(window.space().calendar().choices().limit, 0));
    for (Shift shift : window.space().calendar().choices()) {
        for (std::uint8_t flags = 0; flags < Arc::ToJunction; ++flags) {
            const Arc arc{.shift = shift, .flags = flags};
            choices_[DayOfPass::indexOf(shift, flags)] = {window.costOfChoice(day, arc),
                                                          window.columns(day, arc)};
        }
    }
    return leastCosts_.fill(
        {.layer = graph.joinedLayer(day),
         .choices = choices_.data(),
         .softPrice = window.softPrice(),
         .strainPrice = window.strainPrice(),
         .tomorrow = values_.data() + next.offset,
         .strideTomorrow = next.stride,
         .today = values_.data() + band.offset - static_cast<std::size_t>(graph.junctions(day)) * band.stride,
         .lines = {band.first - band.firstStored, inWholeLanes(band.width), band.stride}});
}

Work CostToGo::fillDayWithoutCounter(const PricedWindow& window, Day day) {
    const Layer& layer = window.space().graph().joinedLayer(day);
    float* today = values_.data() + bands_[day - firstDay_].offset - window.space().graph().junctions(day);
    const float* tomorrow = values_.data() + bands_[day - firstDay_ + 1].offset;
    for (int node = 0; node < layer.nodes(); ++node) {
        float least = unaffordable;
        for (const Arc& arc : layer.from(node))
            least =
                std::min(least, arc.leadsToJunction()
                                    ? window.softPrice() * static_cast<float>(arc.softWeight) + today[arc.to]
                                    : window.cost(day, arc) + tomorrow[arc.to]);
        today[node] = least;
    }
    return 4 * std::ssize(layer.arcs);
}

void CostToGo::follow(const PricedWindow& window, std::span<Shift> row) const {
    int node = window.startNode();
    int total = 0;
    for (Day day : window.days()) {
        const std::span<const Arc> arcs = window.space().graph().layer(day).from(node);
        const Arc& best = *std::ranges::min_element(arcs, {}, [&](const Arc& arc) {
            return window.cost(day, arc) + at(day + 1, arc.to, total + window.columns(day, arc));
        });
        row[day] = best.shift;
        node = best.to;
        total += window.columns(day, best);
    }
}

}  // namespace rosterfront
