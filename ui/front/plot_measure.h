#pragma once

#include <QCoreApplication>
#include <array>
#include <span>

#include "advice/outcome.h"

namespace rosterfront {

/// What an axis or the colour bar can show.
enum class PlotMeasure { Coverage, Fairness, Satisfaction, ShiftsShort, WishesRefused, HoursOver, Drawbacks };
inline constexpr int plotMeasureCount = 7;

struct PlotAxes {
    PlotMeasure across = PlotMeasure::Coverage;
    PlotMeasure up = PlotMeasure::Fairness;
    PlotMeasure colour = PlotMeasure::Satisfaction;

    bool operator==(const PlotAxes&) const = default;
};

/// One measure under one period's goals: its numbers and its words.
class PlotScale {
    Q_DECLARE_TR_FUNCTIONS(PlotScale)

public:
    PlotScale(PlotMeasure measure, const Goals& goals) : measure_(measure), goals_(goals) {}

    double valueOf(const Outcome& outcome) const;
    bool risesForTheBetter() const {
        return measure_ == PlotMeasure::Coverage || measure_ == PlotMeasure::Satisfaction;
    }
    /// Higher is better, whichever the measure.
    double meritOf(const Outcome& outcome) const {
        return risesForTheBetter() ? valueOf(outcome) : -valueOf(outcome);
    }

    QString name() const;
    /// The value at a roster's place.
    QString valueInWords(const Outcome& outcome) const;
    /// For a measure that is hard to picture, what some rosters have that is not: "3–5 short". Otherwise
    /// empty.
    QString countInWords(std::span<const Outcome> outcomes) const;

private:
    PlotMeasure measure_;
    Goals goals_;
};

}  // namespace rosterfront
