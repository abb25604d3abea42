#pragma once

#include <QCoreApplication>

#include "plan/personal_cost.h"
#include "search/mend/advisor.h"
#include "ui/document/period_sheet.h"
#include "workplace/versions.h"

namespace rosterfront {

/// Edits and their effects in the planner's words.
class EffectWording {
    Q_DECLARE_TR_FUNCTIONS(EffectWording)

public:
    /// Each the gravest first: "3 more shifts covered", "2 more wishes refused".
    struct Balance {
        QStringList gains;
        QStringList losses;
    };
    static Balance balance(const Effect& effect, const Goals& goals);
    /// Short enough for a menu: the rule that it breaks, or else the main gains and losses, and the penalty.
    static QString brief(const Effect& effect, const Problem& problem);

    /// "+8 h (balance +3 h), loses a day off, 1 more night".
    static QString cost(const PersonalCost& cost, const Calendar& calendar);
    /// "Early", "Early 06:00–12:00" for other times, "absent" or "day off".
    static QString state(const Workplace& workplace, const CellState& cell, QDate date);
    /// At most `most` entries, of which the last counts those that are left out.
    static QStringList firstFew(QStringList entries, int most);
    /// A shift's name, or "day off".
    static QString choice(const PeriodSheet& sheet, Shift shift);
    /// Of one cell, or of a swap between two people as `Advisor` lists it.
    static QString edit(const PeriodSheet& sheet, std::span<const Duty> cells);
    /// Who would fill a gap, and what they would leave; or, unless it is with the shift that is `asked` for,
    /// how.
    static QString filler(const PeriodSheet& sheet, const Duty& cell, Shift asked);
    static QString obstacle(const PeriodSheet& sheet, const Obstacle& obstacle);
};

}  // namespace rosterfront
