#include "search/rows/label_search.h"

#include <algorithm>
#include <bit>

#include "search/random.h"

namespace rosterfront {
namespace {

std::uint64_t hashOfAmount(int counter, int amount) {
    return Random::scramble(counter + 1) * static_cast<std::uint64_t>(amount);
}

}  // namespace

LabelSearch::Result LabelSearch::run(const PricedWindow& window, const CostToGo& toGo, int width,
                                     float cutoff, std::span<Shift> row) {
    float start = 0;
    for (const PricedWindow::Count& count : window.counts()) start += count.floor.front();
    labels_.assign(1, {start, start, window.startNode(), 0, 0, 0, nullptr});
    amounts_.assign(window.counts().size(), 0);
    firstLive_ = 0;
    work_ = 0;

    Result result;
    for (Day day : window.days()) {
        extend(window, toGo, day, cutoff);
        result.leastDropped = std::min(result.leastDropped, keepBest(width));
        admit(window, day);
        if (offers_.empty()) break;
    }
    result.work = work_;
    const auto best = std::ranges::min_element(labels_.begin() + firstLive_, labels_.end(), {}, &Label::cost);
    if (best == labels_.end() || best->cost >= cutoff) return result;
    result.cost = best->cost;
    const Label* label = &*best;
    for (Day day = window.days().last(); day >= window.days().first; --day, label = &labels_[label->parent])
        row[day] = label->arc->shift;
    return result;
}

void LabelSearch::extend(const PricedWindow& window, const CostToGo& toGo, Day day, float cutoff) {
    const Layer& layer = window.space().graph().layer(day);
    const std::span<const PricedWindow::Count> counts = window.counts();
    const std::size_t live = labels_.size() - firstLive_;
    offers_.clear();
    slots_.assign(std::bit_ceil(2 * live * window.space().calendar().choices().size()), -1);
    for (int parent = firstLive_; parent < std::ssize(labels_); ++parent) {
        const Label& from = labels_[parent];
        const int* amounts = amounts_.data() + (parent - firstLive_) * counts.size();
        work_ += 8 * std::ssize(layer.from(from.node));
        for (const Arc& arc : layer.from(from.node)) {
            Label label{from.cost + window.cost(day, arc),
                        0,
                        arc.to,
                        from.column + window.columns(day, arc),
                        from.hash,
                        parent,
                        &arc};
            const float rest = toGo.at(day + 1, arc.to, label.column);
            if (label.cost + rest >= cutoff) continue;
            for (const RowSpace::Use& use : window.space().uses(day, arc)) {
                const std::vector<float>& floor = counts[use.counter].floor;
                const int before = amounts[use.counter];
                label.cost += before + use.amount < std::ssize(floor)
                                  ? floor[before + use.amount] - floor[before]
                                  : unaffordable;
                label.hash += hashOfAmount(use.counter, use.amount);
            }
            label.estimate = label.cost + rest;
            if (label.estimate < cutoff) offer(label);
        }
    }
    work_ += 45 * std::ssize(offers_);
}

/// Of two labels at the same node with the same amounts, only the cheaper matters.
void LabelSearch::offer(const Label& label) {
    for (std::uint64_t probe = Random::scramble(label.hash + label.node);; ++probe) {
        int& slot = slots_[probe & (slots_.size() - 1)];
        if (slot < 0) {
            slot = static_cast<int>(offers_.size());
            offers_.push_back(label);
            return;
        }
        Label& rival = offers_[slot];
        if (rival.hash != label.hash || rival.node != label.node) continue;
        if (label.cost < rival.cost) rival = label;
        return;
    }
}

/// Puts the offers to keep in `ranking_`, and returns the best estimate among the others.
float LabelSearch::keepBest(int width) {
    ranking_.clear();
    for (int index = 0; index < std::ssize(offers_); ++index)
        ranking_.emplace_back(offers_[index].estimate, index);
    if (std::ssize(ranking_) <= width) return unaffordable;
    std::ranges::nth_element(ranking_, ranking_.begin() + width);
    const float dropped = ranking_[width].first;
    ranking_.resize(width);
    return dropped;
}

void LabelSearch::admit(const PricedWindow& window, Day day) {
    const std::span<const PricedWindow::Count> counts = window.counts();
    closing_.clear();
    for (int counter = 0; counter < std::ssize(counts); ++counter)
        if (window.space().counters()[counter].days.within(window.days()).last() == day)
            closing_.push_back(counter);

    const int firstParent = std::exchange(firstLive_, static_cast<int>(labels_.size()));
    nextAmounts_.resize(ranking_.size() * counts.size());
    int* amounts = nextAmounts_.data();
    for (const auto& [estimate, index] : ranking_) {
        Label& label = labels_.emplace_back(offers_[index]);
        std::copy_n(
            amounts_.begin() + static_cast<std::ptrdiff_t>((label.parent - firstParent) * counts.size()),
            counts.size(), amounts);
        for (const RowSpace::Use& use : window.space().uses(day, *label.arc))
            amounts[use.counter] += use.amount;
        for (int counter : closing_) {
            label.cost +=
                counts[counter].settlement[amounts[counter]] - counts[counter].floor[amounts[counter]];
            label.hash -= hashOfAmount(counter, amounts[counter]);
        }
        amounts += counts.size();
    }
    std::swap(amounts_, nextAmounts_);
    work_ += 30 * std::ssize(ranking_);
}

}  // namespace rosterfront
