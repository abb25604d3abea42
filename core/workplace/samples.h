#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

// Invented workplaces, the same on every run. None of their periods has a roster yet.

/// Fifty equal people and six periods of day and night demand, under the paper's rules.
Workplace callCentreSample();

/// Early, late and night shifts from January 2027, with seniors, part-timers, leave, wishes and pins. It is
/// a little short of staff. Demand grows with the number of people.
Workplace wardSample(int people = 20);

/// A shop whose demand is by the hour alone, with a keyholder always there, a split shift and a trainee.
Workplace shopSample();

/// Doctors on days, long days and nights, with a call from home after a day, and a post for leading the
/// round.
Workplace doctorsSample();

}  // namespace rosterfront
