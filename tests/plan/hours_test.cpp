#include "plan/planned.h"
#include "plan/small_workplace.h"
#include "plan/statement.h"
#include "workplace/availability.h"
#include "workplace/queries.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

using testing::Each;

class Hours : public SmallWorkplace {
protected:
    Hours() {
        workplace.rules = defaultRules();
        everyDay(day, {1});
    }

    static Contract weekly(Minutes target) { return {.target = target, .per = Contract::Per::Week}; }
};

TEST_F(Hours, AWeeklyContractFollowsTheWeekdaysOfTheMonth) {
    workplace.shifts[0].times.initial.end = {13, 36};
    person().contract = {{38h, 36h, 40h, Contract::Per::Week}};
    work({2027, 2, 1}, "DDDDD..DDDDD..DDDDD..DDDDD..DDDDD..DDDDD..DDDDD..DDDDD..DDD");
    EXPECT_EQ(accountIn(February), (Account{.due = 152h, .worked = 152h}));
    EXPECT_EQ(accountIn(March), (Account{.due = 174h + 48min, .worked = 174h + 48min}));
    EXPECT_TRUE(check(February).keepsHardRules());
    EXPECT_TRUE(check(March).keepsHardRules());
}

TEST_F(Hours, PeriodsOfWeeksOrFromAnotherDay) {
    person().contract = {weekly(37h + 30min)};
    setCycle(workplace, {4, {2027, 3, 1}});
    EXPECT_EQ(periodTitle(workplace.periods[1], QLocale::c()).toStdString(), "29 Mar 2027 – 25 Apr 2027");
    EXPECT_EQ(accountIn(1).due, 150h);
    EXPECT_EQ(workplace.periods.at(addPreviousPeriod(workplace)).first, QDate(2027, 2, 1));

    setCycle(workplace, {0, {2027, 1, 21}});
    person().contract = {{.target = 160h}};
    EXPECT_EQ(workplace.periods[1].last(), QDate(2027, 3, 20));
    // 5 of February's 20 weekdays, and 15 of March's 23.
    EXPECT_EQ(accountIn(1).due, 40h + 6261min);
}

TEST_F(Hours, ANewCycleLeavesRostersAloneAndNoGap) {
    work({2027, 1, 4}, "D");
    setCycle(workplace, {2, {2027, 2, 8}});
    EXPECT_EQ(workplace.periods[0].days, 31);
    EXPECT_EQ(workplace.periods[1].first, QDate(2027, 2, 1));
    EXPECT_EQ(workplace.periods[2].first, QDate(2027, 2, 8));
    EXPECT_EQ(workplace.periods[2].days, 14);
}

TEST_F(Hours, LeaveCreditsWhatIsDue) {
    setEqualPeople(workplace, 2);
    person(0).contract = {weekly(37h + 30min)};
    person(1).contract = {weekly(22h + 30min)};
    markAbsent(leave, {2027, 2, 1}, 14, 0);
    markAbsent(leave, {2027, 2, 1}, 7, 1);
    EXPECT_EQ(accountIn(February, 0).credited, 75h);
    EXPECT_EQ(accountIn(February, 1).credited, 22h + 30min);
    creditMark(2h)(person(0), {2027, 2, 6});
    EXPECT_EQ(accountIn(February, 0).credited, 77h);
}

TEST_F(Hours, SicknessInAPublishedRosterCreditsItsShifts) {
    workplace.shifts[0].times.initial.end = {18, 0};
    person().contract = {{36h, 36h, 36h, Contract::Per::Week}};
    work({2027, 2, 1}, "DDD........DDD.DDD.....DDD..");
    publish(workplace, workplace.periods[February]);
    const Account before = accountIn(February);
    markAbsent(sick, {2027, 2, 10}, 5);
    EXPECT_EQ(accountIn(February).credited, 36h);
    EXPECT_EQ(accountIn(February).balance(), before.balance());
    work({2027, 2, 12}, "...");
    EXPECT_EQ(accountIn(February).balance(), before.balance());
    EXPECT_TRUE(check(February).keepsHardRules());

    markAbsent(sick, {2027, 3, 1}, 7);
    EXPECT_EQ(accountIn(March).credited, 36h) << "nothing is published for March";
}

TEST_F(Hours, NothingIsDueInUnpaidLeave) {
    person().contract = {{160h, 144h, 176h}};
    markAbsent(unpaid, {2027, 2, 1}, 14);
    const PeriodHours hours = periodProblem(workplace, February).hours[0];
    EXPECT_EQ(std::tie(hours.target, hours.least, hours.most), std::tuple(80h, 72h, 88h));
    EXPECT_TRUE(Planned(workplace, February).result.keepsHardRules);
}

TEST_F(Hours, NothingIsDueOnClosedDaysAndWeekendsStayEmpty) {
    workplace.demand = {.closed = {{2027, 5, 6}, {2027, 5, 17}, {2027, 5, 27}}};
    onWeekdays(day, {1});
    person().contract = {{.target = 168h}};
    const Planned planned = Planned::into(workplace, May);
    EXPECT_EQ(accountIn(May), (Account{.due = 144h, .worked = 144h}));
    EXPECT_EQ(planned.suggested().measures.surplus, 0);
}

TEST_F(Hours, AHolidayIsDueUnlessTheWorkplaceSaysOtherwise) {
    person().contract = {weekly(40h)};
    workplace.demand.holidays[{2027, 2, 3}] = "Founders' Day";
    workplace.demand.onHolidays.initial[day] = {3};
    EXPECT_EQ(accountIn(February).due, 160h);
    workplace.hoursAreDueOnHolidays = false;
    EXPECT_EQ(accountIn(February).due, 152h);
    EXPECT_EQ(demandOn(workplace, {2027, 2, 3}).at(day).people, 3);
}

