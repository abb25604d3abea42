#pragma once

#include <optional>

#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// Each calendar week has one unbroken rest of some length. The rest may reach into the week before or after,
/// but at least half of it lies in its own, and no hour counts for two weeks. Each week is a check. It is
/// this period's business only if a planned shift takes time from it.
class WeeklyRest final : public SequenceRule {
public:
    WeeklyRest(Terms terms, Minutes least) : SequenceRule(std::move(terms)), least_(least) {}

    std::string_view name() const override { return "weekly-rest"; }
    Text describe(const Calendar& calendar) const override;
    bool isEasedByDaysOff() const override { return true; }
    int checks(const Calendar& calendar) const override;
    std::vector<Fault> faults(const Row& row) const override;
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override;

private:
    /// The first week that has had no rest yet. Each takes the earliest that it can.
    struct Waiting {
        Day week;
        Instant freeSince;
        bool planned = false;
        /// For the message.
        Minutes longest{0};
    };

    /// Gives the week that the day's shift leaves without a rest, if that is a breach.
    std::optional<Waiting> read(const Calendar& calendar, Waiting& waiting, Day day, Shift shift) const;
    Instant earliestFor(const Calendar& calendar, Day week) const;
    bool isInForce(const Calendar& calendar, Day week) const;

    Minutes least_;
};

}  // namespace rosterfront
