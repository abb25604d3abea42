#pragma once

#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// A weekend is worked whole or not at all. Each pair of weekend days is a check.
class WholeWeekends final : public SequenceRule {
public:
    using SequenceRule::SequenceRule;

    std::string_view name() const override { return "whole-weekends"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "whole weekends");
    }
    int checks(const Calendar& calendar) const override {
        int pairs = 0;
        for (Day day : calendar.knownDays()) pairs += endsPair(calendar, day);
        return pairs;
    }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        for (Day day : row.calendar.knownDays()) {
            if (row.works(day - 1) == row.works(day) || !endsPair(row.calendar, day)) continue;
            const Day worked = row.works(day) ? day : day - 1;
            const Day off = row.works(day) ? day - 1 : day;
            found.push_back({DayRange::inclusive(day - 1, day),
                             translate("rules", "%1 has a split weekend: at work on %2, off on %3.")
                                 .with(row.person.label, row.calendar.date(worked), row.calendar.date(off))});
        }
        return found;
    }

    /// The state is whether yesterday was a weekend day worked.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const bool works = shift != dayOff;
        return {works && calendar.isWeekend(day), works != (state == 1) && endsPair(calendar, day)};
    }

private:
    bool endsPair(const Calendar& calendar, Day day) const {
        return day > calendar.knownDays().first && calendar.isWeekend(day) && calendar.isWeekend(day - 1) &&
               applies(calendar, DayRange::inclusive(day - 1, day));
    }
};

}  // namespace rosterfront
