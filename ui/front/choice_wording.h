#pragma once

#include <QCoreApplication>

#include "advice/picks.h"
#include "ui/document/period_sheet.h"
#include "ui/front/plot_measure.h"
#include "ui/mend/effect_wording.h"
#include "ui/solver/shown_front.h"

namespace rosterfront {

Outcome outcomeOf(const PeriodSheet& sheet);

/// What there is to say for and against a roster of the front.
class ChoiceWording {
    Q_DECLARE_TR_FUNCTIONS(ChoiceWording)

public:
    static QString name(PickKind kind);
    /// What `other` gains and gives up.
    static EffectWording::Balance balance(const PeriodSheet& open, const PeriodSheet& other);
    /// That in two sentences. If `other` is open, or none is, what it has.
    static QStringList against(const PeriodSheet& open, const PeriodSheet& other);
    /// Why the star is suggested although other dots look better on these axes. Empty if none does.
    static QString defenceOfStar(const ShownFront& front, const PlotAxes& axes);
};

}  // namespace rosterfront
