#pragma once

#include "files/layout/dated_grid.h"

namespace rosterfront {

/// How many cells under the days have each text.
using TextUses = QHash<QString, int>;

/// A name may stand under the days now and then, as in a remark.
inline bool isCodeAmong(const TextUses& uses, const QString& label, const Likeness& likeness) {
    const double asName = likeness.toPerson(label);
    return uses.value(label) > (asName >= 0.6 ? 3 : asName >= 0.39 ? 1 : 0);
}

/// Where the block's lines have their names, and their family names if those stand apart. -1 for none.
std::pair<int, int> positionsOfNames(const DatedGrid& grid, const GridBlock& block, const Likeness& likeness,
                                     const TextUses& uses);

}  // namespace rosterfront
