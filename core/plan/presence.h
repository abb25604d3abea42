#pragma once

#include "model/problem.h"

namespace rosterfront {

/// Who is there at one moment, and how many the demand of the shifts, the bands and the rules on everyone ask
/// for.
struct Presence {
    double present = 0;
    double needed = 0;
};

/// The moment lies on the planned day. A call from home is no presence.
Presence presenceAt(const Problem& problem, const Roster& roster, Day day, Instant moment);

}  // namespace rosterfront
