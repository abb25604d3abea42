#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

/// When one duty takes place.
struct DutyTimes {
    /// On which it starts.
    QDate date;
    ShiftTimes times;
};

/// Those of the person's own times on the date that are for a shift of `work`.
CellTimes ownTimesOf(const Person& person, QDate date, Assignment work);

/// The shift's times on the date, unless `own` has others. Those start on the day before or after if that
/// puts most of them within the shift, as when someone comes to a night after midnight.
DutyTimes timesOfDuty(const ShiftType& shift, QDate date, const CellTimes& own);

/// After the code of a cell that has other times.
inline constexpr QChar ownTimesSign{u'~'};

/// "22:00–06:00", or two such.
QString timesText(const Workplace& workplace, Assignment work, QDate date, const CellTimes& own);

}  // namespace rosterfront
