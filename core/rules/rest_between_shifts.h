#pragma once

#include <optional>

#include "rules/forms/sequence_rule.h"
#include "rules/forms/sets.h"

namespace rosterfront {

/// The least time from the end of a shift to the start of the next. Each day that a shift could start is a
/// check. A call that counts as rest is like a day off.
class RestBetweenShifts final : public SequenceRule {
public:
    /// It follows only the shifts in `after`.
    RestBetweenShifts(Terms terms, Minutes least, const ShiftSet& after = ShiftSet::work())
        : SequenceRule(std::move(terms)), least_(least), after_(after.members) {}

    bool followsEveryShift() const { return after_ == ShiftSet::work().members; }
    bool isEasedByDaysOff() const override { return true; }

    std::string_view name() const override { return least_ > Minutes{0} ? "rest-between-shifts" : "overlap"; }
    Text describe(const Calendar& /*calendar*/) const override {
        if (least_ == Minutes{0}) return translate("rules", "no shifts that overlap");
        return translate("rules", "at least %1 of rest between shifts").with(least_);
    }
    int checks(const Calendar& calendar) const override {
        return checksSpanning(calendar, 2,
                              2 + static_cast<int>(std::chrono::ceil<std::chrono::days>(least_).count()));
    }

    std::vector<Fault> faults(const Row& row) const override {
        const Calendar& calendar = row.calendar;
        std::vector<Fault> found;
        std::optional<Day> previous;
        for (Day day : calendar.knownDays()) {
            if (calendar.isRest(row[day])) continue;
            if (previous && after_[row[*previous]]) {
                const Minutes rest =
                    calendar.busySpan(day, row[day]).start - calendar.busySpan(*previous, row[*previous]).end;
                const DayRange cells = DayRange::inclusive(*previous, day);
                const Text text = least_ > Minutes{0}
                                      ? translate("rules", "%1 rests %2 of %3 between %4 on %5 and %6 on %7.")
                                      : translate("rules", "%1 starts %6 on %7 before %4 on %5 has ended.");
                if (rest < least_ && applies(calendar, cells))
                    found.push_back(
                        {cells, text.with(row.person.label, std::max(rest, Minutes{0}), least_,
                                          calendar.kind(row[*previous]).name, calendar.date(*previous),
                                          calendar.kind(row[day]).name, calendar.date(day))});
            }
            previous = day;
        }
        return found;
    }

    /// The state is the last shift and the days off since, or 0 once the rest is served.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const Shift last{static_cast<int>(state % oneDayOff)};
        const Day lastDay = day - 1 - static_cast<int>(state / oneDayOff);
        const auto restedAt = [&](Day worked, Shift kind) {
            return calendar.busySpan(worked, kind).end + least_;
        };
        const Instant tomorrow = calendar.midnight(day + 1);
        if (calendar.isRest(shift))
            return {state != 0 && restedAt(lastDay, last) > tomorrow ? state + oneDayOff : 0};
        return {after_[shift] && restedAt(day, shift) > tomorrow ? static_cast<State>(shift) : 0,
                state != 0 && calendar.busySpan(day, shift).start < restedAt(lastDay, last) &&
                    applies(calendar, DayRange::inclusive(lastDay, day))};
    }

private:
    static constexpr State oneDayOff = 256;

    Minutes least_;
    ShiftSet::Members after_;
};

}  // namespace rosterfront
