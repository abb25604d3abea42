#pragma once

#include "ui/setup/sheet/cell.h"

namespace rosterfront::setup {

/// Demand as tables. Each shift that covers demand has a line, and below it one for each skill. The bands
/// come last.
class DemandSheets {
    Q_DECLARE_TR_FUNCTIONS(DemandSheets)

public:
    /// Lines down, weekdays across.
    static Sheet weekly(Workplace& workplace, QDate from);
    /// The dates of a calendar month down; "closed" and the lines across.
    static Sheet byDate(Workplace& workplace, QDate firstOfMonth);
};

}  // namespace rosterfront::setup
