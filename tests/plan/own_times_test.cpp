#include "workplace/own_times.h"

#include <random>

#include "plan/small_workplace.h"
#include "plan/statement.h"
#include "search/rows/row_spaces.h"
#include "search/search.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

class OtherTimes : public SmallWorkplace {
protected:
    void setTimes(QDate date, ShiftId shift, QTime start, QTime end, int position = 0) {
        timesMark(workplace.shifts[static_cast<int>(shift) - 1], {start, end})(person(position), date);
    }

    const QDate monday{2027, 2, 1};
};

TEST_F(OtherTimes, TheLedgerAndLaterBalancesFollowThemWhileTheCellHasThatShift) {
    person().contract.initial = {.target = 40h, .per = Contract::Per::Week};
    setEqualPeople(workplace, 2);
    work(monday, "DD");
    work(monday, "DD", 1);
    const Minutes carried = accountIn(March).before;
    setTimes(monday, day, {6, 0}, {12, 0});
    EXPECT_EQ(accountIn(February).worked, 14h);
    EXPECT_EQ(accountIn(February, 1).worked, 16h);
    EXPECT_EQ(accountIn(March).before, carried - 2h);
    EXPECT_EQ(statementOf(workplace, Range<int>::only(February))[0].account.worked, 14h);
    work(monday, "N");
    EXPECT_EQ(accountIn(February).worked, 16h);
}

TEST_F(OtherTimes, SicknessCreditsThem) {
    work(monday, "D");
    setTimes(monday, day, {6, 0}, {11, 0});
    publish(workplace, workplace.periods[February]);
    markAbsent(sick, monday, 1);
    EXPECT_EQ(accountIn(February).credited, 5h);
}

TEST_F(OtherTimes, SicknessCreditsTheHandoverOfADoubleShiftOnce) {
    std::vector<Assignment>& row = workplace.periods[February].roster.emplace()[person().id];
    row = {Assignment::of({Stint{day}, Stint{night}})};
    row.resize(28);
    setTimes(monday, day, {14, 30}, {22, 30});
    const Minutes worked = accountIn(February).worked;
    EXPECT_EQ(worked, 15h + 30min);
    publish(workplace, workplace.periods[February]);
    markAbsent(sick, monday, 1);
    EXPECT_EQ(accountIn(February).credited, worked);
}

TEST_F(OtherTimes, RestFollowsThemAcrossTheBorderToo) {
    hard(RuleKind::RestBetweenShifts, 11 * 60);
    work(monday.addDays(-1), "DD");
    setTimes(monday.addDays(-1), day, {6, 0}, {19, 0});
    EXPECT_THAT(breaches(February), IsEmpty());
    setTimes(monday.addDays(-1), day, {6, 0}, {20, 0});
    EXPECT_THAT(breaches(February), ElementsAre(HasSubstr("rests 10 h of 11 h")));
}

TEST_F(OtherTimes, DemandByTheHourCountsThoseWhoAreThere) {
    setEqualPeople(workplace, 2);
    setDemand(workplace, monday, bandFor(workplace, {6, 0}, {16, 0}), {}, 1);
    const auto hoursShort = [&] { return check(February).measures.missing * 8; };
    work(monday, "D");
    EXPECT_DOUBLE_EQ(hoursShort(), 2);
    setTimes(monday, day, {6, 0}, {11, 30});
    EXPECT_DOUBLE_EQ(hoursShort(), 4.5);
    setTimes(monday, day, {7, 0}, {16, 0});
    EXPECT_DOUBLE_EQ(hoursShort(), 1);
    // They are one person's, and count only while that person has the shift.
    work(monday, ".");
    EXPECT_DOUBLE_EQ(hoursShort(), 10);
    work(monday, "D", 1);
    EXPECT_DOUBLE_EQ(hoursShort(), 2);
}

TEST_F(OtherTimes, ARuleOnWhoIsPresentFollowsThemAcrossTheBorder) {
    setEqualPeople(workplace, 2);
    workplace.rules = {
        {.form = Form::Cover, .number = 1, .where = Where::Hours, .from = {6, 0}, .to = {14, 0}}};
    work(monday.addDays(-1), "N");
    work(monday, "D", 1);
    EXPECT_THAT(check(February).teamBreaches, IsEmpty());
    setTimes(monday.addDays(-1), night, {22, 0}, {7, 0});
    EXPECT_EQ(check(February).teamBreaches.at(0).message.plain(),
              "06:00–07:00 on 2027-02-01 has 2, and the most is 1: Staff 1, Staff 2.");
    setTimes(monday, day, {7, 0}, {14, 0}, 1);
    EXPECT_THAT(check(February).teamBreaches, IsEmpty());
}

