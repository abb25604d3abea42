#include "model/measures.h"
#include "plan/shares.h"

namespace rosterfront {
namespace {

/// Adds each person's load less their share of that period alone, so that no period depends on the balances
/// of those before it.
void addBalances(std::map<PersonId, Load>& balances, const Workplace& workplace, int period,
                 const StoredRoster& stored, const WorkClock& clock) {
    // The week before tells whether a weekend across the border has been counted already.
    PeriodFrame frame(workplace, workplace.periods[period], clock, daysBefore(workplace, period, 7), {});
    const std::vector<Capacity> capacity = capacities(frame);
    for (std::size_t person = 0; person < capacity.size(); ++person)
        frame.people[person].share = capacity[person].share;
    frame.layout.problem =
        std::make_shared<Problem>(ProblemSpec{std::move(frame.calendar), std::move(frame.people)});

    const Problem& problem = *frame.layout.problem;
    const Roster roster = frame.layout.toRoster(stored);
    std::vector<RowScore> rows;
    for (PersonIndex person : problem.people()) rows.push_back({.load = problem.row(roster, person).load()});
    const std::vector<Load> fair = fairLoads(problem, rows);
    for (PersonIndex person : problem.people()) {
        Load& balance = balances[frame.layout.people[person]];
        for (Burden burden : allBurdens) balance[burden] += rows[person].load[burden] - fair[person][burden];
    }
}

}  // namespace

std::vector<Load> carriedBalances(const PeriodFrame& frame, int period, const WorkClock& clock) {
    std::map<PersonId, Load> balances;
    for (int earlier = 0; earlier < period; ++earlier)
        if (const auto& roster = frame.workplace.periods[earlier].roster)
            addBalances(balances, frame.workplace, earlier, *roster, clock);
    std::vector<Load> carried;
    carried.reserve(frame.records.size());
    for (PersonId person : frame.layout.people) carried.push_back(balances[person]);
    return carried;
}

}  // namespace rosterfront
