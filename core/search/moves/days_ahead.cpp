#include "search/moves/days_ahead.h"

#include "search/moves/local_search.h"

namespace rosterfront {

Roster withDaysAhead(const RowSpaces& spaces, const Roster& ofPeriod, RowPlanner& planner) {
    const Problem& problem = spaces.problem();
    const DayRange ahead{ofPeriod.days().limit, problem.days().limit};
    if (ahead.empty()) return spaces.withValidRows(ofPeriod);

    Roster roster = problem.emptyRoster();
    std::vector<float> tolls = spaces.noTolls();
    for (PersonIndex person : problem.people()) {
        std::ranges::copy(ofPeriod.row(person), roster.row(person).begin());
        if (spaces.score(person, roster.row(person))) continue;
        // Days off will not do, as where there is a pin.
        const RowSpace& space = spaces.of(person);
        RowPrices prices{.cells = std::vector<float>(space.cell(ahead.limit, dayOff))};
        for (Day day : ofPeriod.days())
            for (Shift shift : problem.calendar().choices())
                if (shift != ofPeriod.at(person, day)) prices.cells[space.cell(day, shift)] = unaffordable;
        planner.plan(space, prices, {problem.days()}, roster.row(person), spaces.tollsOf(person, tolls));
    }

    WorkingRoster working(spaces, spaces.withValidRows(std::move(roster)));
    const LeastPenalty aim(problem, 0);
    Random random(1);
    LocalSearch moves(spaces, working, aim, planner, tolls, random);
    for (PersonIndex person : problem.people()) moves.replan(std::array{person}, ahead, 0);
    // Whoever came first may have taken the only shift that someone later could work.
    for (int attempt = 0; attempt < 3 * problem.people().size(); ++attempt) {
        const std::array pair{random.from(problem.people()), random.from(problem.people())};
        if (pair[0] != pair[1]) moves.replan(pair, ahead, 0);
    }
    return working.roster();
}

}  // namespace rosterfront
