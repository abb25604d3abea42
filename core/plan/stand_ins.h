#pragma once

#include "search/mend/advisor.h"

namespace rosterfront {

/// Who could work a shift that has fallen out, each by a change of one cell. The best come first; those whom
/// a hard rule keeps out come last. Whoever works that day is listed only if moving them closes a gap.
std::vector<Edit> standInsFor(const Problem& problem, const Roster& roster, const Duty& lost);

/// False for someone who is away or pinned. Any other hard rule may be kept by moving their other shifts.
bool canBeAsked(const Edit& standIn);

/// The problem in which these cells are settled.
Problem withSettled(const Problem& problem, std::span<const Duty> cells);

/// Whom a mended roster asks most of, if anyone. To have another plan, settle their row as it was. People
/// whose rows had to change anyway, or of whom a cell is settled on a change, do not count.
std::optional<PersonIndex> mainHelperIn(const Problem& problem, const Roster& original, const Roster& mended,
                                        std::span<const Duty> settled);

}  // namespace rosterfront
