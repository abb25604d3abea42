#include "model/cover.h"

namespace rosterfront {

Cover::Cover(const Problem& problem, const Roster& roster)
    : problem_(&problem), supply_(problem.needs().size()) {
    for (int need = 0; need < std::ssize(supply_); ++need) supply_[need] = problem.given(need);
    for (PersonIndex person : problem.people())
        for (Day day : problem.days()) add(person, day, roster.at(person, day));
}

}  // namespace rosterfront
