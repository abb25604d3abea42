#pragma once

#include <memory>
#include <vector>

#include "plan/period_frame.h"

namespace rosterfront {

/// Where and when one rule or band counts people.
class Scopes {
public:
    using Found = std::vector<std::shared_ptr<const Scope>>;

    /// With a post, only those who are planned in it count. The frame must outlive it.
    Scopes(const PeriodFrame& frame, std::optional<SkillId> post) : frame_(frame), post_(post) {}

    /// Everyone on any of the shifts. None if no duty fits.
    Found onShifts(Day day, const ShiftSet::Members& shifts, const QString& name) const;
    /// The band is cut wherever a shift starts or ends. A stretch is left out unless a planned day has a part
    /// in it, and every day that has one is known. `day` may lie next to the planned days.
    Found present(Day day, QTime from, QTime to) const;

private:
    bool counts(Shift duty) const;
    std::string named(const QString& name) const;
    /// For any day near the known ones.
    ShiftSpan spanOf(Day day, Shift duty) const;

    const PeriodFrame& frame_;
    std::optional<SkillId> post_;
};

}  // namespace rosterfront
