#include "search/tuned/relaxation.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {

void priceCells(const Problem& problem, PersonIndex person, DayRange days, std::span<const double> needPrices,
                RowPrices& prices) {
    const int choices = problem.calendar().choices().size();
    prices.cells.resize(problem.days().size() * choices);
    for (Day day : days) {
        for (Shift shift : problem.calendar().choices()) {
            double price = 0;
            problem.forEachSupply(person, day, shift, [&](int need, Staffing amount) {
                price += needPrices[need] * inPeople(amount);
            });
            prices.cells[day * choices + shift] = static_cast<float>(price);
        }
    }
}

Relaxation::Relaxation(const RowSpaces& spaces, const Roster& roster, const Scope& scope,
                       std::span<const double> prices)
    : spaces_(&spaces), days_(scope.days), anchors_(prices.begin(), prices.end()) {
    const Problem& problem = spaces.problem();
    const Cover cover(problem, roster);
    anchors_.resize(problem.needs().size());
    prices_.resize(anchors_.size());
    double weights = 0;
    for (int need = 0; need < std::ssize(anchors_); ++need) {
        const Need& details = problem.needs()[need];
        excess_.push_back(inPeople(cover.supply(need) - problem.demand(need)));
        lowestPrice_.push_back(-details.missingWeight);
        highestPrice_.push_back(details.surplusWeight);
        weights = std::max(weights, details.missingWeight + details.surplusWeight);
        if (days_.contains(details.day))
            freeNeeds_.push_back(need);
        else
            prices_[need] = excess_[need] < 0 ? lowestPrice_[need] : highestPrice_[need];
    }
    stiffness_ = std::max(weights, 1e-3) * 0.03;
    for (int need : freeNeeds_) refreshPrice(need);

    for (PersonIndex person : problem.people())
        fixedSoftWeight_ += static_cast<double>(spaces.score(person, roster.row(person))->softWeight);
    for (PersonIndex person : scope.people) {
        members_.push_back({person, {}, std::vector<std::optional<Shift>>(days_.size())});
        addRow(static_cast<int>(members_.size()) - 1, roster.row(person));
        members_.back().columns.front().weight = 1;
        fixedSoftWeight_ -= members_.back().columns.front().softWeight;
    }
}

void Relaxation::refreshPrice(int need) {
    prices_[need] = std::min(std::max(anchors_[need] + stiffness_ * excess_[need], lowestPrice_[need]),
                             highestPrice_[need]);
}

double Relaxation::costOf(const Column& column) const {
    double cost = column.softWeight;
    for (const Supply& supply : column.supplies) cost += prices_[supply.need] * supply.amount;
    return cost;
}

void Relaxation::shiftWeight(Column& column, double weight) {
    column.weight += weight;
    for (const Supply& supply : column.supplies) {
        excess_[supply.need] += weight * supply.amount;
        refreshPrice(supply.need);
    }
}

void Relaxation::addRow(int index, std::span<const Shift> row) {
    Member& member = members_[index];
    if (std::ranges::any_of(member.columns,
                            [&](const Column& column) { return std::ranges::equal(column.row, row); }))
        return;
    const std::optional<RowScore> score = spaces_->score(member.person, row);
    if (!score) return;
    Column& column = member.columns.emplace_back();
    column.row.assign(row.begin(), row.end());
    column.softWeight = static_cast<double>(score->softWeight);
    column.supplies.reserve(days_.size());
    for (Day day : days_)
        spaces_->problem().forEachSupply(member.person, day, row[day], [&](int need, Staffing amount) {
            column.supplies.push_back({need, static_cast<float>(inPeople(amount))});
        });
}

