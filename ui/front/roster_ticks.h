#pragma once

// Only the plot's own sources include this: qcustomplot.h is slow to compile.
#include <qcustomplot.h>

#include "ui/front/plot_measure.h"

namespace rosterfront {

/// Ticks that stand at rosters. Each also counts the shifts, wishes or hours of the rosters nearest to it.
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
        std::vector<Outcome> inView;
        for (const Outcome& outcome : outcomes_) {
            const double value = scale_.valueOf(outcome);
            if (!range.contains(value)) continue;
            inView.push_back(outcome);
            if (!ticks.empty() && std::abs(value - ticks.back()) < apart) continue;
            ticks << value;
            texts << scale_.valueInWords(outcome);
        }
        if (ticks.empty())
            return QCPAxisTicker::generate(range, locale, format, precision, ticks, subTicks, labels);
        addCounts(inView, ticks, texts);
        if (labels) *labels = texts;
    }

private:
    /// A count need not rise along the axis, so each tick gives the range among its rosters.
    void addCounts(const std::vector<Outcome>& outcomes, const QVector<double>& ticks,
                   QVector<QString>& texts) const {
        // As where nobody has a wish.
        if (scale_.countInWords(outcomes) == scale_.countInWords(std::array{Outcome{}}) && ticks.size() > 1)
            return;
        std::vector<std::vector<Outcome>> nearest(ticks.size());
        for (const Outcome& outcome : outcomes) {
            const auto distance = [&](double tick) { return std::abs(tick - scale_.valueOf(outcome)); };
            nearest[std::ranges::min_element(ticks, {}, distance) - ticks.begin()].push_back(outcome);
        }
        for (int tick = 0; tick < ticks.size(); ++tick)
            if (const QString count = nearest[tick].empty() ? QString() : scale_.countInWords(nearest[tick]);
                !count.isEmpty())
                texts[tick] += u'\n' + count;
    }

    const QCPAxis& axis_;
    double room_;
    PlotScale scale_{PlotMeasure::Coverage, {}};
    /// The best first.
    std::vector<Outcome> outcomes_;
};

}  // namespace rosterfront
