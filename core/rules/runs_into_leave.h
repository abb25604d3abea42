#pragma once

#include "rules/forms/cell_rule.h"

namespace rosterfront {

/// No shift may run past midnight into a day on which the person cannot work.
class RunsIntoLeave final : public CellRule {
public:
    RunsIntoLeave(Terms terms, Day firstDayOfLeave)
        : CellRule(std::move(terms), DayRange::only(firstDayOfLeave - 1)), leave_(firstDayOfLeave) {}

    std::string_view name() const override { return "runs-into-leave"; }
    Text describe(const Calendar& calendar) const override {
        return translate("rules", "no shift that runs into %1").with(calendar.date(leave_));
    }
    bool fails(const Calendar& calendar, Day day, Shift shift) const override {
        return calendar.span(day, shift).end > calendar.midnight(day + 1);
    }

private:
    Text explain(const Row& row, Day day) const override {
        return translate("rules", "The %2 shift of %1 on %3 runs into %4, when they cannot work.")
            .with(row.person.label, row.calendar.kind(row[day]).name, row.calendar.date(day),
                  row.calendar.date(leave_));
    }

    Day leave_;
};

}  // namespace rosterfront