double Relaxation::price(int index, RowPlanner& planner, PlanningEffort effort, std::vector<float>& tolls,
                         Random& random) {
    Member& member = members_[index];
    if (member.settled) return 0;
    const Problem& problem = spaces_->problem();
    const int choices = problem.calendar().choices().size();
    priceCells(problem, member.person, days_, prices_, rowPrices_);
    for (Day day : days_) {
        const std::optional<Shift>& decided = member.decided[day - days_.first];
        for (Shift shift : problem.calendar().choices()) {
            float& price = rowPrices_.cells[day * choices + shift];
            price = decided && shift != *decided ? unaffordable
                                                 : price + static_cast<float>(0.003 * random.fraction());
        }
    }
    const Column& cheapest =
        *std::ranges::min_element(member.columns, {}, [&](const Column& column) { return costOf(column); });
    const double before = costOf(cheapest);
    row_ = cheapest.row;
    planner.addWork(Work{12} * days_.size() * choices + 15 * std::ssize(row_));
    const std::size_t known = member.columns.size();
    if (planner
            .plan(spaces_->of(member.person), rowPrices_, {days_, effort, true}, row_,
                  spaces_->tollsOf(member.person, tolls))
            .found)
        addRow(index, row_);
    const double gain = member.columns.size() > known ? before - costOf(member.columns.back()) : 0;
    rebalance(member);
    return std::max(0.0, gain);
}

void Relaxation::rebalance(Member& member) {
    Column* cheapest = nullptr;
    Column* dearest = nullptr;
    double least = unaffordable;
    double most = -unaffordable;
    for (Column& column : member.columns) {
        // A row that has been idle for long is looked at less often.
        if (column.weight == 0 && ++column.idle > 4 && column.idle % 4 != 0) continue;
        const double cost = costOf(column);
        if (cost < least) std::tie(least, cheapest) = std::pair{cost, &column};
        if (cost > most && column.weight > 0) std::tie(most, dearest) = std::pair{cost, &column};
    }
    if (most - least < 1e-9) return;
    int differences = 0;
    for (Day day : days_) {
        const Shift one = cheapest->row[day];
        const Shift other = dearest->row[day];
        differences += (one != other) * ((one != dayOff) + (other != dayOff));
    }
    const double performance = std::max(1.0, spaces_->problem().person(member.person).performance);
    const double curvature = stiffness_ * performance * performance * std::max(1, differences);
    const double weight = std::min(dearest->weight, 1.5 * (most - least) / curvature);
    shiftWeight(*dearest, -weight);
    shiftWeight(*cheapest, weight);
    cheapest->idle = 0;
}

Work Relaxation::sweep() {
    Work work = 3 * std::ssize(freeNeeds_);
    for (Member& member : members_) {
        if (member.columns.size() < 2) continue;
        rebalance(member);
        std::erase_if(member.columns, [](const Column& column) { return column.idle > 100; });
        work += Work{days_.size()} * (6 + std::ssize(member.columns) / 2);
    }
    for (int need : freeNeeds_) {
        anchors_[need] += 0.3 * (prices_[need] - anchors_[need]);
        refreshPrice(need);
    }
    return work;
}

double Relaxation::value() const {
    double value = fixedSoftWeight_;
    for (std::size_t need = 0; need < prices_.size(); ++need) value += prices_[need] * excess_[need];
    for (const Member& member : members_)
        for (const Column& column : member.columns) value += column.weight * column.softWeight;
    return value;
}

double Relaxation::unrest() const {
    double unrest = 0;
    for (const Member& member : members_) {
        double least = unaffordable;
        for (const Column& column : member.columns) {
            const double cost = costOf(column);
            least = std::min(least, cost);
            unrest += column.weight * cost;
        }
        unrest -= least;
    }
    for (int need : freeNeeds_) unrest += 1 * std::abs(prices_[need] - anchors_[need]) / stiffness_;
    return unrest;
}

/// The rows that stay share the weight of those that go.
template <class Predicate>
void Relaxation::dropColumns(Member& member, Predicate goes) {
    double staying = 0;
    for (const Column& column : member.columns) staying += goes(column) ? 0 : column.weight;
    for (Column& column : member.columns) {
        const double change = goes(column) ? -column.weight : column.weight / staying - column.weight;
        if (change != 0) shiftWeight(column, change);
    }
    std::erase_if(member.columns, goes);
}

void Relaxation::decide(int index, Day day, Shift shift) {
    Member& member = members_[index];
    member.decided[day - days_.first] = shift;
    dropColumns(member, [&](const Column& column) { return column.row[day] != shift; });
}

void Relaxation::settle(int index, int column) {
    Member& member = members_[index];
    const std::vector<Shift> row = member.columns[column].row;
    dropColumns(member, [&](const Column& other) { return other.row != row; });
    member.settled = true;
}

}  // namespace rosterfront
