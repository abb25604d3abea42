#pragma once

#include "rules/forms/runs.h"
#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// The most working days, or nights, in a row. Each stretch one day longer than the limit is a check.
class MostInARow final : public SequenceRule {
public:
    enum class Of { Days, Nights };

    MostInARow(Terms terms, Of of, int most)
        : SequenceRule(std::move(terms)), nights_(of == Of::Nights), most_(most) {}

    int most() const { return most_; }

    std::string_view name() const override { return nights_ ? "most-nights-in-a-row" : "most-days-in-a-row"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return nights_ ? translate("rules", "nights in a row: at most %1").with(most_)
                       : translate("rules", "at most %1 of work in a row").with(std::chrono::days{most_});
    }
    int checks(const Calendar& calendar) const override {
        return checksSpanning(calendar, most_ + 1, most_ + 1);
    }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        for (DayRange run : runsOf(row.calendar, [&](Day day) { return counts(row.calendar, row[day]); })) {
            int failed = 0;
            for (Day day : DayRange{run.first + most_, run.limit})
                failed += applies(row.calendar, DayRange::inclusive(day - most_, day));
            if (failed == 0) continue;
            const Text text =
                nights_ ? translate("rules", "%1 works %2 nights in a row from %3 to %4; the most is %5.")
                        : translate("rules", "%1 works %2 days in a row from %3 to %4; the most is %5.");
            found.push_back({run,
                             text.with(row.person.label, run.size(), row.calendar.date(run.first),
                                       row.calendar.date(run.last()), most_),
                             failed});
        }
        return found;
    }

    /// The state is the length of the run so far, up to the limit.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        if (!counts(calendar, shift)) return {};
        if (static_cast<int>(state) < most_) return {state + 1};
        return {state, applies(calendar, DayRange::inclusive(day - most_, day))};
    }

private:
    bool counts(const Calendar& calendar, Shift shift) const {
        return nights_ ? calendar.kind(shift).night : shift != dayOff;
    }

    bool nights_;
    int most_;
};

}  // namespace rosterfront
