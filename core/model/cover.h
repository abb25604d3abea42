#pragma once

#include <vector>

#include "model/problem.h"

namespace rosterfront {

/// What one need adds to the measures.
struct Shortcomings {
    /// In shifts.
    double missing = 0;
    double surplus = 0;
    /// Of gaps and of people to spare.
    double penalty = 0;
    double softWeight = 0;
    double brokenMusts = 0;
};

/// `excess` is supply less demand, in people.
inline Shortcomings shortcomingsOf(const Need& need, double excess) {
    if (excess >= 0) return {.surplus = excess * need.spareSize, .penalty = excess * need.surplusWeight};
    if (need.role == Need::Role::Demand)
        return {.missing = -excess * need.size, .penalty = need.penaltyAt(excess)};
    if (need.role == Need::Role::SoftRule) return {.softWeight = need.penaltyAt(excess)};
    return {.brokenMusts = -excess};
}

/// The supply that a roster gives each of a problem's needs. The problem must outlive it.
class Cover {
public:
    Cover(const Problem& problem, const Roster& roster);

    void add(PersonIndex person, Day day, Shift shift) { change(person, day, shift, 1); }
    void remove(PersonIndex person, Day day, Shift shift) { change(person, day, shift, -1); }
    void add(int need, Staffing amount) { supply_[need] += amount; }

    /// `need` is a position in `Problem::needs()`.
    Staffing supply(int need) const { return supply_[need]; }
    /// Supply less demand, in people.
    double excess(int need) const { return inPeople(supply_[need] - problem_->demand(need)); }

    Staffing missing(int need) const { return std::max<Staffing>(0, problem_->demand(need) - supply_[need]); }
    Shortcomings shortcomings(int need) const {
        return shortcomingsOf(problem_->needs()[need], excess(need));
    }

private:
    void change(PersonIndex person, Day day, Shift shift, int sign) {
        problem_->forEachSupply(person, day, shift,
                                [&](int need, Staffing amount) { supply_[need] += sign * amount; });
    }

    const Problem* problem_;
    std::vector<Staffing> supply_;
};

}  // namespace rosterfront
