#pragma once

#include "rules/forms/cell_rule.h"
#include "rules/forms/sets.h"

namespace rosterfront {

/// For each of some days, choices that are not to be made.
class BarredCells final : public CellRule {
public:
    enum class Reason { OtherShift, NotAvailable, Agency, NoDemand, Rotation, BesideLeave, Post, SecondDuty };

    /// `barred` is by day from `first`. Days that bar nothing are no checks.
    BarredCells(Terms terms, Reason reason, Day first, std::vector<ShiftSet::Members> barred)
        : CellRule(std::move(terms), {first, first + static_cast<int>(barred.size())}),
          reason_(reason),
          first_(first),
          barred_(std::move(barred)) {}

    std::string_view name() const override {
        return std::array{
            "own-shifts", "availability",         "agency", "no-demand",
            "rotation",   "weekend-beside-leave", "post",   "one-shift-a-day"}[static_cast<int>(reason_)];
    }

    Text describe(const Calendar& /*calendar*/) const override {
        return std::array{translate("rules", "only their own shifts"),
                          translate("rules", "only when they are available"),
                          translate("rules", "called only for gaps"),
                          translate("rules", "no shift without demand"),
                          translate("rules", "their rotation"),
                          translate("rules", "free weekends around leave"),
                          translate("rules", "only posts that they hold"),
                          translate("rules", "one shift a day")}[static_cast<int>(reason_)];
    }

    bool fails(const Calendar& /*calendar*/, Day day, Shift shift) const override {
        return barred_[day - first_][shift];
    }
    bool isCheck(Day day) const override { return barred_[day - first_].any(); }

private:
    Text explain(const Row& row, Day day) const override {
        const Text text = std::array{
            translate("rules", "%1 has %3 on %2, which is not one of their shifts."),
            translate("rules", "%1 has %3 on %2, at a time when they are not available."),
            translate("rules", "%1 is called in for %3 on %2."),
            translate("rules", "%1 has %3 on %2, which needs nobody."),
            translate("rules", "%1 is out of their rotation on %2."),
            translate("rules", "%1 works on %2, at a weekend beside their leave."),
            translate("rules", "%1 has %3 on %2, but does not hold that post."),
            translate("rules",
                      "%1 has %3 on %2, and no rule lets those share a date.")}[static_cast<int>(reason_)];
        return text.with(row.person.label, row.calendar.date(day), row.calendar.kind(row[day]).name);
    }

    Reason reason_;
    Day first_;
    std::vector<ShiftSet::Members> barred_;
};

}  // namespace rosterfront
