#include "search/suggestion/dive.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {
namespace {

/// Of the time that a dive has: when the solving ends at the latest, and when the rows are taken as they are.
constexpr double lastSolvingMoment = 0.35;
constexpr double lastPullingMoment = 0.88;

void remember(std::array<double, 4>& recent, double latest) {
    std::shift_right(recent.begin(), recent.end(), 1);
    recent.front() = latest;
}

}  // namespace

Dive::Dive(Relaxation relaxation, const WeightScale& scale, double penalty, Style style, Random random)
    : relaxation_(std::move(relaxation)),
      scale_(scale),
      penalty_(penalty),
      style_(style),
      random_(random),
      strongestPull_(0.2 * scale.usual * std::pow(0.03, (1 - style.haste) * random_.fraction())) {
    recent_.fill(unaffordable);
}

std::optional<Dive::Outcome> Dive::step(double hurry, RowPlanner& planner, std::vector<float>& tolls) {
    const std::vector<PersonIndex>& people = relaxation_.part().people;
    relaxation_.price(people[next_], {.width = style_.width, .drift = 2.5}, planner, tolls, random_);
    if (hurry >= lastPullingMoment) return Outcome::Rows;
    if (++next_ < people.size()) return std::nullopt;
    next_ = 0;
    ++cycles_;
    relaxation_.settle(planner);
    return pull_ == 0 ? endSolvingCycle(hurry) : endPullingCycle(hurry);
}

std::optional<Dive::Outcome> Dive::endSolvingCycle(double hurry) {
    const double unit = scale_.usual / 100;
    remember(recent_, rootValue_ = relaxation_.value());
    const bool isSolved =
        cycles_ > 4 && std::abs(recent_[0] - recent_[2]) < 0.3 * unit && relaxation_.unrest() < 3 * unit;
    if (!isSolved && cycles_ < 40 - 22 * style_.haste && hurry < lastSolvingMoment) return std::nullopt;
    rootPrices_ = relaxation_.prices();
    if (isSolved && rootValue_ > penalty_ - 0.7 * std::max(scale_.step, unit)) return Outcome::NoRoom;
    relaxation_.setPull(pull_ = 0.001 * scale_.usual * std::pow(3, style_.haste));
    recent_.fill(unaffordable);
    cycles_ = 0;
    return std::nullopt;
}

std::optional<Dive::Outcome> Dive::endPullingCycle(double hurry) {
    const double blended = relaxation_.blendedCells();
    if (blended < 0.05) return Outcome::Rows;
    const double ceiling = penalty_ + (penalty_ - std::min(penalty_, rootValue_)) / 2 + scale_.usual / 100;
    if (cycles_ > 3 && relaxation_.value() > ceiling && relaxation_.unrest() < scale_.usual / 5)
        return Outcome::DeadEnd;

    remember(recent_, blended);
    constexpr double clearFall = 0.9;
    if (pull_ < strongestPull_) {
        if (blended > clearFall * recent_[1]) pull_ *= 1.1 + 0.3 * style_.haste;
    } else if (blended > clearFall * std::max(recent_[1], recent_[3])) {
        if (!decideCells()) return Outcome::Rows;
        recent_[2] = unaffordable;
    }
    const double lateness = (hurry - lastSolvingMoment) / (lastPullingMoment - lastSolvingMoment);
    if (lateness > 0) pull_ = std::max(pull_, 0.001 * scale_.usual * std::pow(400, lateness));
    relaxation_.setPull(pull_);
    return std::nullopt;
}

/// Of some of the people with a blend, a cell that is nearly whole. False if there is none.
bool Dive::decideCells() {
    struct Option {
        double merit = 0;
        Duty cell{};
    };
    const Part& part = relaxation_.part();
    std::vector<Option> options;
    for (PersonIndex person : part.people) {
        const std::vector<double> weights = relaxation_.weightsOfCells(person);
        const int choices = static_cast<int>(weights.size()) / part.days.size();
        Option best;
        for (int cell = 0; cell < std::ssize(weights); ++cell) {
            if (weights[cell] < 0.01 || weights[cell] > 0.99) continue;
            const double merit = weights[cell] + 0.3 * random_.fraction();
            if (merit > best.merit)
                best = {merit, {person, part.days.first + cell / choices, Shift{cell % choices}}};
        }
        if (best.merit > 0) options.push_back(best);
    }
    std::ranges::stable_sort(options, std::greater{}, &Option::merit);
    options.resize(static_cast<std::size_t>(
        std::ceil((0.05 + 0.3 * style_.haste) * static_cast<double>(options.size()))));
    for (const Option& option : options) relaxation_.decide(option.cell);
    return !options.empty();
}

}  // namespace rosterfront
