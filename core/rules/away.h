#pragma once

#include "rules/forms/cell_rule.h"

namespace rosterfront {

/// Days on which a person cannot be planned.
class Away final : public CellRule {
public:
    enum class Reason { Absence, Unavailable, Closed, NotEmployed };

    /// `absence` names the kind of absence, if that is the reason.
    Away(Terms terms, DayRange days, Reason reason, std::string absence = {})
        : CellRule(std::move(terms), days), reason_(reason), absence_(std::move(absence)) {}

    std::string_view name() const override {
        switch (reason_) {
            case Reason::Absence:
                return "leave";
            case Reason::Unavailable:
                return "unavailable";
            case Reason::Closed:
                return "closed";
            case Reason::NotEmployed:
                return "not-employed";
        }
        return {};
    }
    Text describe(const Calendar& calendar) const override {
        const DayRange range = days(calendar);
        return (range.size() == 1 ? dayPhrase() : rangePhrase())
            .with(calendar.date(range.first), calendar.date(range.last()), absence_);
    }
    bool fails(const Calendar& /*calendar*/, Day /*day*/, Shift shift) const override {
        return shift != dayOff;
    }

private:
    Text explain(const Row& row, Day day) const override {
        return pick(translate("rules", "%1 works on %2 but is absent: %3."),
                    translate("rules", "%1 works on %2 but is unavailable."),
                    translate("rules", "%1 works on %2, when the workplace is closed."),
                    translate("rules", "%1 works on %2 but is not employed then."))
            .with(row.person.label, row.calendar.date(day), absence_);
    }
    Text dayPhrase() const {
        return pick(translate("rules", "%3 on %1"), translate("rules", "unavailable on %1"),
                    translate("rules", "closed on %1"), translate("rules", "not employed on %1"));
    }
    Text rangePhrase() const {
        return pick(translate("rules", "%3 from %1 to %2"), translate("rules", "unavailable from %1 to %2"),
                    translate("rules", "closed from %1 to %2"),
                    translate("rules", "not employed from %1 to %2"));
    }
    Text pick(const Text& absence, const Text& unavailable, const Text& closed,
              const Text& notEmployed) const {
        return std::array{absence, unavailable, closed, notEmployed}[static_cast<int>(reason_)];
    }

    Reason reason_;
    std::string absence_;
};

}  // namespace rosterfront
