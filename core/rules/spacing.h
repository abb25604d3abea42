#pragma once

#include "rules/forms/sequence_rule.h"
#include "rules/forms/sets.h"

namespace rosterfront {

/// Some shifts lie at least so many days apart; 2 means never on days running. Each day is a check.
class Spacing final : public SequenceRule {
public:
    Spacing(Terms terms, ShiftSet shifts, int apart)
        : SequenceRule(std::move(terms)), shifts_(std::move(shifts)), apart_(apart) {}

    std::string_view name() const override { return "spacing"; }

    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "%1: at least %2 apart").with(shifts_.name, std::chrono::days{apart_});
    }

    bool isEasedByDaysOff() const override { return !shifts_.has(dayOff); }
    int checks(const Calendar& calendar) const override { return checksSpanning(calendar, 2, apart_); }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        Day previous = always.first;
        for (Day day : row.calendar.knownDays()) {
            if (!shifts_.has(row[day])) continue;
            const DayRange cells = DayRange::inclusive(previous, day);
            if (day - previous < apart_ && applies(row.calendar, cells))
                found.push_back(
                    {cells, translate("rules", "%1 has %2 on %3 and again on %4; they must be %5 apart.")
                                .with(row.person.label, shifts_.name, row.calendar.date(previous),
                                      row.calendar.date(day), std::chrono::days{apart_})});
            previous = day;
        }
        return found;
    }

    /// The state is how many days ago the last one was, or 0 if that is long enough.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const int ago = static_cast<int>(state);
        if (!shifts_.has(shift)) return {ago > 0 && ago + 1 < apart_ ? state + 1 : 0};
        return {apart_ > 1, ago > 0 && applies(calendar, DayRange::inclusive(day - ago, day))};
    }

private:
    ShiftSet shifts_;
    int apart_;
};

}  // namespace rosterfront