TEST_F(OtherTimes, PlanCoversTheHoursThatAnEarlyFinishLeaves) {
    setEqualPeople(workplace, 2);
    setDemand(workplace, monday, bandFor(workplace, {6, 0}, {14, 0}), {}, 1);
    work(monday, "D");
    setTimes(monday, day, {6, 0}, {10, 0});
    const PeriodProblem period = periodProblem(workplace, February, Purpose::Planning);
    const Candidate best = search(*period.problem, {.generations = 3}).front.suggested;
    EXPECT_EQ(best.measures.missing, 0);
    EXPECT_EQ(best.roster->at(PersonIndex{1}, Day{0}), Shift{1});
}

TEST_F(OtherTimes, TheyCannotOverlapTheNextShift) {
    work(monday, "ND");
    EXPECT_THAT(breaches(February), IsEmpty());
    setTimes(monday, night, {22, 0}, {7, 0});
    EXPECT_THAT(breaches(February), ElementsAre(HasSubstr("hard overlap")));
}

TEST_F(OtherTimes, WhoComesToANightAfterMidnightStartsOnTheNextDay) {
    const auto startOf = [&](const ShiftType& shift, QTime start, QTime end) {
        return monday.daysTo(timesOfDuty(shift, monday, {{shift.id, {start, end}}}).date);
    };
    EXPECT_EQ(startOf(workplace.shifts[1], {0, 30}, {6, 0}), 1);
    EXPECT_EQ(startOf(workplace.shifts[1], {5, 0}, {13, 0}), 0);
    EXPECT_EQ(startOf(workplace.shifts[0], {19, 0}, {23, 0}), 0);
    EXPECT_EQ(startOf({.id = night, .times = {{{0, 0}, {8, 0}}}}, {23, 0}, {8, 0}), -1);
}

TEST_F(OtherTimes, PlanKeepsTheirShiftAndTheRestAfterIt) {
    hard(RuleKind::RestBetweenShifts, 11 * 60);
    setEqualPeople(workplace, 2);
    everyDay(day, {2});
    work(monday, "DD");
    setTimes(monday, day, {6, 0}, {22, 0});
    const PeriodProblem period = periodProblem(workplace, February, Purpose::Planning);
    const SearchResult result = search(*period.problem, {.generations = 3});
    EXPECT_TRUE(result.keepsHardRules);
    const Roster& roster = *result.front.suggested.roster;
    EXPECT_EQ(roster.at(PersonIndex{0}, Day{0}), Shift{1});
    EXPECT_EQ(roster.at(PersonIndex{0}, Day{1}), dayOff);
    EXPECT_EQ(roster.at(PersonIndex{1}, Day{1}), Shift{1});
}

TEST_F(OtherTimes, TheSearchJudgesEveryRowAsThePlainRulesDo) {
    usePreset(Preset::EuMinimums);
    setEqualPeople(workplace, 3);
    everyDay(day, {1});
    everyDay(night, {1});
    std::mt19937 random(1);
    const auto below = [&](unsigned limit) { return static_cast<int>(random() % limit); };
    for (int count = 0; count < 20; ++count) {
        setTimes(monday.addDays(below(28)), day, {3 + below(6), 0}, {12 + below(11), 0});
        setTimes(monday.addDays(below(28)), night, {18 + below(6), 0}, {3 + below(9), 0});
    }
    const PeriodProblem period = periodProblem(workplace, February);
    const RowSpaces spaces(*period.problem, 1, Deadline({}, {}), Random(1), Graphs::Shared);
    int valid = 0;
    for (int trial = 0; trial < 600; ++trial) {
        Roster roster = period.problem->emptyRoster();
        const PersonIndex who{trial % 3};
        for (Shift& cell : roster.row(who)) cell = Shift{below(5) < 3 ? 0 : 1 + below(4) / 3};
        const RowAssessment plain = assessRow(*period.problem, roster, who);
        const std::optional<RowScore> fast = spaces.score(who, roster.row(who));
        ASSERT_EQ(fast.has_value(), plain.keepsHardRules()) << trial;
        valid += fast.has_value();
        EXPECT_EQ(fast.value_or(plain.score).load, plain.score.load);
    }
    EXPECT_GT(valid, 50);
    EXPECT_LT(valid, 550);
}

TEST_F(OtherTimes, TheyGoWithTheirShiftFromPeopleAndVersions) {
    work(monday, "D");
    setTimes(monday, day, {6, 0}, {12, 0});
    publish(workplace, workplace.periods[February]);
    removeShift(workplace, day);
    EXPECT_THAT(person().times, IsEmpty());
    EXPECT_THAT(validate(workplace), IsEmpty());
}

}  // namespace
}  // namespace rosterfront
