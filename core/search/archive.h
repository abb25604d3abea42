#pragma once

#include <optional>
#include <vector>

#include "search/front.h"
#include "search/objectives.h"
#include "search/worth_of_gaps.h"

namespace rosterfront {

/// The non-dominated rosters among those offered that break the fewest musts, and the one to suggest.
class Archive {
public:
    /// With a focus, thinning spares the rosters there. With `gaps`, a roster also falls to one that
    /// outweighs it.
    explicit Archive(const Goals& goals, const std::optional<Region>& focus = {},
                     const std::optional<WorthOfGaps>& gaps = {})
        : goals_(goals), focus_(focus), gaps_(gaps) {}

    const std::optional<Region>& focus() const { return focus_; }

    /// Whether `offer` would keep such a roster.
    bool wants(const Measures& measures) const;
    void offer(const Candidate& candidate);
    /// Drops the members that others stand in for best. Those that are best in an objective stay.
    void thinTo(int size);

    // The rest need a roster to have been offered.
    const std::vector<Candidate>& members() const { return members_; }
    const std::vector<Objectives>& points() const { return points_; }
    const Candidate& suggested() const { return suggested_; }
    /// In coverage and fairness, the focus if there is one.
    Extent extent() const;
    /// Rosters that cover less are not kept.
    double coverageFloor() const;
    double bestCoverage() const { return bestCoverage_; }
    bool putsCoverFirst() const { return gaps_.has_value(); }
    Front front() const;

private:
    bool improvesSuggestion(const Measures& measures) const;
    bool improvesFront(const Measures& measures) const;
    void keepAsAlternative(const Candidate& candidate);
    template <class Predicate>
    void dropIf(Predicate predicate);

    Goals goals_;
    std::optional<Region> focus_;
    std::optional<WorthOfGaps> gaps_;
    std::vector<Candidate> members_;
    std::vector<Objectives> points_;
    Candidate suggested_;
    /// Other rosters at the same point, while there is only one.
    std::vector<Candidate> alternatives_;
    double bestCoverage_ = 0;
};

}  // namespace rosterfront
