#pragma once

#include <array>

#include "search/deadline.h"
#include "search/random.h"
#include "search/suggestion/part.h"

namespace rosterfront {

/// Picks the parts to plan anew: everyone on some days, or some people on many. Each kind grows while its
/// parts leave no room for a better roster, shrinks while they are too hard, and gets more work while it
/// gains more.
class PartPicker {
public:
    enum class Verdict { TooSmall, Fitting, TooHard };

    explicit PartPicker(const Problem& problem);

    Part next(Random& random);
    /// About the latest part.
    void learn(Verdict verdict, double gain, Work work);

private:
    struct Kind {
        /// In days or in people.
        double size;
        double largest;
        /// Recent sums.
        double gain = 0;
        double work = 1;
        /// Its work in all, where that of the kind that gains less counts several times.
        double charge = 0;
    };

    DayRange nextDays(int length, Random& random);

    const Problem& problem_;
    /// Of days, and of people.
    std::array<Kind, 2> kinds_;
    std::size_t latest_ = 0;
    double middleDay_ = 0;
};

}  // namespace rosterfront
