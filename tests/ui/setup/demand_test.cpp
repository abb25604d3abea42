#include "setup_fixture.h"
#include "workplace/queries.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

using DemandSetup = SetupFixture;

TEST_F(DemandSetup, FillsAWeekWithPeopleAndAMinimumBySkill) {
    open(smallWard(), SetupPage::Demand);
    type({"weeklyDemand", 0, "Monday"}, "3");
    type({"weeklyDemand", 1, "Monday"}, "1");
    EXPECT_EQ(textOf("fillWeek"), "Cop&y Monday to every day");
    press("fillWeek");
    const WeeklyDemand week = edited().demand.weekly.initial;
    for (const DayDemand& day : week) EXPECT_EQ(day, (DayDemand{{earlyShift, {3, {{seniorSkill, 1}}}}}));
    EXPECT_EQ(textOf("demandBalance"), "This pattern takes 168 h a week; the contracts give 110 h.");
}

TEST_F(DemandSetup, SetsOneDateAndReturnsItToThePattern) {
    Workplace ward = smallWard();
    ward.demand.weekly.initial.fill({{earlyShift, {3, {{seniorSkill, 1}}}}});
    open(ward, SetupPage::General);
    dialog->showDemand({2027, 2, 10});
    type({"datedDemand", 9, "Early"}, "5");
    EXPECT_EQ(demandOn(edited(), {2027, 2, 10}).at(earlyShift), (ShiftDemand{5, {{seniorSkill, 1}}}));
    EXPECT_EQ(demandOn(edited(), {2027, 2, 17}).at(earlyShift).people, 3);
    select({"datedDemand", 9, "Early"});
    key(Qt::Key_Delete);
    EXPECT_EQ(edited(), ward);
}

TEST_F(DemandSetup, ClosesADayInAnotherMonth) {
    open(smallWard(), SetupPage::General);
    dialog->showDemand(january);
    press("earlierMonth");
    tick({"datedDemand", 24, "Closed"});
    EXPECT_EQ(edited().demand.closed, std::set{QDate(2026, 12, 25)});
}

TEST_F(DemandSetup, ANewPatternLeavesEarlierMonthsAlone) {
    open(wardWithHistory(), SetupPage::Demand, february);
    type({"weeklyDemand", 0, "Monday"}, "4");
    EXPECT_EQ(edited().demand.weekly.on(february.addDays(-1)), WeeklyDemand{});
    EXPECT_EQ(demandOn(edited(), february).at(earlyShift).people, 4);
}

TEST_F(DemandSetup, RefusedTextStaysInItsCellToBeMended) {
    open(smallWard(), SetupPage::Demand);
    type({"weeklyDemand", 0, "Friday"}, "-2");
    EXPECT_THAT(textOf("notice"), HasSubstr("Early, Friday: “-2” is not between 0 and"));
    EXPECT_EQ(edited(), smallWard());
    key(Qt::Key_Home);
    key(Qt::Key_Delete);
    key(Qt::Key_Return);
    EXPECT_EQ(shown({"weeklyDemand", 0, "Friday"}), "2");
    EXPECT_EQ(find("notice"), nullptr);
}

TEST_F(DemandSetup, ADemandTableOpensAtItsDates) {
    const Workplace centre = callCentreSample();
    const QDate first = centre.periods[1].first;
    open(centre, SetupPage::Demand, first);
    type({"datedDemand", 0, centre.shifts[0].name}, "33");
    EXPECT_EQ(demandOn(edited(), first).at(centre.shifts[0].id).people, 33);
    EXPECT_EQ(demandOn(edited(), first).at(centre.shifts[1].id),
              demandOn(centre, first).at(centre.shifts[1].id));
}

}  // namespace
}  // namespace rosterfront
