#pragma once

#include <QElapsedTimer>

#include "options.h"

namespace rosterfront::cli {

/// Searches and writes the front. The time limit counts from `started`. Returns whether the suggested roster
/// keeps the hard rules. Throws InputError.
bool solve(const Problem& problem, const Options& options, const QElapsedTimer& started);

}  // namespace rosterfront::cli
