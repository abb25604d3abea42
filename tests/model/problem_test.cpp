#include "support/small_problems.h"

namespace rosterfront {
namespace {

TEST(Problem, RefusesWhatMakesNoSense) {
    const auto spoilt = [](auto spoil) {
        ProblemSpec spec = paperSpec(1, {{1, 1}});
        spoil(spec);
        return Problem(std::move(spec));
    };
    EXPECT_THROW(spoilt([](ProblemSpec& spec) { spec.needs[0].demand = -1; }), std::invalid_argument);
    EXPECT_THROW(spoilt([](ProblemSpec& spec) { spec.needs[0].day = Day{1}; }), std::invalid_argument);
    EXPECT_THROW(spoilt([](ProblemSpec& spec) { spec.needs[0].skill = SkillIndex{0}; }),
                 std::invalid_argument);
    EXPECT_THROW(spoilt([](ProblemSpec& spec) { spec.people[0].before = {dayShift}; }),
                 std::invalid_argument);
    EXPECT_THROW(Calendar(calendarSpec(0)), std::invalid_argument);
}

TEST(Calendar, WeeksAndWeekendsStartWhereTheWorkplaceSays) {
    CalendarSpec spec = calendarSpec(14);
    spec.weekStart = std::chrono::Sunday;
    spec.weekendStart = std::chrono::Friday;
    const Calendar calendar(spec);
    EXPECT_EQ(calendar.weekOf(Day{0}), (DayRange{Day{-1}, Day{6}}));
    EXPECT_EQ(calendar.weekendOf(Day{5}), (DayRange{Day{4}, Day{6}}));
    EXPECT_FALSE(calendar.isWeekend(Day{6}));
}

TEST(Row, AWeekendAcrossTwoMonthsCountsInTheOneWhereItsWorkStarts) {
    CalendarSpec spec = calendarSpec(2);
    spec.firstDate = monday - std::chrono::days{1};
    spec.daysBefore = 1;
    const Calendar calendar(spec);
    const std::vector<Shift> planned = shiftsOf("ND");
    const auto loadAfter = [&](std::string_view saturday) {
        return Row{calendar, {.label = {}, .before = shiftsOf(saturday)}, planned}.load();
    };
    EXPECT_EQ(loadAfter("."), (Load{16 * 60, 1, 1}));
    EXPECT_EQ(loadAfter("D"), (Load{16 * 60, 1, 0}));
}

TEST(Text, ValuesAreNeverReadAsPlaceholders) {
    EXPECT_EQ(translate("", "%1 has %2 on %3").with(std::string("%2"), Minutes{450}, monday).plain(),
              "%2 has 7.5 h on 2027-03-01");
}

}  // namespace
}  // namespace rosterfront
