#pragma once

#include <limits>
#include <optional>

#include "model/rule.h"
#include "rules/forms/sets.h"

namespace rosterfront {

/// Something summed over a range of planned days.
struct Tally {
    /// `Shifts` counts a date with two duties once, and `Duties` twice.
    enum class Of { Minutes, Shifts, Weekends, Duties };

    Of of = Of::Minutes;
    DayRange days;
    /// A weekend counts for any work, on any of its days.
    ShiftSet::Members shifts = ShiftSet::work().members;
    DayList without{};
    /// Of minutes: only the part of each duty that lies in this time counts.
    std::optional<std::pair<Instant, Instant>> during{};

    int amount(const Calendar& calendar, Day day, Shift worked, bool startsWeekend) const;
    int total(const Row& row) const;

    bool operator==(const Tally&) const = default;
};

/// The totals that a tally may reach. Outside them, each started `step` fails one more check, so that a soft
/// limit is not as cheap to break by far as by a little.
struct Limit {
    static constexpr int none = std::numeric_limits<int>::max() / 2;
    static constexpr int mostPulled = 100'000;

    Tally tally;
    int least = 0;
    int most = none;
    int step = 1;
    Growth growth = Growth::Even;
    /// Further checks that the first step fails.
    int onLeaving = 0;
    /// In place of the steps: it fails `steepness` checks for the square of the distance from `centre`.
    struct Pull {
        double centre = 0;
        double steepness = 0;
    };
    std::optional<Pull> pull{};

    /// One for each day of the tally, or for each of its weekends.
    int checks(const Calendar& calendar) const;
    /// Not yet cut off at `checks`.
    int failuresAt(int total) const {
        if (pull)
            return static_cast<int>(std::min<double>(
                mostPulled, 0.5 + pull->steepness * (total - pull->centre) * (total - pull->centre)));
        const int steps = (std::max({0, least - total, total - most}) + step - 1) / step;
        return steps == 0 ? 0 : onLeaving + failuresFor(steps, growth);
    }
};

/// A rule that limits totals.
class TallyRule : public Rule {
public:
    using Rule::Rule;

    /// Only what the limits allow depends on the person, never how many there are or what they count.
    virtual std::vector<Limit> limits(const Calendar& calendar, const PlannedPerson& person) const = 0;

    int checks(const Calendar& calendar) const final;
    std::vector<Fault> faults(const Row& row) const final;

protected:
    virtual Text explain(const Row& row, const Limit& limit, int total) const = 0;
};

}  // namespace rosterfront
