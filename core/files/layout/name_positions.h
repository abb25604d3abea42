#pragma once

#include "files/layout/dated_grid.h"

namespace rosterfront {

/// How many cells under the days have each text.
using TextUses = QHash<QString, int>;

/// A name may stand under the days now and then, as in a remark, and a full one often.
inline bool isCodeAmong(const TextUses& uses, const QString& label, const Likeness& likeness) {
    const double asName = likeness.toPerson(label);
    return asName < 0.9 && uses.value(label) > (asName >= 0.6 ? 3 : asName >= 0.39 ? 1 : 0);
}

/// Where a block's lines have their names. -1 for none.
struct NamePositions {
    int names = -1;
    /// If those stand apart.
    int familyNames = -1;
};
NamePositions positionsOfNames(const DatedGrid& grid, const GridBlock& block, const Likeness& likeness,
                               const TextUses& uses);

}  // namespace rosterfront
