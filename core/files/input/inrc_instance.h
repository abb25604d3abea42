#pragma once

#include "files/tables/text_file.h"
#include "workplace/workplace.h"

namespace rosterfront {

// The instances of the Second International Nurse Rostering Competition: a scenario, a history and weeks, in
// one file.

bool isInrcInstance(const TextFile& file);

/// One period from Monday 2024-01-01, with the history as its prelude. Throws InputError.
Workplace readInrcInstance(const TextFile& file, QStringList& notices);

}  // namespace rosterfront
