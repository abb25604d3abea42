#include "advice/advice.h"

#include "plan/small_workplace.h"
#include "workplace/samples.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

using testing::Contains;
using testing::Not;

class Advising : public SmallWorkplace {
protected:
    /// Holds every piece of advice to its own roster. Returns "action: gain" for each.
    std::vector<std::string> consult(int position = March) {
        counsel = advise(workplace, position, {.generations = 2, .threads = 2});
        std::vector<std::string> lines;
        for (const Advice& advice : counsel.advice) {
            const std::string& line =
                lines.emplace_back((advice.remedy.action + u": "_qs + advice.gain()).toStdString());
            Workplace taken = workplace;
            advice.takeIn(taken, position);
            EXPECT_THAT(validate(taken), IsEmpty()) << line;
            const PeriodProblem period = periodProblem(taken, position, Purpose::Planning);
            const Roster roster = period.toRoster(taken.periods[position].roster.value_or(StoredRoster{}));
            const Assessment verdict = assess(*period.problem, roster);
            EXPECT_TRUE(verdict.keepsHardRules()) << line;
            EXPECT_EQ(OutcomeMeter(period)(roster, verdict.measures), advice.after) << line;
            int wishesRefused = 0;
            for (PersonIndex each : roster.people())
                wishesRefused +=
                    countBreaches(assessRow(*period.problem, roster, each).breaches).wishesRefused;
            EXPECT_EQ(wishesRefused, advice.after.wishesRefused) << line;
            EXPECT_TRUE(advice.mendsHardRules ||
                        std::pair(advice.after.measures.missing, advice.after.wishesRefused) <
                            std::pair(advice.before.measures.missing, advice.before.wishesRefused))
                << line;
        }
        EXPECT_TRUE(std::ranges::is_sorted(counsel.advice, {}, [](const Advice& advice) {
            return std::round(advice.after.measures.missing * 1e6);
        }));
        return lines;
    }
    std::string reasons() const { return counsel.reasons.join(u'\n').toStdString(); }
    void contracts(int people, Minutes hours) {
        setEqualPeople(workplace, people);
        for (Person& each : workplace.people) each.contract.initial = {.target = hours};
        workplace.overtime = {Overtime::UpTo::Hours, 0h};
    }

    Counsel counsel;
};

TEST_F(Advising, MissingHoursAreCountedAndHiringOrOvertimeClosesGaps) {
    contracts(2, 160h);
    everyDay(day, {3});
    // 93 shifts of 8 h, of which two contracts give 40.
    EXPECT_THAT(consult(), testing::IsSupersetOf(
                               {HasSubstr("Hire 3 more people (160 h a month): closes every gap"),
                                HasSubstr("Hire one more person (160 h a month): closes 20 of 53 gaps"),
                                HasSubstr("Allow everyone 8 h more overtime: closes 2 of 53 gaps"),
                                HasSubstr("Ask for one person fewer on Day each")}));
    EXPECT_THAT(reasons(),
                AllOf(HasSubstr("424 h of contract hours are missing"), HasSubstr("at most 160 h")));
}

TEST_F(Advising, MoreHiresThanCloseEveryGapAreNotOfferedForTheSakeOfWishes) {
    contracts(3, 160h);
    everyDay(day, {3});
    // Two hires close the 33 gaps. It would take three to meet these wishes too.
    for (Person& each : workplace.people)
        for (int date = 1; date <= 16; ++date) each.wishes[{2027, 3, date}] = {{}};
    EXPECT_THAT(consult(), AllOf(Contains("Hire 2 more people (160 h a month): closes every gap"),
                                 Not(Contains(HasSubstr("Hire 3")))));
}

TEST_F(Advising, OvertimeIsOfferedWhereOnlyAPersonsOwnLimitHoldsItBack) {
    contracts(1, 160h);
    everyDay(day, {1});
    person().overtime = std::exchange(workplace.overtime, {});
    EXPECT_THAT(consult(), Contains("Allow everyone 8 h more overtime: closes 1 of 11 gaps"));
}

