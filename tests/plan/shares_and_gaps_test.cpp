#include "plan/planned.h"
#include "plan/small_workplace.h"
#include "support/patterns.h"

namespace rosterfront {
namespace {

using testing::AnyOf;
using testing::Each;
using testing::Ge;
using testing::StartsWith;

class SharesAndGaps : public SmallWorkplace {
protected:
    SharesAndGaps() { workplace.rules = defaultRules(); }
};

TEST_F(SharesAndGaps, WhoeverWorksOnlyNightsGetsTheirHoursAndTheOthersShareTheRest) {
    setEqualPeople(workplace, 5);
    everyDay(day, {2});
    everyDay(night, {1});
    for (Person& each : workplace.people) each.contract = {{.target = 140h}};
    person().availability.initial.shifts = {{night}};
    for (int period : {January, February, March}) {
        const std::vector<int> nights = Planned::into(workplace, period).counts('N');
        EXPECT_THAT(nights[0], AnyOf(17, 18));
        EXPECT_THAT(breaches(period), Each(testing::Not(HasSubstr("Staff 1"))));
        const auto [fewest, most] = std::minmax_element(nights.begin() + 1, nights.end());
        EXPECT_LE(*most - *fewest, 1);
    }
}

TEST_F(SharesAndGaps, NoShiftIsEmptyOrLeftToOneWhileAnotherCouldSpareSomeone) {
    setEqualPeople(workplace, 4);
    everyDay(day, {5});
    everyDay(night, {3});
    for (Person& each : workplace.people) each.standingWishes.initial = {{false, night, 30}};
    EXPECT_THAT(Planned(workplace, February).heads('N'), Each(2));
    setEqualPeople(workplace, 2);
    EXPECT_THAT(Planned(workplace, February).heads('N'), Each(1));
}

TEST_F(SharesAndGaps, EachFurtherPersonMissingCostsMoreExceptInATable) {
    workplace.rules = {};
    setEqualPeople(workplace, 6);
    workplace.demand.exceptions[{2027, 1, 4}][day] = {6};
    std::vector<double> penalties{check(January).measures.penalty};
    for (int position = 0; position < 6; ++position) {
        work({2027, 1, 4}, "D", position);
        penalties.push_back(check(January).measures.penalty);
    }
    EXPECT_THAT(penalties, ElementsAre(1950, 950, 550, 375, 225, 100, 0));
    workplace.scoresPlainly = true;
    workplace.periods[January].roster.reset();
    EXPECT_EQ(check(January).measures.penalty, 600);
}

TEST_F(SharesAndGaps, AnAgencyIsCalledOnlyForGapsAndHasNoShare) {
    usePreset(Preset::HealthyRota);
    setEqualPeople(workplace, 3);
    everyDay(day, {1});
    person(2).onlyForGaps = true;
    markAbsent(leave, {2027, 2, 10}, 1, 0);
    markAbsent(leave, {2027, 2, 10}, 1, 1);
    const Planned planned(workplace, February);
    EXPECT_EQ(planned.row(planned.suggested(), 2), ".........D..................");
    EXPECT_EQ(planned.period.shares[2], Load{});
}

TEST_F(SharesAndGaps, AGapLeftToAnAgencyIsNotPlanned) {
    workplace.rules = {};
    workplace.demand.exceptions[{2027, 1, 4}][day] = {2};
    leaveToAgency(workplace, {2027, 1, 4}, day, {}, 1);
    work({2027, 1, 4}, "D");
    EXPECT_EQ(check(January).measures.penalty, 0);
    leaveToAgency(workplace, {2027, 1, 4}, day, {}, -1);
    EXPECT_THAT(workplace.demand.byAgency, IsEmpty());
    EXPECT_EQ(check(January).measures.missing, 1);
}

TEST_F(SharesAndGaps, AvailabilityIsStatedOnceAndKeptInEveryPeriod) {
    using enum Qt::DayOfWeek;
    workplace.rules = {};
    everyDay(day, {1});
    const auto rowWith = [&](const TimeOff& off, int period) {
        person().availability.initial.timesOff = {off};
        const Planned planned(workplace, period, 2);
        return planned.row(planned.suggested()).substr(0, 14);
    };
    // Both start on a Monday.
    for (int period : {February, March}) {
        EXPECT_EQ(rowWith({{Wednesday}}, period), "DD.DDDDDD.DDDD");
        EXPECT_EQ(rowWith({{Monday, Tuesday, Wednesday, Thursday, Friday}}, period), ".....DD.....DD");
        EXPECT_EQ(rowWith({{Friday}, {}, {}, 2, {2027, 2, 12}}, period), "DDDDDDDDDDD.DD");
        EXPECT_EQ(rowWith({{Monday}, {0, 0}, {10, 0}}, period), ".DDDDDD.DDDDDD");
        EXPECT_EQ(rowWith({{Monday}, {0, 0}, {6, 0}}, period), "DDDDDDDDDDDDDD");
        EXPECT_EQ(rowWith({.weekdays = {Monday}, .firm = false}, period), "DDDDDDDDDDDDDD");
    }
    work({2027, 2, 1}, "D");
    EXPECT_THAT(breaches(February), ElementsAre(StartsWith("soft availability")));
}

TEST_F(SharesAndGaps, AShiftWithoutDemandIsStaffedOnlyIfPinnedOrAllowed) {
    workplace.demand.exceptions[{2027, 2, 1}][day] = {1};
    person().contract = {{.target = 40h}};
    person().pins[{2027, 2, 3}] = day;
    EXPECT_THAT(Planned(workplace, February).everyRow(), Each(hasPattern("^.\\.D\\.{25}$")));
    workplace.staffsWithoutDemand = true;
    const Planned allowed(workplace, February);
    EXPECT_EQ(std::ranges::count(allowed.row(allowed.suggested()), '.'), 28 - 5);
}

TEST_F(SharesAndGaps, HardLeastHoursComeBeforeThat) {
    workplace.demand.exceptions[{2027, 2, 1}][day] = {1};
    person().contract = {{.least = 16h}};
    EXPECT_TRUE(Planned(workplace, February).result.keepsHardRules);
}

using Borders = SharesAndGaps;

TEST_F(Borders, ShiftsNeverOverlapWhateverTheRules) {
    workplace.rules = {};
    workplace.shifts[1].times.initial.end = {6, 30};
    everyDay(night, {1});
    person().pins[{2027, 1, 10}] = day;
    EXPECT_THAT(Planned(workplace, January).everyRow(), Each(hasPattern("^.{8}[^N]D")));
    work({2027, 1, 9}, "ND");
    EXPECT_THAT(breaches(January), ElementsAre(StartsWith("hard overlap")));
}

TEST_F(Borders, ANightRunsIntoNoDayThatThePersonCannotWork) {
    person().unavailable = {{2027, 1, 5}};
    person().availability.initial.timesOff = {{{Qt::Friday}}};
    person().employed.last = {2027, 1, 11};
    work({2027, 1, 4}, "N..N...N");
    EXPECT_THAT(breaches(January),
                ElementsAre(StartsWith("hard runs-into-leave"), StartsWith("hard availability"),
                            StartsWith("hard runs-into-leave")));
}

TEST_F(Borders, SaturdayAfternoonToMondayMorningIsAWeeklyRest) {
    hard(RuleKind::WeeklyRest, 35 * 60);
    workplace.shifts[0].times.initial.start = {8, 0};
    onWeekdays(day, {1});
    workplace.demand.weekly.initial[5][day] = {1};
    const Planned planned(workplace, February);
    EXPECT_EQ(planned.row(planned.suggested()), "DDDDDD.DDDDDD.DDDDDD.DDDDDD.");
}

TEST_F(Borders, TheNextPeriodsPinsBindThisOne) {
    hard(RuleKind::RestAfterNights, 2);
    hard(RuleKind::FewestDaysInARow, 2);
    everyDay(night, {1});
    person().pins[{2027, 4, 1}] = training;
    EXPECT_THAT(Planned(workplace, March).everyRow(), Each(hasPattern("\\.\\.$")));
    work({2027, 3, 29}, "NN");
    EXPECT_THAT(breaches(March), testing::Contains(StartsWith("hard rest-after-nights")));
    work({2027, 3, 29}, "..D");
    person().pins = {{{2027, 4, 3}, training}};
    EXPECT_TRUE(check(March).keepsHardRules()) << "the days between may yet be worked";
}

TEST_F(Borders, APeriodEndsSoThatTheNextOneCanBeCovered) {
    setEqualPeople(workplace, 2);
    hard(RuleKind::RestAfterNights, 2);
    workplace.demand.exceptions[{2027, 4, 30}][night] = {1};
    workplace.demand.exceptions[{2027, 5, 1}][day] = {1};
    markAbsent(leave, {2027, 5, 2}, 1, 0);
    workplace.demand.exceptions[{2027, 5, 2}][day] = {1};
    person(0).wishes[{2027, 4, 30}] = {{false, night, 20}};
    const Planned april = Planned::into(workplace, April);
    EXPECT_THAT(april.counts('N'), ElementsAre(1, 0));
    for (const Candidate& other : april.result.front.rosters)
        EXPECT_GE(other.measures.penalty, april.suggested().measures.penalty);
    EXPECT_EQ(Planned(workplace, May).suggested().measures.missing, 0);
}

}  // namespace
}  // namespace rosterfront
