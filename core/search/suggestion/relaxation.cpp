#include "search/suggestion/relaxation.h"
#include "search/rows/price_cells.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace rosterfront {

Relaxation::Relaxation(const RowSpaces& spaces, const WeightScale& scale, const Roster& roster,
                       std::span<const double> anchors, Part part)
    : spaces_(&spaces),
      part_(std::move(part)),
      rows_(roster),
      blends_(roster.people().size()),
      needs_(roundedNeeds(spaces.problem(), roster, anchors)) {
    for (int index = 0; index < std::ssize(needs_); ++index) {
        const RoundedNeed& need = needs_[index];

        // A shift reaches the bands of the days beside it.
        if (need.lowest < need.highest && need.need->day >= part_.days.first - 2 &&
            need.need->day < part_.days.limit + 2)
            openNeeds_.push_back(index);
    }
    stiffness_ = std::max(0.03 * scale.usual, 0.003 * scale.large);
    for (const RoundedNeed& need : needs_) prices_.push_back(need.price(stiffness_));
    for (PersonIndex person : roster.people()) {
        blends_[person].trail.follow(spaces.of(person), roster.row(person));
        softWeightOfOthers_ += static_cast<double>(blends_[person].trail.softWeight(spaces.of(person)));
    }
    for (PersonIndex person : part_.people) {
        Column& column = *addColumn(person);
        column.weight = 1;
        softWeightOfOthers_ -= column.softWeight;
    }
}

void Relaxation::leaveOutDaysAhead() {
    static const Need nothing{.day = {}, .shift = {}, .missingWeight = 0, .surplusWeight = 0};
    for (std::size_t index = 0; index < needs_.size(); ++index) {
        if (spaces_->problem().calendar().period().contains(needs_[index].need->day)) continue;
        needs_[index] = {.need = &nothing};
        prices_[index] = 0;
    }
}

double Relaxation::costOf(const Column& column) const {
    double cost = column.softWeight - column.reward;
    for (const Supply& supply : column.supplies) cost += prices_[supply.need] * supply.amount;
    return cost;
}

void Relaxation::shiftWeight(Column& column, double weight) {
    column.weight += weight;
    for (const Supply& supply : column.supplies) {
        needs_[supply.need].excess += weight * supply.amount;
        prices_[supply.need] = needs_[supply.need].price(stiffness_);
    }
}

void Relaxation::takeRow(PersonIndex person, std::span<const Shift> cells) {
    const std::span<Shift> row = rows_.row(person);
    row_.assign(row.begin(), row.end());
    std::ranges::copy(cells, row.begin() + int{part_.days.first});
    blends_[person].trail.change(spaces_->of(person), part_.days, row_, row);
}

Relaxation::Column* Relaxation::addColumn(PersonIndex person) {
    Blend& blend = blends_[person];
    const std::span<const Shift> cells = rows_.row(person).subspan(part_.days.first, part_.days.size());
    if (std::ranges::any_of(blend.columns,
                            [&](const Column& column) { return std::ranges::equal(column.cells, cells); }))
        return nullptr;
    Column& column = blend.columns.emplace_back();
    column.cells.assign(cells.begin(), cells.end());
    column.softWeight = static_cast<double>(blend.trail.softWeight(spaces_->of(person)));
    column.supplies.reserve(cells.size());
    for (Day day : part_.days)
        spaces_->problem().forEachSupply(person, day, rows_.at(person, day), [&](int need, Staffing amount) {
            if (needs_[need].lowest < needs_[need].highest)
                column.supplies.push_back({need, static_cast<float>(inPeople(amount))});
        });
    return &column;
}

void Relaxation::addRow(PersonIndex person, std::span<const Shift> row) {
    if (!spaces_->score(person, row)) return;
    takeRow(person, row);
    addColumn(person);
}

