#pragma once

#include "files/tables/text_file.h"
#include "workplace/workplace.h"

namespace rosterfront {

// The shift scheduling instances of Curtois and Qu (schedulingbenchmarks.org).

bool isBenchmarkInstance(const TextFile& file);

/// One period from Monday 2024-01-01. Throws InputError.
Workplace readBenchmarkInstance(const TextFile& file, QStringList& notices);

}  // namespace rosterfront
