#pragma once

#include <bit>

#include "rules/forms/pattern.h"
#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// A sequence to be worked from each day on which it can start. Each such day is a check, which fails on the
/// first day that does not fit. A day of absence ends it without a breach.
class WantedPattern final : public SequenceRule {
public:
    WantedPattern(Terms terms, Pattern pattern)
        : SequenceRule(std::move(terms)), pattern_(std::move(pattern)) {}

    std::string_view name() const override { return "wanted-sequence"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "always %1").with(pattern_.name);
    }

    int checks(const Calendar& calendar) const override {
        int count = 0;
        for (Day day : DayRange{Day{1 - pattern_.length()}, calendar.days().limit})
            count += pattern_.mayStart(calendar, day);
        return count;
    }

    std::vector<Fault> faults(const Row& row) const override {
        const Calendar& calendar = row.calendar;
        std::vector<Fault> found;
        for (Day first : calendar.knownDays()) {
            if (!pattern_.mayStart(calendar, first)) continue;
            for (Day day : DayRange{first, first + pattern_.length()}.within(calendar.knownDays())) {
                if (isListed(pattern_.away, day)) break;
                if (pattern_.fits(day - first, day, row[day])) continue;
                if (const DayRange cells = DayRange::inclusive(first, day); applies(calendar, cells))
                    found.push_back(
                        {cells, translate("rules", "%1 does not have the sequence “%2” from %3.")
                                    .with(row.person.label, pattern_.name, calendar.date(first))});
                break;
            }
        }
        return found;
    }

    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        if (isListed(pattern_.away, day)) return {};
        const State open = pattern_.open(state, day);
        const State progress = open & pattern_.fitting(day, shift);
        int fails = 0;
        for (State broken = open & ~progress; broken != 0; broken &= broken - 1)
            fails += applies(calendar, DayRange::inclusive(day - std::countr_zero(broken), day));
        return {progress & ~pattern_.complete(), fails};
    }

private:
    Pattern pattern_;
};

}  // namespace rosterfront
