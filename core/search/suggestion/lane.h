#pragma once

#include <optional>
#include <vector>

#include "search/front.h"
#include "search/suggestion/cooling.h"
#include "search/suggestion/dive.h"
#include "search/suggestion/part_picker.h"

namespace rosterfront {

/// One line of attempts on the penalty, which one thread at a time works on. A short annealing finds the
/// prices; dives follow, first on the whole roster and then on parts of the best one. Ever longer annealings
/// come between them, for problems whose relaxation says little.
class Lane {
public:
    /// Without `prices` it opens with the annealing. They are by need.
    Lane(const RowSpaces& spaces, const WeightScale& scale, const Roster& start, std::vector<double> prices,
         Random random);

    /// Works for about that long, and returns what beats `best`. Each attempt is fitted to the run's limit,
    /// so that it has ended by then.
    std::vector<Candidate> advance(Work work, const Candidate& best, double limitUsed, RowPlanner& planner);

    /// By need: what a shift is worth. Empty until the first annealing has found out.
    const std::vector<double>& prices() const { return prices_; }
    /// Those that have ended.
    int attempts() const { return attempts_; }
    /// Since the last one that lowered the penalty.
    int divesInVain() const { return divesInVain_; }
    /// Whether blends of rows could hardly beat the roster, when nearly all of it was last tried. No proof.
    bool seesNoRoom() const { return seesNoRoom_; }

private:
    void beginAttempt(const Candidate& best, double limitUsed);
    void stepDive(double hurry, RowPlanner& planner);
    void stepAnnealing(double hurry, RowPlanner& planner);
    void endAttempt(std::optional<Dive::Outcome> outcome);
    void learnFromDive(Dive::Outcome outcome, double reached);

    const RowSpaces& spaces_;
    WeightScale scale_;
    Random random_;
    std::vector<float> tolls_;
    std::vector<double> prices_;
    PartPicker picker_;
    Dive::Style style_;
    int annealingRounds_;
    /// The best roster so far, and of equals the last.
    Roster roster_;
    double penalty_ = unaffordable;

    /// An attempt is an annealing, or a dive with a short annealing after it.
    PriceAnnealing annealing_;
    std::optional<Cooling> cooling_;
    std::optional<Dive> dive_;
    bool isPicked_ = false;
    /// Shares of the run's limit.
    double limitUsedAtStart_ = 0;
    double endsBy_ = 1;
    Work work_ = 0;

    int attempts_ = 0;
    int dives_ = 0;
    int divesInVain_ = 0;
    bool seesNoRoom_ = false;
    /// How far the annealings are ahead of their share.
    Work annealingDebt_ = 0;
    /// Of the run's limit, for one round of an annealing.
    double limitInRound_ = 0;
};

}  // namespace rosterfront
