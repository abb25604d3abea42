#pragma once

#include "study/journal.h"

namespace rosterfront::cli {

/// One of the paper's tables as CSV. The journal must have all of its runs.
QByteArray studyTable(int table, const std::vector<Experiment>& experiments, const Journal& journal);

}  // namespace rosterfront::cli
