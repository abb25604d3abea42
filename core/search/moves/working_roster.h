#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/front.h"
#include "search/rows/row_spaces.h"

namespace rosterfront {

/// The measures in the form that sums up cell by cell. An aim's slope along each has the same shape.
struct Standing {
    double coverage = 0;
    /// The squares of the two kinds of fairness.
    double shiftVariance = 0;
    double peopleVariance = 0;
    double softWeight = 0;
    /// The penalty without the soft weight.
    double coverPenalty = 0;
    double surplus = 0;
    double changes = 0;
    double brokenMusts = 0;

    double dot(const Standing& other) const {
        return coverage * other.coverage + shiftVariance * other.shiftVariance +
               peopleVariance * other.peopleVariance + softWeight * other.softWeight +
               coverPenalty * other.coverPenalty + surplus * other.surplus + changes * other.changes +
               brokenMusts * other.brokenMusts;
    }
};

/// A roster being changed, with running sums that give its standing in constant time.
class WorkingRoster {
public:
    /// Every row must be one that `spaces` scores.
    WorkingRoster(const RowSpaces& spaces, Roster roster);

    const Roster& roster() const { return roster_; }
    const Cover& cover() const { return cover_; }
    const RowScore& score(PersonIndex person) const { return scores_[person]; }

    /// Changes the cover only. The standing is whole again after `setScore`.
    void setCell(PersonIndex person, Day day, Shift shift);
    void setScore(PersonIndex person, const RowScore& score);

    Standing standing() const;
    /// The standing as measures, off by rounding at most.
    Measures estimate() const;
    /// A copy, measured afresh.
    Candidate snapshot() const;

    double meanRatio() const { return slots_ == 0 ? 0 : ratios_ / slots_; }
    /// How each part of the standing would change if the person, now off, took the shift.
    /// The spread of ratios is taken around `mean`, which never understates it.
    Standing effectOfShift(PersonIndex person, Day day, Shift shift, double mean) const;
    /// The slope of the people's variance along the person's load.
    Load slopeOfLoad(PersonIndex person) const;

private:
    struct Sums {
        double load = 0;
        double squares = 0;
        double sharedLoad = 0;
        double shareSquares = 0;
    };

    void countNeed(int need, double sign);
    void countScore(PersonIndex person, double sign);

    const Problem& problem_;
    Roster roster_;
    Cover cover_;
    std::vector<RowScore> scores_;
    /// Both are by need, and zero for one without demand or with another role.
    std::vector<double> inverseDemand_;
    std::vector<char> isSlot_;
    int slots_ = 0;
    int cappedSlots_ = 0;
    double ratios_ = 0;
    double ratioSquares_ = 0;
    double cappedRatios_ = 0;
    Standing sums_;
    std::array<Sums, allBurdens.size()> loads_{};
};

}  // namespace rosterfront
