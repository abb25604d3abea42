#include "plan/broken_periods.h"

#include "plan/balances.h"
#include "rules/assess.h"

namespace rosterfront {

std::set<QDate> periodsBreakingHardRules(const Workplace& workplace, const std::stop_token& stop) {
    std::set<QDate> broken;
    RunningBalances balances;
    for (int position = 0; position < std::ssize(workplace.periods) && !stop.stop_requested(); ++position) {
        const std::optional<StoredRoster>& roster = workplace.periods[position].roster;
        if (!roster) continue;
        const PeriodProblem period = periodProblem(workplace, position, balances);
        if (!assess(*period.problem, period.toRoster(*roster)).keepsHardRules())
            broken.insert(workplace.periods[position].first);
    }
    return broken;
}

}  // namespace rosterfront
