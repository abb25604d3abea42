#pragma once

#include <vector>

#include "model/problem.h"

namespace rosterfront {

/// The cells that may change: these people's, on these days.
struct Part {
    /// Over more days, a blend needs too many rows, and the planner misses too many.
    static constexpr int mostDays = 100;

    std::vector<PersonIndex> people;
    DayRange days;

    static Part allOf(const Problem& problem) {
        Part all{{}, problem.days()};
        for (PersonIndex person : problem.people()) all.people.push_back(person);
        return all;
    }
};

}  // namespace rosterfront
