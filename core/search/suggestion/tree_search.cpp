#include "search/suggestion/tree_search.h"

#include <algorithm>
#include <cmath>

#include "search/moves/working_roster.h"

namespace rosterfront {
namespace {

constexpr int deadEndsInADescent = 30;
constexpr int mostCyclesAtNode = 30;
constexpr std::size_t mostUntried = 24;

}  // namespace

TreeSearch::TreeSearch(const RowSpaces& spaces, Relaxation root, Random random)
    : spaces_(spaces), random_(random), tolls_(spaces.noTolls()), root_(std::move(root)), node_(root_) {}

std::optional<Candidate> TreeSearch::advance(Work work, double penaltyToBeat, RowPlanner& planner) {
    std::optional<Candidate> found;
    if (deadEndsLeft_ == 0) startAfresh(penaltyToBeat);
    // A cycle that overruns is paid for out of the next turns.
    for (credit_ += work; credit_ > 0 && !planner.deadline().passed();) {
        const Work before = planner.work();
        node_.settle(planner);
        for (PersonIndex person : spaces_.problem().people())
            if (!planner.deadline().passed()) node_.price(person, planner, tolls_, random_);
        credit_ -= planner.work() - before;

        const double ceiling = std::min(style_.ceiling, penaltyToBeat - 0.9);
        const bool solved = ++cyclesAtNode_ >= mostCyclesAtNode || node_.isSolved();
        if (!solved && node_.floor() <= ceiling) continue;
        if (solved && node_.value() <= ceiling) {
            if (const std::vector<Duty> cells = cellsToDecide(); !cells.empty()) {
                descend(cells);
                continue;
            }
            Candidate leaf = WorkingRoster(spaces_, node_.heaviestRows()).snapshot();
            if (const double cost = searchCostOf(spaces_.problem(), leaf.measures);
                cost < penaltyToBeat - 1e-6) {
                penaltyToBeat = cost;
                found = std::move(leaf);
            }
        }
        stepBack(penaltyToBeat);
    }
    return found;
}

void TreeSearch::startAfresh(double penaltyToBeat) {
    node_ = root_;
    untried_.clear();
    // A low ceiling shows a wrong decision early, but there may be no roster under it.
    const double least = std::ceil(root_.value() - 0.1);
    style_ = {.ceiling = least + std::floor((penaltyToBeat - least) * random_.fraction()) + 0.1,
              .weight = 0.65 + 0.3 * random_.fraction(),
              .haste = 0.01 + 0.2 * random_.fraction()};
    deadEndsLeft_ = deadEndsInADescent;
    cyclesAtNode_ = 0;
}

void TreeSearch::stepBack(double penaltyToBeat) {
    if (untried_.empty() || --deadEndsLeft_ == 0) return startAfresh(penaltyToBeat);
    node_ = std::move(untried_.back());
    untried_.pop_back();
    cyclesAtNode_ = 0;
}

std::vector<Duty> TreeSearch::cellsToDecide() {
    struct Option {
        double distance = unaffordable;
        Duty cell{};
    };
    const int choices = spaces_.problem().calendar().choices().size();
    std::vector<Option> options;
    for (PersonIndex person : spaces_.problem().people()) {
        const std::vector<double> weights = node_.weightsOfCells(person);
        Option best;
        for (int cell = 0; cell < std::ssize(weights); ++cell) {
            if (weights[cell] < 0.01 || weights[cell] > 0.99) continue;
            const double distance = std::abs(weights[cell] - style_.weight) + 0.2 * random_.fraction();
            if (distance < best.distance)
                best = {distance, {person, Day{cell / choices}, Shift{cell % choices}}};
        }
        if (best.distance != unaffordable) options.push_back(best);
    }
    std::ranges::stable_sort(options, {}, &Option::distance);
    std::vector<Duty> cells(
        static_cast<std::size_t>(std::ceil(style_.haste * static_cast<double>(options.size()))));
    std::ranges::transform(std::span(options).first(cells.size()), cells.begin(), &Option::cell);
    return cells;
}

void TreeSearch::descend(std::span<const Duty> cells) {
    for (const Duty& cell : cells) {
        if (untried_.size() == mostUntried) untried_.pop_front();
        untried_.emplace_back(node_).decide(cell, false);
        node_.decide(cell, true);
    }
    cyclesAtNode_ = 0;
}

}  // namespace rosterfront
