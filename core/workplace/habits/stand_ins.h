#pragma once

#include "workplace/habits/past_rosters.h"

namespace rosterfront {

/// Tells which shifts only ever stood in for usual ones, as a day and a night in one do when someone is
/// missing. Those are no demand of their own.
class StandIns {
public:
    StandIns(const Workplace& workplace, const PastRosters& past);

    /// What the duty counts as: usual shifts of the person that lie within it, or else itself.
    std::vector<ShiftId> demandMetBy(const PastRow& row, ShiftId shift) const;

private:
    /// For each rare shift.
    std::map<ShiftId, std::vector<ShiftId>> usualWithin_;
};

}  // namespace rosterfront
