#include "search/suggestion/part_picker.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {
namespace {

constexpr double smallestPart = 5;

}  // namespace

PartPicker::PartPicker(const Problem& problem)
    : problem_(problem),
      kinds_{Kind{problem.days().size() > Part::mostDays ? 21.0 : 16.0,
                  1.0 * std::min(Part::mostDays, problem.days().size())},
             Kind{20, 1.0 * problem.people().size()}} {}

Part PartPicker::next(Random& random) {
    latest_ = kinds_[0].charge <= kinds_[1].charge ? 0 : 1;
    const Kind& kind = kinds_[latest_];
    const auto size = static_cast<int>(std::min(kind.largest, kind.size * (0.8 + 0.4 * random.fraction())));
    Part part = Part::allOf(problem_);
    random.shuffle(part.people);
    if (latest_ == 0) {
        part.days = nextDays(size, random);
    } else {
        part.people.resize(size);
        part.days = random.stretch(part.days, Part::mostDays);
    }
    return part;
}

/// They move through the period, each overlapping the last.
DayRange PartPicker::nextDays(int length, Random& random) {
    const int days = problem_.days().size();
    middleDay_ = std::fmod(middleDay_ + length * (0.4 + 0.5 * random.fraction()), days);
    const Day first{std::clamp(static_cast<int>(middleDay_) - length / 2, 0, days - length)};
    return {first, first + length};
}

void PartPicker::learn(Verdict verdict, double gain, Work work) {
    Kind& kind = kinds_[latest_];
    const Kind& other = kinds_[1 - latest_];
    const double growth = verdict == Verdict::TooSmall  ? 1.07
                          : verdict == Verdict::TooHard ? 0.95
                          : gain > 0                    ? 1
                                                        : 1.02;
    kind.size = std::clamp(kind.size * growth, smallestPart, std::max(smallestPart, 1.1 * kind.largest));
    constexpr double memory = 0.8;
    kind.gain = memory * kind.gain + gain;
    kind.work = memory * kind.work + static_cast<double>(work);
    const bool lags = 2 * kind.gain / kind.work < other.gain / other.work;
    kind.charge += static_cast<double>(work) * (lags ? 6 : 1);
}

}  // namespace rosterfront
