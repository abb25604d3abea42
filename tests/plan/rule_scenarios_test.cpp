#include "plan/planned.h"
#include "plan/small_workplace.h"
#include "support/patterns.h"
#include "workplace/dates.h"

namespace rosterfront {
namespace {

using testing::Each;
using testing::StartsWith;
using RuleScenario = SmallWorkplace;

TEST_F(RuleScenario, ANightIsEightHoursAndEndsTheNextDay) {
    const ShiftSpan span = periodProblem(workplace, January).problem->calendar().span(Day{8}, Shift{2});
    EXPECT_EQ(span.paid, 8h);
    EXPECT_EQ(span.end, toDate({2027, 1, 10}) + 6h);
}

TEST_F(RuleScenario, AnEarlyShiftStraightAfterANightLeavesNoRest) {
    hard(RuleKind::RestBetweenShifts, 11 * 60);
    work({2027, 1, 9}, "ND");
    EXPECT_THAT(breaches(January), ElementsAre(AllOf(StartsWith("hard"), HasSubstr("0 h of 11 h"))));
}

TEST_F(RuleScenario, ClockChangesShortenAndLengthenANight) {
    workplace.timeZone = "Europe/Berlin";
    while (workplace.periods.size() < 10) addNextPeriod(workplace);
    work({2027, 3, 27}, "N");
    work({2027, 10, 30}, "N");
    EXPECT_EQ(check(March).rows[0].load.minutes, 7 * 60);
    EXPECT_EQ(check(9).rows[0].load.minutes, 9 * 60);
}

TEST_F(RuleScenario, ANightMayRunIntoLeaveOnlyIfASettingAllowsIt) {
    workplace.rules = defaultRules();
    person().absences[{2027, 1, 10}] = leave;
    work({2027, 1, 9}, "N");
    EXPECT_THAT(breaches(January), ElementsAre(StartsWith("hard runs-into-leave")));
    findNamed(workplace.rules, RuleKind::RunsIntoLeave)->isOn = false;
    EXPECT_THAT(breaches(January), IsEmpty());
}

TEST_F(RuleScenario, LeaveOnTheFirstBindsTheLastNightOfTheMonthBefore) {
    hard(RuleKind::RunsIntoLeave);
    person().absences[{2027, 2, 1}] = leave;
    work({2027, 1, 31}, "N");
    EXPECT_THAT(breaches(January), ElementsAre(StartsWith("hard runs-into-leave")));
}

TEST_F(RuleScenario, ARunAtTheEndOfTheMonthCounts) {
    hard(RuleKind::MostDaysInARow, 5);
    work({2027, 1, 26}, "DDDDDD");
    EXPECT_THAT(breaches(January), ElementsAre(HasSubstr("6 days in a row from 2027-01-26 to 2027-01-31")));
}

TEST_F(RuleScenario, ARunAcrossTheBorderIsABreachThatTheSearchNeverMakes) {
    hard(RuleKind::MostDaysInARow, 5);
    everyDay(day, {1});
    work({2027, 1, 28}, "DDDDDD");
    EXPECT_THAT(breaches(February), ElementsAre(HasSubstr("6 days in a row from 2027-01-28 to 2027-02-02")));
    EXPECT_THAT(Planned(workplace, February).everyRow(), Each(hasPattern("^.?\\.")));
}

TEST_F(RuleScenario, NightThenDayCountsAcrossTheBorder) {
    workplace.rules = paperRules(workplace.shifts);
    work({2027, 1, 31}, "ND");
    EXPECT_THAT(breaches(February), ElementsAre(StartsWith("soft barred-succession")));
    EXPECT_DOUBLE_EQ(check(February).measures.satisfaction, 1 - 1.0 / 28);
}

TEST_F(RuleScenario, AnEditBeforeAPublishedMonthShowsInBoth) {
    hard(RuleKind::MostDaysInARow, 5);
    work({2027, 1, 29}, "DD.DDD");
    workplace.periods[February].published = true;
    EXPECT_THAT(breaches(January), IsEmpty());
    work({2027, 1, 31}, "D");
    for (int period : {January, February})
        EXPECT_THAT(breaches(period),
                    ElementsAre(HasSubstr("6 days in a row from 2027-01-29 to 2027-02-03")));
}

TEST_F(RuleScenario, APinnedDayShiftKeepsTheNightBeforeFree) {
    hard(RuleKind::BarredSuccessions).successions = {{night, day}};
    everyDay(night, {1});
    person().pins[{2027, 1, 10}] = day;
    const Planned planned(workplace, January);
    EXPECT_THAT(planned.everyRow(), Each(hasPattern("^.{8}[^N]D")));
    EXPECT_THAT(planned.counts('N'), ElementsAre(29));
}

TEST_F(RuleScenario, PaidLeaveCountsTowardsTheTargetAndUnavailableDaysDoNot) {
    setEqualPeople(workplace, 2);
    person(0).contract = person(1).contract = {{.target = 160h}};
    workplace.absenceKinds[0] = {leave, "AL", "Leave", Credit::Fixed, 8h};
    for (int date = 4; date <= 8; ++date) {
        person(0).absences[{2027, 1, date}] = leave;
        person(1).unavailable.insert({2027, 1, date});
    }
    const PeriodProblem period = periodProblem(workplace, January);
    for (const PeriodHours& hours : period.hours) EXPECT_EQ(hours.target, 160h);
    EXPECT_EQ(period.hours[0].credited, 40h);
    EXPECT_EQ(period.hours[1].credited, 0h);
}

TEST_F(RuleScenario, TooFewHoursAreFlaggedEvenIfThereAreNone) {
    hard(RuleKind::LeastHours);
    setEqualPeople(workplace, 2);
    person(0).contract = person(1).contract = {{.least = 24h}};
    work({2027, 1, 4}, "DD");
    EXPECT_THAT(breaches(January), ElementsAre(HasSubstr("Staff 1 has 16 h"), HasSubstr("Staff 2 has 0 h")));
}

TEST_F(RuleScenario, EveryOtherWeekendHoldsAcrossTheBorder) {
    hard(RuleKind::WeekendsInARow, 1);
    everyDay(day, {1});
    work({2027, 1, 30}, "DD");
    EXPECT_THAT(Planned(workplace, February).everyRow(), Each(hasPattern("^.{5}\\.\\.")));
}

TEST_F(RuleScenario, ThreeJuniorsLeaveAGapBySkill) {
    setEqualPeople(workplace, 3);
    workplace.demand.exceptions[{2027, 1, 4}][day] = {3, {{senior, 1}}};
    for (int junior = 0; junior < 3; ++junior) work({2027, 1, 4}, "D", junior);
    const PeriodProblem period = periodProblem(workplace, January);
    const Cover cover(*period.problem, period.toRoster(*workplace.periods[January].roster));
    const int bySkill = period.problem->shiftNeedCount();
    EXPECT_EQ(cover.missing(period.problem->needOf(Day{3}, Shift{1})), 0);
    EXPECT_EQ(cover.missing(bySkill), onePerson);
    EXPECT_EQ(period.problem->skillName(period.problem->needs()[bySkill].skill.value()), "Senior");
    EXPECT_EQ(check(January).measures.coverage, 0.5);
}

TEST_F(RuleScenario, ANewContractLeavesEarlierMonthsAndTheirBalancesAlone) {
    hard(RuleKind::MostHours);
    setEqualPeople(workplace, 2);
    person(0).contract = person(1).contract = {{.target = 160h, .most = 160h}};
    for (int period = 1; period <= 5; ++period) {
        work({2027, period, 1}, std::string(20, 'D'), 0);
        work({2027, period, 1}, std::string(18, 'D'), 1);
    }
    const auto carriedIntoMay = [&] { return periodProblem(workplace, May).hours[1].opening.before; };
    const Minutes before = carriedIntoMay();
    EXPECT_EQ(before, -4 * 16h);

    person(0).contract.changes[{2027, 5, 1}] = {.target = 80h, .most = 80h};
    person(1).contract.changes[{2027, 5, 1}] = {.target = 144h};
    for (int period : {January, February, March, April}) EXPECT_THAT(breaches(period), IsEmpty());
    EXPECT_EQ(carriedIntoMay(), before);
    EXPECT_THAT(breaches(May), ElementsAre(HasSubstr("has 160 h in the period; the most is 80 h")));
}

TEST_F(RuleScenario, TrainingIsWorkThatCoversNothing) {
    hard(RuleKind::MostDaysInARow, 1);
    hard(RuleKind::RestBetweenShifts, 14 * 60);
    workplace.demand.exceptions[{2027, 1, 4}][day] = {1};
    work({2027, 1, 4}, "TD");
    EXPECT_THAT(breaches(January), ElementsAre(HasSubstr("2 days in a row"), HasSubstr("13 h of 14 h")));
    const Assessment assessment = check(January);
    EXPECT_EQ(assessment.rows[0].load.minutes, 16 * 60);
    EXPECT_EQ(assessment.measures.coverage, 0);
    EXPECT_EQ(assessment.measures.surplus, 1);
}

TEST_F(RuleScenario, AClosedDayIsEmptyAndLeavesTheOthersAlone) {
    workplace.periods = {monthAround({2027, 12, 1})};
    everyDay(day, {1});
    workplace.demand.closed.insert({2027, 12, 25});
    const Planned planned(workplace, 0);
    EXPECT_EQ(planned.row(planned.suggested()), std::string(24, 'D') + "." + std::string(6, 'D'));
    EXPECT_EQ(planned.suggested().measures.coverage, 1);
    EXPECT_EQ(planned.suggested().measures.fairness, 0);
}

TEST_F(RuleScenario, OneStrongPersonCoversWhatTwoOthersDo) {
    setEqualPeople(workplace, 3);
    person(2).performance = 2;
    for (int date : {4, 5}) workplace.demand.exceptions[{2027, 1, date}][day] = {2};
    work({2027, 1, 4}, "D.", 0);
    work({2027, 1, 4}, "D.", 1);
    work({2027, 1, 4}, ".D", 2);
    EXPECT_EQ(check(January).measures.coverage, 1);
    EXPECT_EQ(check(January).measures.penalty, 0);
}

}  // namespace
}  // namespace rosterfront
