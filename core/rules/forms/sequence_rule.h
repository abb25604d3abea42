#pragma once

#include <cstdint>

#include "model/rule.h"

namespace rosterfront {

/// A rule on the order of work and rest. Beside its plain `faults` it gives the search the same verdicts as a
/// state machine, which reads the known days in order. A property test holds the two equal.
class SequenceRule : public Rule {
public:
    using Rule::Rule;

    /// All that the rule remembers; 0 before the first known day. Fewer states make planning faster.
    using State = std::uint32_t;
    struct Step {
        State next = 0;
        /// Checks.
        int fails = 0;
    };

    virtual Step step(const Calendar& calendar, State state, Day day, Shift shift) const = 0;

protected:
    /// Whether a check on these cells is this period's business: it touches a planned day, and the rule is in
    /// force.
    bool applies(const Calendar& calendar, DayRange cells) const {
        return cells.overlaps(calendar.days()) && terms().inForce.contains(cells.last());
    }

    /// The number of known days on which a check can end that spans from `shortest` to `longest` known days.
    int checksSpanning(const Calendar& calendar, int shortest, int longest) const {
        const DayRange ends{std::max(Day{0}, calendar.knownDays().first + (shortest - 1)),
                            calendar.days().limit + (longest - 1)};
        return ends.within(calendar.knownDays()).within(terms().inForce).size();
    }
};

}  // namespace rosterfront