double Relaxation::rewardOf(const Column& column, std::span<const double> weights) const {
    const int choices = spaces_->problem().calendar().choices().size();
    double sum = 0;
    for (int day = 0; day < std::ssize(column.cells); ++day)
        sum += weights[day * choices + column.cells[day]];
    return pull_ * sum;
}

RowPlan Relaxation::price(PersonIndex person, const PlanningEffort& effort, RowPlanner& planner,
                          std::vector<float>& tolls, Random& random) {
    const RowSpace& space = spaces_->of(person);
    Blend& blend = blends_[person];
    priceCells(spaces_->problem(), person, space, part_.days, rowPrices_,
               [&](int need, double amount) { return prices_[need] * amount; });
    const std::vector<double> weights = weightsOfCells(person);
    // Noise gives like people unlike rows.
    const double noise = stiffness_ * 0.001;
    float* price = &rowPrices_.cells[space.cell(part_.days.first, dayOff)];
    blend.blendedCells = 0;
    for (double weight : weights) {
        *price++ += static_cast<float>(noise * random.fraction() - pull_ * weight);
        blend.blendedCells += weight * (1 - weight);
    }
    for (int cell : blend.barred) rowPrices_.cells[cell] = unaffordable;
    for (Column& column : blend.columns) column.reward = rewardOf(column, weights);
    takeRow(person, std::ranges::min_element(blend.columns, {}, [&](const Column& column) {
                        return costOf(column);
                    })->cells);
    planner.addWork(6 * std::ssize(weights) + part_.days.size() * (30 + 3 * std::ssize(blend.columns)));

    std::vector<Shift> row(rows_.row(person).begin(), rows_.row(person).end());
    const RowRequest request{
        .days = part_.days, .effort = effort, .mustImprove = true, .trail = &blend.trail};
    const RowPlan plan = planner.plan(space, rowPrices_, request, row, spaces_->tollsOf(person, tolls));
    if (plan.found && (space.leniency() == Leniency::Strict || spaces_->score(person, row))) {
        takeRow(person, std::span(row).subspan(part_.days.first, part_.days.size()));
        if (Column* column = addColumn(person)) column->reward = rewardOf(*column, weights);
    }
    planner.addWork(rebalance(person));
    return plan;
}

/// The squared distance between their supplies. A rule on the team that holds with room to spare does not
/// bend.
double Relaxation::bendBetween(const Column& one, const Column& other) {
    differences_.resize(needs_.size());
    for (const Supply& supply : one.supplies) differences_[supply.need] += supply.amount;
    for (const Supply& supply : other.supplies) differences_[supply.need] -= supply.amount;
    const int shiftNeeds = spaces_->problem().shiftNeedCount();
    double bend = 0;
    for (const Column* column : {&one, &other}) {
        for (const Supply& supply : column->supplies) {
            const double difference = std::exchange(differences_[supply.need], 0);
            const RoundedNeed& need = needs_[supply.need];
            const bool bends =
                supply.need < shiftNeeds
                    ? need.lowest < need.highest
                    : need.anchor + stiffness_ * (need.excess - std::abs(difference) / 2) < need.highest;
            if (bends) bend += difference * difference;
        }
    }
    return bend;
}

Work Relaxation::rebalance(PersonIndex person) {
    Work work = 0;
    Column* cheapest = nullptr;
    Column* dearest = nullptr;
    double least = unaffordable;
    double most = -unaffordable;
    for (Column& column : blends_[person].columns) {
        // A row that has been idle for long is looked at less often.
        if (column.weight == 0 && ++column.idle > 4 && column.idle % 4 != 0) continue;
        work += 10 + std::ssize(column.supplies) / 2;
        const double cost = costOf(column);
        if (cost < least) std::tie(least, cheapest) = std::pair{cost, &column};
        if (cost > most && column.weight > 0) std::tie(most, dearest) = std::pair{cost, &column};
    }
    if (!cheapest || !dearest || most - least < 1e-9) return work;
    const double curvature = stiffness_ * std::max(1.0, bendBetween(*cheapest, *dearest));
    // Many prices lie against a limit and do not bend, so the step may be longer than Newton's.
    const double weight = std::min(dearest->weight, 1.5 * (most - least) / curvature);
    shiftWeight(*dearest, -weight);
    shiftWeight(*cheapest, weight);
    cheapest->idle = 0;
    return work + 12 * std::ssize(cheapest->supplies);
}

