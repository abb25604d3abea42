#pragma once

#include "model/rule.h"

namespace rosterfront {

/// A file has given a cell a second shift that no choice combines with its first. A roster has no room for
/// that, so the rule holds it.
class OneShiftADay final : public Rule {
public:
    OneShiftADay(Day day, Shift second) : Rule(Terms::hard()), day_(day), second_(second) {}

    std::string_view name() const override { return "one-shift-a-day"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "one shift a day");
    }
    int checks(const Calendar& /*calendar*/) const override { return 1; }

    std::vector<Fault> faults(const Row& row) const override {
        return {{DayRange::only(day_),
                 translate("rules", "%1 has two shifts on %2: %3 and %4.")
                     .with(row.person.label, row.calendar.date(day_), row.calendar.kind(row[day_]).name,
                           row.calendar.kind(second_).name)}};
    }

private:
    Day day_;
    Shift second_;
};

}  // namespace rosterfront
