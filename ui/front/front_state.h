#pragma once

#include <array>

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

    /// Opens it, after a question if that replaces edits.
    void pick(int point);

signals:
    /// Other points, or another filter.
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
};

}  // namespace rosterfront