void Relaxation::settle(RowPlanner& planner) {
    constexpr int sweeps = 30;
    for (int count = 0; count < sweeps && !planner.deadline().passed(); ++count) planner.addWork(sweep());
}

Work Relaxation::sweep() {
    constexpr int longestIdle = 100;
    Work work = 4 * std::ssize(openNeeds_);
    for (PersonIndex person : part_.people) {
        std::vector<Column>& columns = blends_[person].columns;
        if (columns.size() < 2) continue;
        work += rebalance(person);
        std::erase_if(columns, [&](const Column& column) { return column.idle > longestIdle; });
    }
    constexpr double anchorPace = 0.3;
    for (int need : openNeeds_) {
        needs_[need].anchor += anchorPace * (prices_[need] - needs_[need].anchor);
        prices_[need] = needs_[need].price(stiffness_);
    }
    return work;
}

void Relaxation::decide(const Duty& cell) {
    Blend& blend = blends_[cell.person];
    for (Shift shift : spaces_->problem().calendar().choices())
        if (shift != cell.shift) blend.barred.push_back(spaces_->of(cell.person).cell(cell.day, shift));
    const auto agrees = [&](const Column& column) {
        return column.cells[cell.day - part_.days.first] == cell.shift;
    };
    double kept = 0;
    for (const Column& column : blend.columns) kept += agrees(column) ? column.weight : 0;
    for (Column& column : blend.columns)
        shiftWeight(column, (agrees(column) ? column.weight / kept : 0) - column.weight);
    std::erase_if(blend.columns, std::not_fn(agrees));
}

std::vector<double> Relaxation::weightsOfCells(PersonIndex person) const {
    const int choices = spaces_->problem().calendar().choices().size();
    std::vector<double> weights(static_cast<std::size_t>(part_.days.size()) * choices);
    for (const Column& column : blends_[person].columns)
        for (int day = 0; column.weight > 0 && day < part_.days.size(); ++day)
            weights[day * choices + column.cells[day]] += column.weight;
    return weights;
}

Roster Relaxation::heaviestRows() const {
    Roster roster = rows_;
    for (PersonIndex person : part_.people)
        std::ranges::copy(std::ranges::max_element(blends_[person].columns, {}, &Column::weight)->cells,
                          roster.row(person).begin() + int{part_.days.first});
    return roster;
}

double Relaxation::value() const {
    double value = softWeightOfOthers_;
    auto open = openNeeds_.begin();
    for (int index = 0; index < std::ssize(needs_); ++index) {
        const RoundedNeed& need = needs_[index];
        const bool isOpen = open != openNeeds_.end() && *open == index;
        open += isOpen;
        value += isOpen ? prices_[index] * need.excess - RoundedNeed::rebateAt(*need.need, prices_[index])
                        : need.truePenalty();
    }
    for (const Blend& blend : blends_)
        for (const Column& column : blend.columns) value += column.weight * column.softWeight;
    return value;
}

double Relaxation::unrest() const {
    double unrest = 0;
    for (PersonIndex person : part_.people) {
        double least = unaffordable;
        for (const Column& column : blends_[person].columns) {
            const double cost = costOf(column);
            least = std::min(least, cost);
            unrest += column.weight * cost;
        }
        unrest -= least;
    }
    for (int need : openNeeds_) unrest += std::abs(prices_[need] - needs_[need].anchor) / stiffness_;
    return unrest;
}

double Relaxation::blendedCells() const {
    double sum = 0;
    for (const Blend& blend : blends_) sum += blend.blendedCells;
    return sum;
}

}  // namespace rosterfront
