#pragma once

#include <optional>
#include <vector>

#include "search/tuned/dive.h"
#include "search/tuned/local_search.h"

namespace rosterfront {

/// One line of attack on the suggested roster: it frees part of its roster, dives there, and keeps what is no
/// worse.
class Improver {
public:
    Improver(const RowSpaces& spaces, Random random)
        : spaces_(spaces), random_(random), tolls_(spaces.noTolls()) {}

    /// Works for about that long. Returns its roster if that has changed.
    std::optional<Candidate> advance(const Candidate& best, Work work, RowPlanner& planner);

private:
    void descend(Work end, RowPlanner& planner);
    void beginDive();
    void endDive(Dive::State state, RowPlanner& planner);

    const RowSpaces& spaces_;
    Random random_;
    std::vector<float> tolls_;
    Candidate current_;
    std::vector<double> prices_;
    int replanned_ = 0;
    std::optional<Dive> dive_;
    int dives_ = 0;
    int kind_ = 0;
    Work diveWork_ = 0;
    Work totalWork_ = 0;
    std::array<double, 3> size_{0.3, 0.3, 1};
    std::array<double, 3> spent_{};
    Scope scope_;
};

}  // namespace rosterfront
