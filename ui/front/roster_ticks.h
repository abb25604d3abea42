#pragma once

// Only the plot's own sources include this: qcustomplot.h is slow to compile.
#include <qcustomplot.h>

#include "ui/front/plot_measure.h"

namespace rosterfront {

/// Ticks that stand at rosters, so that each can also say what its roster has in shifts, wishes or hours.
/// Where no roster is in view, they are round numbers.
class RosterTicks final : public QCPAxisTicker {
public:
    /// `room` is how many lines of text a label needs along the axis.
    RosterTicks(const QCPAxis& axis, double room) : axis_(axis), room_(room) {}

    void follow(const PlotScale& scale, std::vector<Outcome> outcomes) {
        scale_ = scale;
        outcomes_ = std::move(outcomes);
        std::ranges::stable_sort(outcomes_, {}, [&](const Outcome& outcome) {
            return std::pair{-scale.meritOf(outcome), outcome.measures.penalty};
        });
    }

    void generate(const QCPRange& range, const QLocale& locale, QChar format, int precision,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* labels) override {
        const QRect area = axis_.axisRect()->rect();
        const int length = axis_.orientation() == Qt::Horizontal ? area.width() : area.height();
        const double apart =
            range.size() * room_ * QFontMetrics(axis_.tickLabelFont()).height() / std::max(1, length);
        ticks.clear();
        QVector<QString> texts;
        for (const Outcome& outcome : outcomes_) {
            const double value = scale_.valueOf(outcome);
            if (!range.contains(value) || (!ticks.empty() && std::abs(value - ticks.back()) < apart))
                continue;
            ticks << value;
            texts << scale_.tickFor(outcome);
        }
        if (ticks.empty())
            return QCPAxisTicker::generate(range, locale, format, precision, ticks, subTicks, labels);
        if (labels) *labels = texts;
    }

private:
    const QCPAxis& axis_;
    double room_;
    PlotScale scale_{PlotMeasure::Coverage, {}};
    /// The best first.
    std::vector<Outcome> outcomes_;
};

}  // namespace rosterfront
