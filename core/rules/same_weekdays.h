#pragma once

#include "rules/forms/sequence_rule.h"
#include "rules/forms/sets.h"

namespace rosterfront {

/// Whoever works on a day works a week later too, and whoever is off is off. Each such pair is a check,
/// unless the person is away on either day.
class SameWeekdays final : public SequenceRule {
public:
    explicit SameWeekdays(Terms terms, DayList away = {})
        : SequenceRule(std::move(terms)), away_(std::move(away)) {}

    std::string_view name() const override { return "same-weekdays"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "the same weekdays every week");
    }

    int checks(const Calendar& calendar) const override {
        int pairs = 0;
        for (Day day : calendar.knownDays()) pairs += endsPair(calendar, day);
        return pairs;
    }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        for (Day day : row.calendar.knownDays()) {
            if (row.works(day) == row.works(day - 7) || !endsPair(row.calendar, day)) continue;
            const Day worked = row.works(day) ? day : day - 7;
            const Day off = row.works(day) ? day - 7 : day;
            found.push_back({DayRange::only(row.calendar.days().contains(day) ? day : day - 7),
                             translate("rules", "%1 works on %2 but not on %3.")
                                 .with(row.person.label, row.calendar.date(worked), row.calendar.date(off))});
        }
        return found;
    }

    /// The state has a bit for each of the last seven days that a later check will ask about.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const bool works = shift != dayOff;
        return {state >> 1 | (works && endsPair(calendar, day + 7) ? 1U << 6 : 0U),
                works != ((state & 1) != 0) && endsPair(calendar, day)};
    }

private:
    bool endsPair(const Calendar& calendar, Day day) const {
        const DayRange known = calendar.knownDays();
        return known.contains(day) && known.contains(day - 7) && terms().inForce.contains(day) &&
               (calendar.days().contains(day) || calendar.days().contains(day - 7)) &&
               !isListed(away_, day) && !isListed(away_, day - 7);
    }

    DayList away_;
};

}  // namespace rosterfront
