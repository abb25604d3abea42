#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

// Invented workplaces, the same on every run. None of their periods has a roster yet.

/// Fifty equal people and six periods of day and night demand, under the paper's rules.
Workplace callCentreSample();

/// Early, late and night shifts from January 2027, with seniors, part-timers, leave, wishes and pins. It is
/// a little short of staff. Demand grows with the number of people.
Workplace wardSample(int people = 20);

}  // namespace rosterfront
