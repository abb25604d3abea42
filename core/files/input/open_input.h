#pragma once

#include <QStringList>

#include "files/input_error.h"
#include "workplace/workplace.h"

namespace rosterfront {

enum class InputKind { DemandTable, Project, Benchmark };

/// How the dates of a demand table become periods.
enum class PeriodSplit { One, CalendarMonths };

struct Input {
    InputKind kind = InputKind::Project;
    /// From a demand table it has no people: see `setEqualPeople`, `peopleNeeded` and `readStaffTable`.
    Workplace workplace;
    /// What was skipped or assumed, for the user to see.
    QStringList notices;
};

/// Tells the kind of file by its content. Throws InputError.
Input openInput(const QString& path, PeriodSplit split = PeriodSplit::One);
Input parseInput(const QString& path, const QByteArray& bytes, PeriodSplit split = PeriodSplit::One);

}  // namespace rosterfront
