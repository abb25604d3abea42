#pragma once

#include "rules/forms/runs.h"
#include "rules/forms/sequence_rule.h"
#include "rules/forms/sets.h"

namespace rosterfront {

/// The most days in a row on some shifts, or off. Each stretch one day longer than the limit is a check.
class LongestRun final : public SequenceRule {
public:
    /// A day on which the person is `away` belongs to no run.
    LongestRun(Terms terms, ShiftSet shifts, int most, Growth growth = Growth::Even, DayList away = {})
        : SequenceRule(std::move(terms)),
          shifts_(std::move(shifts)),
          most_(most),
          growth_(growth),
          away_(std::move(away)) {}

    std::string_view name() const override {
        return shifts_.is == ShiftSet::Is::Work     ? "most-days-in-a-row"
               : shifts_.is == ShiftSet::Is::Nights ? "most-nights-in-a-row"
                                                    : "longest-run";
    }

    Text describe(const Calendar& /*calendar*/) const override {
        if (shifts_.is == ShiftSet::Is::Work)
            return translate("rules", "at most %1 of work in a row").with(std::chrono::days{most_});
        if (shifts_.is == ShiftSet::Is::Nights)
            return translate("rules", "nights in a row: at most %1").with(most_);
        return translate("rules", "%1: at most %2 in a row").with(shifts_.name, std::chrono::days{most_});
    }

    bool isEasedByDaysOff() const override { return !shifts_.has(dayOff); }

    int checks(const Calendar& calendar) const override {
        return checksSpanning(calendar, most_ + 1, most_ + 1) * failuresOfDay(steepestAmount);
    }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        for (DayRange run : runsOf(row.calendar, [&](Day day) { return counts(day, row[day]); })) {
            int failed = 0;
            for (Day day : DayRange{run.first + most_, run.limit})
                if (applies(row.calendar, DayRange::inclusive(day - most_, day)))
                    failed += failuresOfDay(day - run.first - most_ + 1);
            if (failed == 0) continue;
            const Text text =
                shifts_.is == ShiftSet::Is::Work
                    ? translate("rules", "%1 works %2 days in a row from %3 to %4; the most is %5.")
                : shifts_.is == ShiftSet::Is::Nights
                    ? translate("rules", "%1 works %2 nights in a row from %3 to %4; the most is %5.")
                : shifts_.is == ShiftSet::Is::DaysOff
                    ? translate("rules", "%1 is off for %2 days in a row from %3 to %4; the most is %5.")
                    : translate("rules", "%1 has %6 on %2 days in a row from %3 to %4; the most is %5.");
            found.push_back({run,
                             text.with(row.person.label, run.size(), row.calendar.date(run.first),
                                       row.calendar.date(run.last()), most_, shifts_.name),
                             failed});
        }
        return found;
    }

    /// The state is the length of the run so far, up to where each further day costs the same.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        if (!counts(day, shift)) return {};
        const int length = static_cast<int>(state) + 1;
        const bool fails = length > most_ && applies(calendar, DayRange::inclusive(day - most_, day));
        const int longestKept = growth_ == Growth::Steep ? most_ + steepestAmount : most_;
        return {static_cast<State>(std::min(length, longestKept)), fails ? failuresOfDay(length - most_) : 0};
    }

private:
    bool counts(Day day, Shift shift) const { return shifts_.has(shift) && !isListed(away_, day); }
    int failuresOfDay(int past) const { return failuresFor(past, growth_) - failuresFor(past - 1, growth_); }

    ShiftSet shifts_;
    int most_;
    Growth growth_;
    DayList away_;
};

}  // namespace rosterfront
