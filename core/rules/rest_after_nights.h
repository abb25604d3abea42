#pragma once

#include "rules/forms/runs.h"
#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// The fewest days off after a run of nights. Each day that work could resume is a check.
class RestAfterNights final : public SequenceRule {
public:
    RestAfterNights(Terms terms, int daysOff) : SequenceRule(std::move(terms)), daysOff_(daysOff) {}

    std::string_view name() const override { return "rest-after-nights"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "at least %1 off after nights").with(std::chrono::days{daysOff_});
    }
    int checks(const Calendar& calendar) const override { return checksSpanning(calendar, 2, daysOff_ + 1); }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        for (DayRange nights : runsOf(row.calendar, [&](Day day) { return row.worksNight(day); })) {
            for (Day day : DayRange{nights.limit, nights.limit + daysOff_}) {
                if (!row.works(day)) continue;
                const DayRange cells = DayRange::inclusive(nights.last(), day);
                if (applies(row.calendar, cells))
                    found.push_back(
                        {cells, translate("rules", "%1 has %2 off after the night on %3; the fewest is %4.")
                                    .with(row.person.label, std::chrono::days{day - nights.limit},
                                          row.calendar.date(nights.last()), daysOff_)});
                break;
            }
        }
        return found;
    }

    /// The state is how many days ago the last night was, or 0 once the rest is served.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const int ago = static_cast<int>(state);
        if (shift == dayOff) return {ago > 0 && ago < daysOff_ ? state + 1 : 0};
        const bool night = calendar.kind(shift).night;
        const bool tooSoon = ago > (night ? 1 : 0);
        return {night && daysOff_ > 0, tooSoon && applies(calendar, DayRange::inclusive(day - ago, day))};
    }

private:
    int daysOff_;
};

}  // namespace rosterfront
