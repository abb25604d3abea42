#pragma once

#include "rules/forms/runs.h"
#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// The fewest working days, or days off, in a row. A run at either end of the known days may go on unseen,
/// and is exempt. Each day that could end a run is a check.
class FewestInARow final : public SequenceRule {
public:
    enum class Of { WorkingDays, DaysOff };

    FewestInARow(Terms terms, Of of, int fewest)
        : SequenceRule(std::move(terms)), work_(of == Of::WorkingDays), fewest_(std::max(1, fewest)) {}

    std::string_view name() const override {
        return work_ ? "fewest-days-in-a-row" : "fewest-days-off-in-a-row";
    }
    Text describe(const Calendar& /*calendar*/) const override {
        return (work_ ? translate("rules", "at least %1 of work in a row")
                      : translate("rules", "at least %1 off in a row"))
            .with(std::chrono::days{fewest_});
    }
    int checks(const Calendar& calendar) const override { return checksSpanning(calendar, 3, fewest_ + 1); }

    std::vector<Fault> faults(const Row& row) const override {
        const DayRange known = row.calendar.knownDays();
        std::vector<Fault> found;
        for (DayRange run : runsOf(row.calendar, [&](Day day) { return row.works(day) == work_; })) {
            if (run.size() >= fewest_ || run.first == known.first || run.limit == known.limit) continue;
            const DayRange withNeighbours{run.first - 1, run.limit + 1};
            if (!applies(row.calendar, withNeighbours)) continue;
            const Text text =
                work_ ? translate("rules", "%1 works only %2 from %3; the fewest in a row is %4.")
                      : translate("rules", "%1 has only %2 off from %3; the fewest in a row is %4.");
            found.push_back({run.overlaps(row.calendar.days()) ? run : withNeighbours,
                             text.with(row.person.label, std::chrono::days{run.size()},
                                       row.calendar.date(run.first), fewest_)});
        }
        return found;
    }

    /// The state is the length of the run so far, up to the limit.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const int length = static_cast<int>(state);
        if ((shift != dayOff) == work_)
            return {static_cast<State>(day == calendar.knownDays().first ? fewest_
                                                                         : std::min(length + 1, fewest_))};
        return {0, length > 0 && length < fewest_ &&
                       applies(calendar, DayRange::inclusive(day - length - 1, day))};
    }

private:
    bool work_;
    int fewest_;
};

}  // namespace rosterfront
