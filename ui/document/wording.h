#pragma once

#include <QCoreApplication>

#include "model/measures.h"
#include "ui/document/period_sheet.h"

namespace rosterfront {

/// Figures with their units and their plain meaning, the same wherever they show.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    /// "1 shift", "2.5 shifts".
    static QString shifts(double count);
    /// With one decimal, and never rounded up to a full 100%.
    static QString percent(double share);
    /// With at most one decimal.
    static QString tenths(double number);

    /// With at most one decimal, and without a unit.
    static QString inHours(Minutes time) { return tenths(inMinutes(time) / 60); }
    /// "14 shifts short", or in hours where demand is by the hour.
    static QString missing(const Measures& measures, const Problem& problem);
    /// That, or that all is covered, and what there is to spare.
    static QString shortage(const Measures& measures, const Problem& problem);
    static QString wishesMet(WishCount wishes);
    /// A name and a value for each of the three measures, and for the penalty.
    static QList<std::pair<QString, QString>> figures(const Measures& measures, const Goals& goals);
    /// "± 0.4 shifts", or "± 5%".
    static QString spread(const Measures& measures, const Goals& goals);
    /// Fairness as the plot has it: in shifts between people, in percentage points between shifts.
    static double unevenness(const Measures& measures, const Goals& goals);
};

}  // namespace rosterfront
