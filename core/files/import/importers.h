#pragma once

#include "files/import/import_job.h"

namespace rosterfront {

// What `previewImport` chooses from. Each adds to the result, and throws InputError.

void importRoster(const ImportJob& job);
/// After `importRoster` into an empty workplace.
void proposeWorkplace(const ImportJob& job);
void importStaff(const ImportJob& job);
void importLeave(const ImportJob& job);
void importWishes(const ImportJob& job);
void importDemand(const ImportJob& job);
void importHolidays(const ImportSource& source, Inquiry& inquiry, Imported& result);

}  // namespace rosterfront
