#pragma once

#include <vector>

#include "workplace/workplace.h"

namespace rosterfront {

inline constexpr int mostPeople = 100'000;
inline constexpr int mostDaysInPeriod = 3'660;
inline constexpr double mostSlotWeight = 1e9;

/// Something that makes no sense, in the planner's words.
struct Flaw {
    /// "shift N", "Ada Brandt", "demand on 2027-03-01".
    QString place;
    QString cause;
};

/// A workplace without flaws can be planned, saved and loaded again. Having no people or shifts is no flaw.
std::vector<Flaw> validate(const Workplace& workplace);

/// Whether a roster cell with this text means a day off, so that no shift can have it as its code.
bool meansDayOff(const QString& code);

}  // namespace rosterfront
