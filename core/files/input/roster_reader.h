#pragma once

#include <QStringList>

#include "files/input_error.h"
#include "plan/period_problem.h"

namespace rosterfront {

// Each reads a roster in any layout, adds what it skipped to `notices`, and throws InputError.

struct RosterFile {
    Roster roster;
    /// For `assess`: shifts given to a person who already has one on that date.
    std::vector<Duty> secondShifts;
};

/// The file must have every date of the period. Someone whom it leaves out is off.
RosterFile readRoster(const QString& path, const Workplace& workplace, const PeriodProblem& period,
                      QStringList& notices);

/// The days before `period`; the file must reach up to its eve.
History readHistory(const QString& path, const Workplace& workplace, const Period& period,
                    QStringList& notices);

/// Pins each filled cell within `period`. The workplace is unchanged if that fails.
void readPins(const QString& path, Workplace& workplace, const Period& period, QStringList& notices);

}  // namespace rosterfront
