#pragma once

#include <array>

#include "ui/front/plot_measure.h"
#include "ui/solver/planner.h"
#include "ui/solver/reviewer.h"

namespace rosterfront {

/// Limits on coverage, unevenness and satisfaction, in the units of the plot.
struct FrontFilter {
    struct Limits {
        std::optional<double> least{};
        std::optional<double> most{};
        bool operator==(const Limits&) const = default;
    };
    std::array<Limits, 3> limits{};

    static std::array<double, 3> valuesOf(const Measures& measures, const Goals& goals);
    bool passes(const Measures& measures, const Goals& goals) const;
    bool operator==(const FrontFilter&) const = default;
};

/// The rosters on offer, live during a run: what the plot and the table both show.
class FrontState : public QObject {
    Q_OBJECT

public:
    /// `window` is the parent of its questions.
    FrontState(Document& document, Planner& planner, const Reviewer& reviewer, QWidget* window);

    const ShownFront& front() const { return front_; }
    /// The point that the open roster is.
    std::optional<int> openPoint() const { return open_; }
    const FrontFilter& filter() const { return filter_; }
    void setFilter(const FrontFilter& filter);
    bool passes(int point) const { return filter_.passes(front_.points[point].measures, front_.goals()); }

    const PlotAxes& axes() const { return axes_; }
    void setAxes(const PlotAxes& axes);
    /// False while the front is being measured anew: it may hold a shift or a person who is gone.
    bool canPick() const;
    /// What the point gains and costs against the open roster.
    QStringList compared(int point) const;

    /// Each opens it, after a question if that replaces edits.
    void pick(int point);
    void open(StoredRoster roster);

signals:
    /// Other points, another filter or other axes.
    void frontChanged();
    /// Last, after any change at all.
    void changed();

private:
    void followFront();
    void followDocument();

    Document& document_;
    Planner& planner_;
    const Reviewer& reviewer_;
    QWidget* window_;
    ShownFront front_;
    std::optional<int> open_;
    FrontFilter filter_;
    PlotAxes axes_;
};

}  // namespace rosterfront
