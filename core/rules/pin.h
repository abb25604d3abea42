#pragma once

#include "rules/forms/cell_rule.h"

namespace rosterfront {

/// A cell that the planner has fixed, to a shift or to a day off.
class Pin final : public CellRule {
public:
    Pin(Terms terms, Day day, Shift shift)
        : CellRule(std::move(terms), DayRange::only(day)), day_(day), shift_(shift) {}

    Day day() const { return day_; }
    Shift shift() const { return shift_; }

    std::string_view name() const override { return "pin"; }
    Text describe(const Calendar& calendar) const override {
        if (shift_ == dayOff) return translate("rules", "day off pinned on %1").with(calendar.date(day_));
        return translate("rules", "%1 pinned on %2").with(calendar.kind(shift_).name, calendar.date(day_));
    }
    /// Where it names no post, any will do.
    bool fails(const Calendar& calendar, Day /*day*/, Shift shift) const override {
        return !std::ranges::equal(
            calendar.dutiesOf(shift_), calendar.dutiesOf(shift),
            [&](Shift pinned, Shift duty) { return pinned == duty || pinned == calendar.plainOf(duty); });
    }

private:
    Text explain(const Row& row, Day day) const override {
        const Text text = shift_ == dayOff
                              ? translate("rules", "%1 works on %2, which is pinned as a day off.")
                              : translate("rules", "%1 does not work the %3 shift that is pinned on %2.");
        return text.with(row.person.label, row.calendar.date(day), row.calendar.kind(shift_).name);
    }

    Day day_;
    Shift shift_;
};

}  // namespace rosterfront
