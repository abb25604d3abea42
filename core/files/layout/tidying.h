#pragma once

#include "files/layout/roster_sheet.h"

namespace rosterfront {

// What only shows once all sheets are read, whatever their layouts. Each needs a table with an inquiry.

/// A day may be cut into hours, each with its people. Those that follow each other are one duty, and so
/// are any such of someone who has more than two on a date.
void joinHours(RosterSheet& sheet);
/// A "Sun" who only stands on Sundays is nobody.
void dropWeekdayNames(RosterSheet& sheet, const Glossary& glossary);
/// Names that differ only in dots and spaces are one person's. Those that differ a little more may be, so
/// the owner is offered the choice.
void joinSpellings(RosterSheet& sheet, const SheetRequest& request);

}  // namespace rosterfront
