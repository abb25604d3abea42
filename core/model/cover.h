#pragma once

#include <vector>

#include "model/problem.h"

namespace rosterfront {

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
    double penalty(int need) const { return problem_->needs()[need].penaltyAt(excess(need)); }
    Staffing missing(int need) const { return std::max<Staffing>(0, problem_->demand(need) - supply_[need]); }
    Staffing surplus(int need) const {
        return need < problem_->shiftNeedCount()
                   ? std::max<Staffing>(0, supply_[need] - problem_->demand(need))
                   : 0;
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
