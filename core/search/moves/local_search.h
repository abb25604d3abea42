#pragma once

#include <cmath>
#include <functional>
#include <span>
#include <vector>

#include "search/moves/aims.h"
#include "search/random.h"

namespace rosterfront {

/// The two moves that improve a roster for an aim. Each is kept if it costs no more than `allowance` extra,
/// and is otherwise undone. Neither ever breaks a hard rule.
class LocalSearch {
public:
    LocalSearch(const RowSpaces& spaces, WorkingRoster& working, const Aim& aim, RowPlanner& planner,
                std::vector<float>& tolls, Random& random)
        : spaces_(spaces),
          working_(working),
          aim_(aim),
          planner_(planner),
          tolls_(tolls),
          random_(random),
          cost_(aim.cost(working.standing())) {}

    /// Takes the people off those days, then plans each anew against the others.
    bool replan(std::span<const PersonIndex> people, DayRange days, double allowance,
                PlanningEffort effort = {});
    /// Two people trade their cells on two stretches of days.
    bool swap(PersonIndex one, PersonIndex other, DayRange days, DayRange moreDays, double allowance);

    /// Random moves for about that much work, cooling from `heat` to zero. Swaps get their share of the work.
    void anneal(Work work, double heat, double swapShare, const std::function<void()>& onChange = {});

    /// Visits rosters a few random cells away, good for the aim or not, and comes back from each.
    void lookAround(Work work, const std::function<void()>& onVisit);

private:
    struct SavedRow {
        PersonIndex person;
        std::vector<Shift> cells;
        RowScore score;
    };

    bool tryReplan(double temperature);
    bool trySwap(double temperature);
    void save(std::span<const PersonIndex> people);
    void write(PersonIndex person, DayRange days, std::span<const Shift> row, const RowScore& score);
    void setPrices(PersonIndex person, DayRange days, const Standing& slope, double meanRatio);
    bool keepOrUndo(DayRange days, double allowance);
    double drawAllowance(double temperature) {
        return temperature > 0 ? -temperature * std::log(1 - random_.fraction()) : 0;
    }

    const RowSpaces& spaces_;
    WorkingRoster& working_;
    const Aim& aim_;
    RowPlanner& planner_;
    std::vector<float>& tolls_;
    Random& random_;
    double cost_;
    RowPrices prices_;
    std::vector<SavedRow> saved_;
    std::size_t savedCount_ = 0;
    std::vector<Shift> row_;
    std::vector<Shift> otherRow_;
};

}  // namespace rosterfront
