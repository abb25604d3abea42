#pragma once

#include <gmock/gmock.h>

#include <string_view>

#include "rules/assess.h"
#include "rules/barred_succession.h"
#include "rules/longest_run.h"

namespace rosterfront {

using namespace std::chrono_literals;

inline constexpr Shift dayShift{1};
inline constexpr Shift nightShift{2};
inline constexpr Shift lateShift{3};
inline constexpr Date monday{2027y / 3 / 1};

/// From a Monday, with the first `shifts` of: Day 06–14, Night 22–06, Late 16–22.
inline CalendarSpec calendarSpec(int days, int shifts = 2) {
    CalendarSpec spec{.firstDate = monday,
                      .days = days,
                      .shifts = {{"D", "Day"}, {"N", "Night", true}, {"L", "Late"}},
                      .spanOf =
                          [](Date date, Shift shift) {
                              const Instant start = Instant{date} + std::array{6h, 22h, 16h}[shift - 1];
                              const Minutes length = shift == lateShift ? 6h : 8h;
                              return ShiftSpan{start, start + length, length};
                          },
                      .midnightOf = {}};
    spec.shifts.resize(shifts);
    return spec;
}

inline ShiftSet setOf(std::initializer_list<Shift> shifts, std::string name = {}) {
    ShiftSet set{.name = std::move(name)};
    for (Shift shift : shifts) set.members.set(shift);
    return set;
}

inline ShiftSet nightSet() {
    return ShiftSet::nights(Calendar(calendarSpec(1)));
}

/// One code a day; '.' is a day off.
inline std::vector<Shift> shiftsOf(std::string_view codes) {
    std::vector<Shift> shifts;
    for (char code : codes) shifts.emplace_back(static_cast<int>(std::string_view(".DNL").find(code)));
    return shifts;
}

inline Roster rosterOf(const std::vector<std::string_view>& rows) {
    Roster roster(static_cast<int>(rows.size()), static_cast<int>(rows.front().size()));
    for (PersonIndex person : roster.people())
        std::ranges::copy(shiftsOf(rows[person]), roster.row(person).begin());
    return roster;
}

template <class Kind, class... Arguments>
RulePtr ruleOf(Arguments... arguments) {
    return std::make_shared<const Kind>(arguments...);
}

/// The paper's problem. `demand` has a day's and a night's for each date.
inline ProblemSpec paperSpec(int people, const std::vector<std::array<double, 2>>& demand,
                             int mostInARow = 5) {
    ProblemSpec spec{Calendar(calendarSpec(static_cast<int>(demand.size()))), {}};
    const std::vector rules{ruleOf<LongestRun>(Terms::hard(), ShiftSet::work(), mostInARow),
                            ruleOf<BarredSuccession>(Terms::soft(10), std::vector<BarredSuccession::Pair>{
                                                                          {nightShift, dayShift}})};
    for (int person = 1; person <= people; ++person)
        spec.people.push_back({.label = "P" + std::to_string(person), .rules = rules});
    for (Day day : spec.calendar.days())
        for (Shift shift : spec.calendar.shifts()) spec.needs.push_back({day, shift, demand[day][shift - 1]});
    return spec;
}

}  // namespace rosterfront
