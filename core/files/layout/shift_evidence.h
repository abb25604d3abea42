#pragma once

#include "files/layout/draft.h"

namespace rosterfront {

// Whether the lines of a grid with names in its cells behave like shifts.

/// Among several shifts, one with people of its own may be a line of topics or places.
void doubtStrangers(Draft& draft, const Likeness& likeness);
/// A factor for the score. People have days off, while a shift is mostly worked on every day, which tells
/// where names and shifts look alike.
double likelihoodOfShifts(const Draft& draft);

}  // namespace rosterfront
