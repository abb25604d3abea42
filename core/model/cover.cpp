#include "model/cover.h"

namespace rosterfront {

Cover::Cover(const Problem& problem, const Roster& roster)
    : problem_(&problem), supply_(problem.needs().size()) {
    for (PersonIndex person : problem.people())
        for (Day day : problem.days()) add(person, day, roster.at(person, day));
}

}  // namespace rosterfront
