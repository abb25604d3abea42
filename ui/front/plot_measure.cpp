#include "ui/front/plot_measure.h"

#include "ui/document/wording.h"
#include "workplace/localise.h"

namespace rosterfront {

double PlotScale::valueOf(const Outcome& outcome) const {
    const Measures& measures = outcome.measures;
    return std::array<double, plotMeasureCount>{
        100 * measures.coverage, Wording::unevenness(measures, goals_), 100 * measures.satisfaction,
        measures.missing,        1.0 * outcome.wishesRefused,           inMinutes(outcome.over) / 60,
        measures.penalty}[static_cast<int>(measure_)];
}

QString PlotScale::name() const {
    return QStringList{
        goals_.coverage == CoverageKind::Capped ? tr("Demand covered") : tr("Supply as a share of demand"),
        goals_.fairness == FairnessKind::People ? tr("Uneven load") : tr("Uneven cover"),
        tr("Satisfaction"),
        tr("Shifts short"),
        tr("Wishes refused"),
        tr("Hours over"),
        tr("Drawbacks")}[static_cast<int>(measure_)];
}

QString PlotScale::tickFor(const Outcome& outcome) const {
    const Measures& measures = outcome.measures;
    switch (measure_) {
        case PlotMeasure::Coverage:
            return Wording::percent(measures.coverage) + u'\n' +
                   (measures.missing > 0 ? tr("%1 short").arg(Wording::tenths(measures.missing))
                                         : tr("none short"));
        case PlotMeasure::Fairness:
            return Wording::spread(measures, goals_) +
                   (outcome.over > Minutes{0}
                        ? u'\n' + tr("%1 h over").arg(localNumber(std::round(inMinutes(outcome.over) / 60)))
                        : QString());
        case PlotMeasure::Satisfaction:
            return Wording::percent(measures.satisfaction) + u'\n' +
                   (outcome.wishesRefused == 0   ? tr("no wish\nrefused")
                    : outcome.wishesRefused == 1 ? tr("1 wish\nrefused")
                                                 : tr("%n wishes\nrefused", nullptr, outcome.wishesRefused));
        default:
            return Wording::tenths(valueOf(outcome));
    }
}

}  // namespace rosterfront
