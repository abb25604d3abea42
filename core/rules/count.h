#pragma once

#include <optional>

#include "rules/forms/tally_rule.h"
#include "rules/forms/window.h"

namespace rosterfront {

/// What is summed, and what a message calls it: "Night shifts on Saturdays".
struct Counted {
    Tally::Of of = Tally::Of::Shifts;
    ShiftSet shifts = ShiftSet::work();
    /// The known days that do not count.
    DayList without{};
    std::string name{};

    Tally over(DayRange days, std::optional<std::pair<Instant, Instant>> during = {}) const {
        return {of, days, shifts.members, without, during};
    }
    /// What one shift is worth.
    int unit(const Calendar& calendar) const {
        return of == Tally::Of::Minutes ? static_cast<int>(calendar.usualShift().count()) : 1;
    }
    Text::Value spelt(double amount) const;
    auto parts() const { return std::tie(of, shifts, without, name); }
};

/// At least or at most so many shifts, days off, hours or weekends in each window. A shift belongs to the day
/// on which it starts, and the fixed days of a window count too.
class Count final : public TallyRule {
public:
    struct Bounds {
        /// For an average, these are for a week.
        int least = 0;
        int most = Limit::none;
        Growth growth = Growth::Even;
    };

    /// The least shrinks by the share of a window that the person is `away`, and so does an average's most.
    /// With `due`, the bounds lie around a week of the contract, and the messages say so.
    Count(Terms terms, Counted counted, Window window, Bounds bounds, DayList away = {},
          std::optional<Minutes> due = {})
        : TallyRule(std::move(terms)),
          counted_(std::move(counted)),
          window_(window),
          bounds_(bounds),
          away_(std::move(away)),
          due_(due) {}

    std::string_view name() const override;
    Text describe(const Calendar& calendar) const override;
    std::vector<Limit> limits(const Calendar& calendar, const PlannedPerson& person) const override;
    bool isEasedByDaysOff() const override { return bounds_.least == 0 && !counted_.shifts.has(dayOff); }

private:
    enum class Shape { HoursInWeek, ShiftCap, MostWeekends, NearContract, Other };
    struct Check {
        DayRange window;
        /// What its fixed days count.
        int fixed = 0;
        Bounds whole;
        Limit limit;
    };

    Shape shape() const;
    std::vector<Check> checksOf(const Calendar& calendar, const PlannedPerson& person) const;
    Bounds boundsOver(DayRange window) const;
    int mostInADay(const Calendar& calendar) const;
    Text explain(const Row& row, const Limit& limit, int total) const override;

    Counted counted_;
    Window window_;
    Bounds bounds_;
    DayList away_;
    std::optional<Minutes> due_;
};

/// Takes who, what, the first and last date, the total and the limit.
Text explainCount(bool tooMany);

}  // namespace rosterfront
