#pragma once

#include <map>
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
    /// The band is cut wherever a shift starts or ends, by anyone's own times too. A stretch is left out
    /// unless a planned day has a part in it, and every day that has one is known. `day` may lie next to the
    /// planned days.
    Found present(Day day, QTime from, QTime to) const;

private:
    /// One person's other times for a plain shift.
    struct OwnDuty {
        Duty duty;
        ShiftTimes times;
    };

    bool counts(Shift duty) const;
    /// Of shifts that cover, calls from home aside. The days must be known.
    std::vector<OwnDuty> ownDutiesOn(DayRange days) const;
    /// The band's ends and the moments within it at which anyone comes or goes, with their times by the
    /// clock.
    std::map<Instant, QTime> cutsOf(Day day, QTime from, QTime to, const std::vector<OwnDuty>& own) const;
    /// Fills in who is there for the whole of the scope's time.
    void listPresent(Scope& scope, Day day, const std::vector<OwnDuty>& own) const;
    std::string named(const QString& name) const;
    /// For any day near the known ones.
    ShiftSpan spanOf(Day day, Shift duty) const;

    const PeriodFrame& frame_;
    std::optional<SkillId> post_;
};

}  // namespace rosterfront
