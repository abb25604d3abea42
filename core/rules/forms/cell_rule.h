#pragma once

#include "model/rule.h"

namespace rosterfront {

/// A rule that judges each cell by itself. Each planned day that it covers is one check.
class CellRule : public Rule {
public:
    CellRule(Terms terms, DayRange days) : Rule(std::move(terms)), days_(days) {}

    DayRange days(const Calendar& calendar) const {
        return days_.within(terms().inForce).within(calendar.days());
    }
    virtual bool fails(const Calendar& calendar, Day day, Shift shift) const = 0;

    /// False for a day on which no choice fails.
    virtual bool isCheck(Day /*day*/) const { return true; }

    int checks(const Calendar& calendar) const final {
        int count = 0;
        for (Day day : days(calendar)) count += isCheck(day);
        return count;
    }
    std::vector<Fault> faults(const Row& row) const final {
        std::vector<Fault> found;
        for (Day day : days(row.calendar))
            if (fails(row.calendar, day, row[day])) found.push_back({DayRange::only(day), explain(row, day)});
        return found;
    }

protected:
    virtual Text explain(const Row& row, Day day) const = 0;

private:
    DayRange days_;
};

}  // namespace rosterfront