TEST_F(Advising, TheRuleThatKeepsSomeoneOutIsNamedAndLoosened) {
    everyDay(night, {1});
    hard(RuleKind::MostNightsInARow, 3);
    hard(RuleKind::MostDaysInARow, 20);
    const std::vector<std::string> lines = consult();
    EXPECT_THAT(lines, Contains(AllOf(HasSubstr("Loosen a rule"), HasSubstr("from 3: closes 1 of 7 gaps"))));
    EXPECT_THAT(lines, Not(Contains(HasSubstr("from 20"))));
    EXPECT_THAT(reasons(), HasSubstr("Kept out: Staff 1 (nights in a row: at most 3)"));
}

TEST_F(Advising, LeaveThatClashesMovesButSicknessDoesNot) {
    setEqualPeople(workplace, 2);
    onWeekdays(day, {1});
    markAbsent(sick, {2027, 3, 8}, 5, 0);
    markAbsent(leave, {2027, 3, 8}, 5, 1);
    const std::vector<std::string> lines = consult();
    EXPECT_THAT(lines.at(0), AllOf(HasSubstr("Move the leave of Staff 2"), HasSubstr("closes every gap")));
    EXPECT_THAT(lines, Not(Contains(HasSubstr("leave of Staff 1"))));
}

TEST_F(Advising, AMissingSkillIsTaught) {
    setEqualPeople(workplace, 2);
    person().skills = {senior};
    onWeekdays(day, {1, {{senior, 1}}});
    markAbsent(sick, {2027, 3, 8}, 5);
    EXPECT_EQ(consult().at(0), "Train Staff 2 as Senior: closes every gap");
}

TEST_F(Advising, SomeoneWhoWorksNoNightsIsAsked) {
    setEqualPeople(workplace, 2);
    onWeekdays(night, {2});
    person(1).availability.initial.shifts = std::set{day};
    EXPECT_EQ(consult().at(0), "Ask Staff 2 to work Night too: closes every gap");
}

TEST_F(Advising, APartTimerIsOfferedMoreHours) {
    contracts(2, 160h);
    person(1).contract.initial.target = 80h;
    everyDay(day, {2});
    EXPECT_THAT(consult(), Contains(HasSubstr("Raise the contract of Staff 2 from 80 h to 11")));
}

TEST_F(Advising, ARefusedWishIsExplainedAndMet) {
    onWeekdays(day, {1});
    person().wishes[{2027, 3, 9}] = {{}};
    EXPECT_THAT(consult(), Contains("Hire one more person: meets every wish"));
    EXPECT_THAT(reasons(), AllOf(HasSubstr("Staff 1 wished to be off"), HasSubstr("leaves a shift short")));
}

TEST_F(Advising, AMustOnTheTeamThatNoRosterKeepsIsMended) {
    everyDay(day, {1});
    workplace.rules.push_back(
        {.form = Form::Cover, .bound = Bound::AtLeast, .number = 2, .shifts = ShiftChoice::only(day)});
    EXPECT_THAT(consult(), Contains("Hire one more person: keeps every hard rule, with no gaps"));
    EXPECT_FALSE(counsel.keepsHardRules);
}

TEST_F(Advising, GapsThatPlanningClosesNeedNoChange) {
    onWeekdays(day, {1});
    work({2027, 3, 1}, "DDDD");
    EXPECT_THAT(consult(), ElementsAre("Change nothing, and take another roster: closes every gap"));
}

TEST_F(Advising, NothingLackingGetsNoAdvice) {
    onWeekdays(day, {1});
    EXPECT_THAT(consult(), IsEmpty());
    EXPECT_EQ(reasons(), "Every shift is covered, and every wish is met.");
}

TEST_F(Advising, EveryPromiseHoldsInAShortWardAndInAShopByTheHour) {
    for (const Workplace& sample : {wardSample(10), shopSample()}) {
        workplace = sample;
        for (std::size_t leaver = 0; leaver < workplace.people.size(); leaver += 3)
            workplace.people[leaver].employed.last = workplace.periods.front().first.addDays(-1);
        EXPECT_THAT(consult(0), Contains(HasSubstr("Hire one more person")));
    }
}

TEST_F(Advising, AStopEndsItWithWhatItHas) {
    everyDay(day, {3});
    std::stop_source stop;
    counsel = advise(workplace, March, {.seconds = 1e6}, stop.get_token(),
                     [&](const Counsel&) { stop.request_stop(); });
    EXPECT_EQ(counsel.outcome.measures.missing, 62);
    EXPECT_THAT(counsel.advice, IsEmpty());
}

}  // namespace
}  // namespace rosterfront
