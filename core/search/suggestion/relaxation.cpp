#include "search/suggestion/relaxation.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {

Relaxation::Relaxation(const RowSpaces& spaces, const Roster& roster, std::span<const double> anchors)
    : spaces_(&spaces),
      blends_(roster.people().size()),
      barred_(blends_.size()),
      needs_(roundedNeeds(spaces.problem(), roster, anchors)) {
    double widestRange = 1e-3;
    const double largest = spaces.problem().largestNeedWeight();
    for (const RoundedNeed& need : needs_)
        widestRange = std::max(widestRange, need.highest + std::min(need.need->missingWeight, largest));
    stiffness_ = 0.03 * widestRange;
    for (const RoundedNeed& need : needs_) prices_.push_back(need.price(stiffness_));
    for (PersonIndex person : roster.people()) {
        addRow(person, roster.row(person));
        blends_[person].front().weight = 1;
    }
}

double Relaxation::costOf(const Column& column) const {
    double cost = column.softWeight;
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

void Relaxation::addRow(PersonIndex person, std::span<const Shift> row) {
    std::vector<Column>& blend = blends_[person];
    if (std::ranges::any_of(blend, [&](const Column& column) { return std::ranges::equal(column.row, row); }))
        return;
    const std::optional<RowScore> score = spaces_->score(person, row);
    if (!score) return;
    Column& column = blend.emplace_back();
    column.row.assign(row.begin(), row.end());
    column.softWeight = static_cast<double>(score->softWeight);
    column.supplies.reserve(row.size());
    for (Day day : spaces_->problem().days())
        spaces_->problem().forEachSupply(person, day, row[day], [&](int need, Staffing amount) {
            column.supplies.push_back({need, static_cast<float>(inPeople(amount))});
        });
}

void Relaxation::price(PersonIndex person, RowPlanner& planner, std::vector<float>& tolls, Random& random) {
    const Problem& problem = spaces_->problem();
    // Noise gives like people unlike rows.
    const double noise = stiffness_ * 0.001;
    priceCells(problem, person, problem.days(), rowPrices_,
               [&](int need, double amount) { return prices_[need] * amount + noise * random.fraction(); });
    for (int cell : barred_[person]) rowPrices_.cells[cell] = unaffordable;
    std::vector<Column>& blend = blends_[person];
    const Column& cheapest =
        *std::ranges::min_element(blend, {}, [&](const Column& column) { return costOf(column); });
    row_ = cheapest.row;
    planner.addWork(12 * std::ssize(rowPrices_.cells) + 15 * std::ssize(row_));
    // A row that the planner keeps missing leaves the whole relaxation too high.
    const int widest = std::max(16, 8000 / problem.days().size());
    for (int width = 16; width <= widest; width *= 4) {
        const RowRequest request{.days = problem.days(), .effort = {.width = width}, .mustImprove = true};
        const RowPlan plan =
            planner.plan(spaces_->of(person), rowPrices_, request, row_, spaces_->tollsOf(person, tolls));
        if (plan.found) addRow(person, row_);
        if (plan.found || plan.isExact) break;
    }
    rebalance(person);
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

void Relaxation::rebalance(PersonIndex person) {
    Column* cheapest = nullptr;
    Column* dearest = nullptr;
    double least = unaffordable;
    double most = -unaffordable;
    for (Column& column : blends_[person]) {
        // A row that has been idle for long is looked at less often.
        if (column.weight == 0 && ++column.idle > 4 && column.idle % 4 != 0) continue;
        const double cost = costOf(column);
        if (cost < least) std::tie(least, cheapest) = std::pair{cost, &column};
        if (cost > most && column.weight > 0) std::tie(most, dearest) = std::pair{cost, &column};
    }
    if (!cheapest || !dearest || most - least < 1e-9) return;
    const double curvature = stiffness_ * std::max(1.0, bendBetween(*cheapest, *dearest));
    // Many prices lie against a limit and do not bend, so the step may be longer than Newton's.
    const double weight = std::min(dearest->weight, 1.5 * (most - least) / curvature);
    shiftWeight(*dearest, -weight);
    shiftWeight(*cheapest, weight);
    cheapest->idle = 0;
}

void Relaxation::settle(RowPlanner& planner) {
    constexpr int sweeps = 30;
    for (int count = 0; count < sweeps && !planner.deadline().passed(); ++count) planner.addWork(sweep());
}

Work Relaxation::sweep() {
    constexpr int longestIdle = 100;
    Work work = 3 * std::ssize(needs_);
    for (PersonIndex person : spaces_->problem().people()) {
        std::vector<Column>& blend = blends_[person];
        if (blend.size() < 2) continue;
        rebalance(person);
        std::erase_if(blend, [](const Column& column) { return column.idle > longestIdle; });
        work += spaces_->problem().days().size() * (6 + std::ssize(blend) / 2);
    }
    constexpr double anchorPace = 0.3;
    for (std::size_t need = 0; need < needs_.size(); ++need) {
        needs_[need].anchor += anchorPace * (prices_[need] - needs_[need].anchor);
        prices_[need] = needs_[need].price(stiffness_);
    }
    return work;
}

void Relaxation::decide(const Duty& cell, bool holds) {
    const auto isBarred = [&](Shift shift) { return (shift == cell.shift) != holds; };
    for (Shift shift : spaces_->problem().calendar().choices())
        if (isBarred(shift)) barred_[cell.person].push_back(spaces_->of(cell.person).cell(cell.day, shift));
    std::vector<Column>& blend = blends_[cell.person];
    double kept = 0;
    for (const Column& column : blend) kept += isBarred(column.row[cell.day]) ? 0 : column.weight;
    for (Column& column : blend)
        shiftWeight(column, (isBarred(column.row[cell.day]) ? 0 : column.weight / kept) - column.weight);
    std::erase_if(blend, [&](const Column& column) { return isBarred(column.row[cell.day]); });
}

std::vector<double> Relaxation::weightsOfCells(PersonIndex person) const {
    const Problem& problem = spaces_->problem();
    std::vector<double> weights(static_cast<std::size_t>(problem.days().size()) *
                                problem.calendar().choices().size());
    for (const Column& column : blends_[person])
        for (Day day : problem.days())
            weights[spaces_->of(person).cell(day, column.row[day])] += column.weight;
    return weights;
}

Roster Relaxation::heaviestRows() const {
    Roster roster = spaces_->problem().emptyRoster();
    for (PersonIndex person : roster.people())
        std::ranges::copy(std::ranges::max_element(blends_[person], {}, &Column::weight)->row,
                          roster.row(person).begin());
    return roster;
}

double Relaxation::value() const {
    double value = 0;
    for (std::size_t need = 0; need < needs_.size(); ++need)
        value +=
            prices_[need] * needs_[need].excess - RoundedNeed::rebateAt(*needs_[need].need, prices_[need]);
    for (const std::vector<Column>& blend : blends_)
        for (const Column& column : blend) value += column.weight * column.softWeight;
    return value;
}

double Relaxation::floor() const {
    double floor = 0;
    for (int need = 0; need < std::ssize(prices_); ++need)
        floor -= prices_[need] * spaces_->problem().peopleToPlan(need) +
                 RoundedNeed::rebateAt(*needs_[need].need, prices_[need]);
    for (const std::vector<Column>& blend : blends_) {
        double least = unaffordable;
        for (const Column& column : blend) least = std::min(least, costOf(column));
        floor += least;
    }
    return floor;
}

double Relaxation::unrest() const {
    double unrest = value() - floor();
    for (std::size_t need = 0; need < needs_.size(); ++need)
        unrest += std::abs(prices_[need] - needs_[need].anchor) / stiffness_;
    return unrest;
}

}  // namespace rosterfront
