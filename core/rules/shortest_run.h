#pragma once

#include "rules/forms/runs.h"
#include "rules/forms/sequence_rule.h"
#include "rules/forms/sets.h"

namespace rosterfront {

/// The fewest days in a row on some shifts, or off. A run at either end of the known days may go on unseen,
/// and is exempt. Each day that could end a run is a check.
class ShortestRun final : public SequenceRule {
public:
    ShortestRun(Terms terms, ShiftSet shifts, int fewest, Growth growth = Growth::Even)
        : SequenceRule(std::move(terms)),
          shifts_(std::move(shifts)),
          fewest_(std::max(1, fewest)),
          growth_(growth) {}

    std::string_view name() const override {
        return shifts_.is == ShiftSet::Is::Work      ? "fewest-days-in-a-row"
               : shifts_.is == ShiftSet::Is::DaysOff ? "fewest-days-off-in-a-row"
                                                     : "shortest-run";
    }

    Text describe(const Calendar& /*calendar*/) const override {
        return pick(translate("rules", "at least %1 of work in a row"),
                    translate("rules", "at least %1 off in a row"),
                    translate("rules", "%2: at least %1 in a row"))
            .with(std::chrono::days{fewest_}, shifts_.name);
    }

    int checks(const Calendar& calendar) const override {
        return checksSpanning(calendar, 3, fewest_ + 1) * failuresOf(1);
    }

    std::vector<Fault> faults(const Row& row) const override {
        const DayRange known = row.calendar.knownDays();
        std::vector<Fault> found;
        for (DayRange run : runsOf(row.calendar, [&](Day day) { return shifts_.has(row[day]); })) {
            if (run.size() >= fewest_ || run.first == known.first || run.limit == known.limit) continue;
            const DayRange withNeighbours{run.first - 1, run.limit + 1};
            if (!applies(row.calendar, withNeighbours)) continue;
            const Text text =
                pick(translate("rules", "%1 works only %2 from %3; the fewest in a row is %4."),
                     translate("rules", "%1 has only %2 off from %3; the fewest in a row is %4."),
                     translate("rules", "%1 has %5 for only %2 from %3; the fewest in a row is %4."));
            found.push_back({run.overlaps(row.calendar.days()) ? run : withNeighbours,
                             text.with(row.person.label, std::chrono::days{run.size()},
                                       row.calendar.date(run.first), fewest_, shifts_.name),
                             failuresOf(run.size())});
        }
        return found;
    }

    /// The state is the length of the run so far, up to the limit.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const int length = static_cast<int>(state);
        if (shifts_.has(shift))
            return {static_cast<State>(day == calendar.knownDays().first ? fewest_
                                                                         : std::min(length + 1, fewest_))};
        const bool fails =
            length > 0 && length < fewest_ && applies(calendar, DayRange::inclusive(day - length - 1, day));
        return {0, fails ? failuresOf(length) : 0};
    }

private:
    int failuresOf(int length) const {
        return growth_ == Growth::Steep ? failuresFor(std::max(1, fewest_ - length), growth_) : 1;
    }
    Text pick(const Text& work, const Text& daysOff, const Text& other) const {
        return shifts_.is == ShiftSet::Is::Work      ? work
               : shifts_.is == ShiftSet::Is::DaysOff ? daysOff
                                                     : other;
    }

    ShiftSet shifts_;
    int fewest_;
    Growth growth_;
};

}  // namespace rosterfront
