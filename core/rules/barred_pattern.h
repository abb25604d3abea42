#pragma once

#include "rules/forms/pattern.h"
#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// A sequence that is not to be worked. Each day on which it could start is a check.
class BarredPattern final : public SequenceRule {
public:
    BarredPattern(Terms terms, Pattern pattern)
        : SequenceRule(std::move(terms)), pattern_(std::move(pattern)) {}

    std::string_view name() const override { return "barred-sequence"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "never %1").with(pattern_.name);
    }
    bool isEasedByDaysOff() const override { return pattern_.needsNoDayOff(); }

    int checks(const Calendar& calendar) const override {
        int count = 0;
        for (Day day : calendar.knownDays())
            count += pattern_.mayStart(calendar, endingOn(day).first) && applies(calendar, endingOn(day));
        return count;
    }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        for (Day day : row.calendar.knownDays())
            if (const DayRange cells = endingOn(day);
                applies(row.calendar, cells) && pattern_.endsOn(row, day))
                found.push_back(
                    {cells, translate("rules", "%1 has the sequence “%2” from %3.")
                                .with(row.person.label, pattern_.name, row.calendar.date(cells.first))});
        return found;
    }

    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const State progress = pattern_.open(state, day) & pattern_.fitting(day, shift);
        return {progress & ~pattern_.complete(),
                (progress & pattern_.complete()) != 0 && applies(calendar, endingOn(day))};
    }

private:
    DayRange endingOn(Day day) const { return DayRange::inclusive(day - (pattern_.length() - 1), day); }

    Pattern pattern_;
};

}  // namespace rosterfront
