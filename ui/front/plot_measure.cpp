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

QString PlotScale::valueInWords(const Outcome& outcome) const {
    if (measure_ == PlotMeasure::Fairness) return Wording::spread(outcome.measures, goals_);
    return risesForTheBetter() ? Wording::percent(valueOf(outcome) / 100) : Wording::tenths(valueOf(outcome));
}

QString PlotScale::countInWords(std::span<const Outcome> outcomes) const {
    const auto rangeOf = [&](PlotMeasure counted, double steps) {
        const auto count = [&](const Outcome& outcome) {
            return std::round(steps * PlotScale(counted, goals_).valueOf(outcome)) / steps;
        };
        const auto [least, most] = std::ranges::minmax(outcomes, {}, count);
        return count(least) == count(most) ? localNumber(count(most))
                                           : localNumber(count(least)) + u'–' + localNumber(count(most));
    };
    switch (measure_) {
        case PlotMeasure::Coverage:
            return tr("%1 short").arg(rangeOf(PlotMeasure::ShiftsShort, 10));
        case PlotMeasure::Fairness:
            return tr("%1 h over").arg(rangeOf(PlotMeasure::HoursOver, 1));
        case PlotMeasure::Satisfaction: {
            const QString wishes = rangeOf(PlotMeasure::WishesRefused, 1);
            return wishes == localNumber(1) ? tr("1 wish\nrefused") : tr("%1 wishes\nrefused").arg(wishes);
        }
        default:
            return {};
    }
}

}  // namespace rosterfront
