#pragma once

#include <optional>
#include <vector>

#include "search/front.h"
#include "search/suggestion/price_annealing.h"

namespace rosterfront {

/// Anneals again and again, each time for twice as long and at a lower stiffness. So there is a good roster
/// soon, and a better one for whoever waits.
class Annealer {
public:
    struct Find {
        Candidate candidate;
        /// Whether an annealing has ended with it.
        bool isFinal = false;
    };

    /// The first annealing takes `rounds` rounds.
    Annealer(const RowSpaces& spaces, const Roster& start, double rounds, Random random);

    /// Works for about that long. Returns what beats the penalty, and what each annealing ends with. An
    /// annealing is fitted to the run's limit, so that it has frozen by then.
    std::vector<Find> advance(Work work, double penaltyToBeat, double limitUsed, RowPlanner& planner);
    /// By need: the anchors when the roster was about to freeze. Empty at first.
    const std::vector<double>& prices() const { return prices_; }

private:
    double progress(double limitUsed) const;
    Climate climateAt(double progress) const;
    void beginNext(double limitUsed);

    const RowSpaces& spaces_;
    Random random_;
    std::vector<float> tolls_;
    /// The weights of a typical soft check and of a missing person.
    double smallWeight_;
    double largeWeight_;

    PriceAnnealing annealing_;
    double rounds_;
    double depth_;
    std::int64_t steps_ = 0;
    double limitUsedAtStart_ = 0;
    bool runsToTheLimit_ = false;
    bool hasKeptPrices_ = false;
    std::vector<double> prices_;
};

}  // namespace rosterfront
