#pragma once

#include "rules/forms/runs.h"
#include "rules/forms/sequence_rule.h"
#include "rules/forms/sets.h"

namespace rosterfront {

/// The least rest after a run of some shifts, in days off or in hours. Each day that work could resume is a
/// check.
class RestAfterRun final : public SequenceRule {
public:
    /// One of the two is zero.
    struct Rest {
        std::chrono::days daysOff{0};
        Minutes time{0};

        auto parts() const { return std::tie(daysOff, time); }
    };

    /// It follows only a run of at least `run` days.
    RestAfterRun(Terms terms, ShiftSet shifts, int run, Rest rest)
        : SequenceRule(std::move(terms)), shifts_(std::move(shifts)), run_(run), rest_(rest) {
        shifts_.members.reset(dayOff);
    }

    std::string_view name() const override {
        return isAfterNights() ? "rest-after-nights" : "rest-after-run";
    }

    Text describe(const Calendar& /*calendar*/) const override {
        if (isAfterNights()) return translate("rules", "at least %1 off after nights").with(rest_.daysOff);
        return translate("rules", "at least %1 off after %2").with(least(), shifts_.name);
    }

    /// Nearly so: a day off can part a run, but a run up to a pinned day is rare, and Plan finds it anyway.
    bool isEasedByDaysOff() const override { return true; }

    int checks(const Calendar& calendar) const override {
        const auto days = rest_.time > Minutes{0}
                              ? std::chrono::ceil<std::chrono::days>(rest_.time).count() + 1
                              : rest_.daysOff.count();
        return checksSpanning(calendar, 2, static_cast<int>(days) + 1);
    }

    std::vector<Fault> faults(const Row& row) const override {
        const Calendar& calendar = row.calendar;
        std::vector<Fault> found;
        for (DayRange run : runsOf(calendar, [&](Day day) { return shifts_.has(row[day]); })) {
            Day next = run.limit;
            while (next < calendar.knownDays().limit && !row.works(next)) ++next;
            const Day last = run.last();
            const DayRange cells = DayRange::inclusive(last, next);
            if (run.size() < run_ || next == calendar.knownDays().limit ||
                !isTooSoon(calendar, last, row[last], next, calendar.span(next, row[next]).start) ||
                !applies(calendar, cells))
                continue;
            const Text text =
                isAfterNights() ? translate("rules", "%1 has %2 off after the night on %3; the fewest is %4.")
                                : translate("rules", "%1 has %2 off after %5 on %3; the least is %4.");
            Text::Value had = std::chrono::days{next - run.limit};
            if (rest_.time > Minutes{0})
                had = std::max(Minutes{0},
                               calendar.span(next, row[next]).start - calendar.span(last, row[last]).end);
            found.push_back(
                {cells, text.with(row.person.label, had, calendar.date(last),
                                  isAfterNights() ? Text::Value(1.0 * static_cast<int>(rest_.daysOff.count()))
                                                  : least(),
                                  calendar.kind(row[last]).name)});
        }
        return found;
    }

    /// The state is the length of the run up to `run_`, and once it is that long, the days off since and,
    /// where the hour matters, its last shift. It is 0 once the rest is served.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const int length = static_cast<int>(state % oneShift);
        const Shift last{static_cast<int>(state % oneDayOff / oneShift)};
        const int daysOff = static_cast<int>(state / oneDayOff);
        const Day lastDay = day - 1 - daysOff;
        const bool resting = length == run_;
        if (shift == dayOff)
            return {resting && isTooSoon(calendar, lastDay, last, day + 1, calendar.midnight(day + 1))
                        ? state + oneDayOff
                        : 0};

        const bool goesOn = shifts_.has(shift) && daysOff == 0;
        const bool fails = resting && !goesOn &&
                           isTooSoon(calendar, lastDay, last, day, calendar.span(day, shift).start) &&
                           applies(calendar, DayRange::inclusive(lastDay, day));
        if (!shifts_.has(shift)) return {0, fails};
        const int longer = std::min(goesOn ? length + 1 : 1, run_);
        const State kept =
            longer == run_ && rest_.time > Minutes{0} ? oneShift * static_cast<State>(shift) : 0;
        return {static_cast<State>(longer) + kept, fails};
    }

private:
    static constexpr State oneShift = 1 << 8;
    static constexpr State oneDayOff = 1 << 16;

    bool isAfterNights() const {
        return shifts_.is == ShiftSet::Is::Nights && run_ == 1 && rest_.time == Minutes{0};
    }
    Text::Value least() const { return rest_.time > Minutes{0} ? Text::Value(rest_.time) : rest_.daysOff; }
    bool isTooSoon(const Calendar& calendar, Day lastDay, Shift last, Day day, Instant start) const {
        return rest_.time > Minutes{0} ? start < calendar.span(lastDay, last).end + rest_.time
                                       : day - lastDay <= rest_.daysOff.count();
    }

    ShiftSet shifts_;
    int run_;
    Rest rest_;
};

}  // namespace rosterfront
