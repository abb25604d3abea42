#pragma once

#include <optional>

#include "rules/forms/cell_rule.h"

namespace rosterfront {

/// A wish for or against a shift, or work of any kind, on each of some days.
class Wish final : public CellRule {
public:
    enum class Direction { For, Against };

    Wish(Terms terms, DayRange days, Direction direction, std::optional<Shift> shift = {})
        : CellRule(std::move(terms), days), wanted_(direction == Direction::For), shift_(shift) {}

    std::string_view name() const override { return "wish"; }
    bool isWish() const override { return true; }
    Text describe(const Calendar& calendar) const override {
        const Text ofShift = wanted_ ? translate("rules", "a wish for the %3 shift from %1 to %2")
                                     : translate("rules", "a wish against the %3 shift from %1 to %2");
        const Text ofWork = wanted_ ? translate("rules", "a wish to work from %1 to %2")
                                    : translate("rules", "a wish to be off from %1 to %2");
        return (shift_ ? ofShift : ofWork)
            .with(calendar.date(days(calendar).first), calendar.date(days(calendar).last()),
                  shiftName(calendar));
    }
    bool fails(const Calendar& calendar, Day /*day*/, Shift shift) const override {
        return wanted_ != (shift_ ? calendar.includes(shift, *shift_) : shift != dayOff);
    }

private:
    Text explain(const Row& row, Day day) const override {
        const Text ofShift = wanted_ ? translate("rules", "%1 wished for the %3 shift on %2.")
                                     : translate("rules", "%1 wished to avoid the %3 shift on %2.");
        const Text ofWork = wanted_ ? translate("rules", "%1 wished to work on %2.")
                                    : translate("rules", "%1 wished to be off on %2.");
        return (shift_ ? ofShift : ofWork)
            .with(row.person.label, row.calendar.date(day), shiftName(row.calendar));
    }
    std::string shiftName(const Calendar& calendar) const {
        return calendar.kind(shift_.value_or(dayOff)).name;
    }

    bool wanted_;
    std::optional<Shift> shift_;
};

}  // namespace rosterfront