TEST_F(Hours, LimitsLeaveRoomForAWholeNumberOfShifts) {
    person().contract = {{160h, 144h, 176h}};
    person().employed.last = {2027, 3, 1};
    const Planned planned(workplace, March);
    EXPECT_TRUE(planned.result.keepsHardRules);
    EXPECT_THAT(planned.counts('D'), ElementsAre(1));

    person().contract = {{150h, 150h, 150h}};
    const PeriodHours hours = periodProblem(workplace, February).hours[0];
    EXPECT_EQ(std::tie(hours.least, hours.most), std::tuple(144h, 152h));
}

TEST_F(Hours, UsualDaysAreThoseThatThePersonCanWork) {
    using enum Qt::DayOfWeek;
    const auto usual = [&] { return usualDaysOf(workplace, person(), {2027, 2, 1}); };
    EXPECT_EQ(usual(), (Weekdays{Monday, Tuesday, Wednesday, Thursday, Friday}));
    person().availability.initial.timesOff = {{usual()}};
    EXPECT_EQ(usual(), (Weekdays{Saturday, Sunday}));
    person().contract.initial.usualDays = {Tuesday};
    EXPECT_EQ(usual(), Weekdays{Tuesday});
}

TEST_F(Hours, OvertimeIsADecision) {
    workplace.overtime = newWorkplace({}, {2027, 1, 1}).overtime;
    person().contract = {weekly(22h + 30min)};
    const auto worked = [&] {
        Planned::into(workplace, February);
        return accountIn(February).worked;
    };
    EXPECT_EQ(worked(), 96h) << "90 h are due";
    person().overtime = {Overtime::UpTo::Hours, 30h};
    EXPECT_EQ(worked(), 120h);
    person().overtime.reset();
    EXPECT_TRUE(check(February).keepsHardRules()) << "a planner may go past it";
    workplace.overtime.upTo = Overtime::UpTo::Any;
    EXPECT_GT(worked(), 120h);
}

TEST_F(Hours, TheBalanceCarriesOnFromItsOpeningAndCanBePaidOut) {
    person().contract = {weekly(8h)};
    person().openingBalance = 5h;
    work({2027, 2, 1}, "DDDDDD");
    person().payouts[{2027, 2, 28}] = 16h;
    EXPECT_EQ(accountIn(February), (Account{5h, 32h, 48h, 0h, 16h}));
    EXPECT_EQ(accountIn(April).before, 5h) << "January and March have no roster";
}

TEST_F(Hours, WithoutAContractNoBalanceBuildsUp) {
    person().contract.changes[{2027, 2, 15}] = weekly(8h);
    work({2027, 2, 12}, "DDDD");
    EXPECT_EQ(accountIn(February), (Account{.due = 24h + 16h, .worked = 32h}));
}

TEST_F(Hours, LeaveIsCountedAgainstTheYearsAllowance) {
    person().contract = {weekly(20h)};
    person().contract.initial.leave = {25};
    markAbsent(leave, {2027, 2, 1}, 14);
    markAbsent(sick, {2027, 3, 1}, 7);
    const auto count = [&] { return Ledger(workplace, person()).leaveAround({2027, 4, 1}); };
    EXPECT_EQ(count().left(), 15);
    person().contract.initial.leave = {100, true};
    EXPECT_EQ(count().left(), 60);
    workplace.leaveYearStart = 4;
    person().employed.last = {2027, 9, 30};
    EXPECT_EQ(count().left(), 50) << "half of the year from April";
}

TEST_F(Hours, NobodyMakesUpForUnpaidLeave) {
    setEqualPeople(workplace, 3);
    onWeekdays(day, {2});
    for (Person& each : workplace.people) each.contract = {{.target = 160h}};
    markAbsent(unpaid, {2027, 1, 1}, 90);
    for (int period : {January, February, March})
        for (int position : {1, 2}) work(workplace.periods[period].first, std::string(23, 'D'), position);
    for (int period : {April, May}) {
        const auto [fewest, most] = std::ranges::minmax(Planned::into(workplace, period).counts('D'));
        EXPECT_LE(most - fewest, 1);
    }
}

TEST_F(Hours, AYearEndsWithEveryBalanceNearZeroAndHolidaysSharedOut) {
    setEqualPeople(workplace, 4);
    usePreset(Preset::EuMinimums);
    everyDay(day, {2});
    for (Person& each : workplace.people) each.contract = {weekly(35h)};
    for (int month = 1; month <= 12; ++month) workplace.demand.holidays[{2027, month, 1 + month}];
    while (workplace.periods.size() < 12) addNextPeriod(workplace);
    for (int period = 0; period < 12; ++period) {
        markAbsent(leave, workplace.periods[period].first.addDays(period), 7, period % 4);
        Planned::into(workplace, period, 2);
    }
    const std::vector<StatementLine> lines = statementOf(workplace, {0, 12});
    for (const StatementLine& line : lines) EXPECT_LE(std::chrono::abs(line.account.balance()), 8h);
    const auto [fewest, most] =
        std::ranges::minmax(lines, {}, [](const StatementLine& line) { return line.load.holidays; });
    EXPECT_LE(most.load.holidays - fewest.load.holidays, 1);
}

TEST_F(Hours, ThoseThatCannotBeAreNamed) {
    person().contract = {weekly(170h)};
    const std::vector<Flaw> flaws = validate(workplace);
    ASSERT_EQ(flaws.size(), 1U);
    EXPECT_EQ(flaws[0].place.toStdString(), "Staff 1");
    EXPECT_EQ(flaws[0].cause.toStdString(), "The number of hours a week is 170, but must be from 0 to 168.");
}

}  // namespace
}  // namespace rosterfront
