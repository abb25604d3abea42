#pragma once

#include "files/layout/name_positions.h"

namespace rosterfront {

/// What the cells under a grid's days hold, if its lines are people's.
struct CellSurvey {
    /// Without those of `linesOfNames`.
    TextUses uses{};
    /// They have the names of other lines, as one does that says who is in charge.
    QSet<int> linesOfNames{};
    /// Otherwise a line of numbers is one of counts.
    bool codesAreFigures = false;
    /// Then it is someone's if it has a full name.
    bool manyCodesAreFigures = false;
    /// Duties are given by when they start, and no end follows.
    bool hasLoneStarts = false;
};

CellSurvey surveyCells(const DatedGrid& grid, const Likeness& likeness);

}  // namespace rosterfront
