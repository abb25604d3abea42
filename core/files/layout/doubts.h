#pragma once

#include "files/layout/likeness.h"
#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// The best reading of a sheet can still be wrong. Adds to the request what speaks against this one. `read`
/// are the tables that it came from, with their cells marked.
void addDoubts(const RosterSheet& sheet, const std::vector<const Table*>& read, const Likeness& likeness,
               const SheetRequest& request);

QString ownTimesNotKept(qsizetype duties);

/// "“Ada”, “Bo”, “Cem” (+2)"
QString firstFew(const QStringList& texts);

}  // namespace rosterfront
