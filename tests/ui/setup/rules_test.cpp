#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTableView>
#include <QTest>

#include "setup_fixture.h"
#include "support/patterns.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"

namespace rosterfront {
namespace {

class RulesSetup : public SetupFixture {
protected:
    static Workplace ward(const WorkRules& rules = {}, Workplace workplace = smallWard()) {
        workplace.rules = rules;
        return workplace;
    }
    static void fill(const char* field, const QString& text) {
        focus(get(field));
        key(Qt::Key_A, Qt::ControlModifier);
        keys(text);
    }
    static void add(const QString& search) {
        press("addRule");
        fill("searchRules", search);
        press("takeFromGallery");
    }
    static bool eventually(const std::function<bool()>& holds) { return QTest::qWaitFor(holds, 60'000); }
    static void take() {
        press("takeRule");
        ASSERT_TRUE(eventually([] { return !find("ruleDialog"); }));
    }
    static void tickSeveral(const char* box, const std::vector<int>& rows) {
        choose(box, "several, or all but…");
        for (int row : rows) get<QListWidget>("several").item(row)->setCheckState(Qt::Checked);
    }
    WorkRule only() const { return edited().rules.at(0); }

    const WorkRule fiveDays = namedRule(RuleKind::MostDaysInARow, 5);
};

TEST_F(RulesSetup, AddsARuleFromTheGalleryAndShowsWhatItMeans) {
    open(ward({}, wardWithHistory()), SetupPage::Rules);
    add("single night");
    EXPECT_EQ(textOf("ruleInWords"), "For everyone: At least 2 nights in a row");
    ASSERT_TRUE(eventually([] { return !textOf("lastRoster").empty(); }));
    EXPECT_EQ(textOf("lastRoster"), "The roster of January 2027 keeps it.");
    EXPECT_THAT(get("examples").accessibleDescription().toStdString(), hasPattern("Breaks it: .*N"));
    choose("importance", "Very important");
    take();
    EXPECT_EQ(only(),
              (WorkRule{Form::Run, Bound::AtLeast, 2, {}, ShiftChoice::anyNight()}.weighing(veryImportant)));
    EXPECT_EQ(shown({"rules", 0, "Importance"}), "Very important");
}

TEST_F(RulesSetup, StatesAGroupsPresenceOverSomeHours) {
    open(ward(), SetupPage::Rules);
    add("present in every hour");
    EXPECT_EQ(get<QComboBox>("where").currentText(), "present …");
    fill("fromTime", "6");
    fill("toTime", "2230");
    choose("importance", "Must (hard rule)");
    fill("number", "0");
    choose("bound", "At most");
    take();
    EXPECT_EQ(shown({"rules", 0, "Rule"}), "At most 0 of Senior present 06:00–22:30");
    EXPECT_EQ(shown({"rules", 0, "Who"}), "the team");
}

TEST_F(RulesSetup, StatesARatioAndAllowsASecondDuty) {
    open(ward(), SetupPage::Rules);
    add("twice as many");
    choose("others", "Ada");
    fill("extra", "1");
    choose("days", "weekends or holidays");
    take();
    EXPECT_EQ(shown({"rules", 0, "Rule"}),
              "At least 2 of Ada for every 1 of Senior, plus 1, on each shift on weekends or holidays");
    add("full day: two shifts");
    EXPECT_FALSE(find("importance"));
    take();
    EXPECT_EQ(shown({"rules", 1, "Importance"}), "Allowed");
}

TEST_F(RulesSetup, EntersDemandByTheHourAndACall) {
    open(ward(), SetupPage::Demand);
    press("byTheHour");
    fill("hoursFrom", "9");
    fill("hoursTo", "11:30");
    press("addHours");
    ASSERT_EQ(edited().bands.size(), 3);
    type({"weeklyDemand", 6, "Monday"}, "4");
    EXPECT_EQ(edited().bands[2].end, QTime(11, 30));
    EXPECT_EQ(edited().demand.weekly.initial[0].at(edited().bands[2].id).people, 4);
    select({"weeklyDemand", 4, "Monday"});
    press("removeHours");
    EXPECT_EQ(edited().bands.at(0).start, QTime(10, 0));

    dialog->showPage(SetupPage::Shifts);
    pick({"shifts", 1, "On call"}, "counts as rest");
    type({"shifts", 1, "Paid hours"}, "2.5");
    EXPECT_EQ(edited().shifts[1].times.initial.counted, 150min);
}

TEST_F(RulesSetup, ANumberDiffersByPerson) {
    open(ward(), SetupPage::Rules);
    add("at most 7 nights in a period");
    fill("number", "7");
    press("editNumbers");
    type({"numbers", 1, "Number"}, "0");
    press("done");
    take();
    EXPECT_EQ(only(), (WorkRule{.number = 7,
                                .shifts = ShiftChoice::only(nightShift),
                                .numbers = {{edited().people[1].id, 0}}}));
    choose("rulesOf", "Ben");
    EXPECT_EQ(shown({"rules", 0, "Rule"}), "At most 0 × Night in each period");
}

TEST_F(RulesSetup, BuildsASequenceForANewGroup) {
    open(ward(), SetupPage::Rules);
    add("night, off, early");
    press("addStep");
    choose("step2", "anything");
    choose("days", "Friday");
    tickSeveral("who", {1, 3});
    fill("setName", "Team A");
    press("takeSeveral");
    take();
    EXPECT_EQ(shown({"rules", 0, "Rule"}), "Never nights → anything → Early → off starting on Friday");
    EXPECT_EQ(shown({"rules", 0, "Who"}), "Team A");
    EXPECT_EQ(edited().people[2].skills, only().people.groups);
    EXPECT_TRUE(edited().people[1].skills.empty());
}

TEST_F(RulesSetup, CancellingTheEditorLeavesNothingBehind) {
    open(ward(), SetupPage::Rules);
    add("at most nights period");
    tickSeveral("shifts", {1, 2});
    fill("setName", "Both");
    press("takeSeveral");
    focus(get("shifts"));
    key(Qt::Key_Escape);
    EXPECT_EQ(find("ruleDialog"), nullptr);
    EXPECT_EQ(edited(), ward());
}

TEST_F(RulesSetup, TurnsACountOfDaysIntoOneOfHours) {
    open(ward({{.number = 5}}), SetupPage::Rules);
    dialog->showRule(0);
    press("editRule");
    choose("measure", "hours");
    fill("number", "37.5");
    choose("span", "in any … days running");
    fill("spanLength", "5");
    take();
    EXPECT_EQ(only(),
              (WorkRule{.number = 2250, .measure = Measure::Hours, .span = {Span::Kind::DaysRunning, 5}}));
}

TEST_F(RulesSetup, SaysAtOnceThatARuleCannotBeKept) {
    open(ward(), SetupPage::Rules);
    add("at least nights period");
    fill("number", "40");
    ASSERT_TRUE(eventually([] { return find("notice") != nullptr; }));
    EXPECT_THAT(textOf("notice"), HasSubstr("contradicts itself"));
}

TEST_F(RulesSetup, ImportanceChangesInTheListAndSparesEarlierRosters) {
    open(ward({fiveDays}, wardWithHistory()), SetupPage::Rules, february);
    pick({"rules", 0, "Importance"}, "Nice to have");
    WorkRules split{fiveDays, fiveDays.weighing(niceToHave)};
    split[0].dates.last = february.addDays(-1);
    split[1].dates.first = february;
    EXPECT_EQ(edited().rules, split);
    EXPECT_EQ(shown({"rules", 0, "Dates"}), "from 1 Feb 2027");
    press("removeRules");
    EXPECT_EQ(edited().rules, WorkRules{split[0]});
}

TEST_F(RulesSetup, BarsASuccession) {
    open(ward({{.form = Form::Successions}}), SetupPage::Rules);
    dialog->showRule(0);
    press("editRule");
    press("chooseSuccessions");
    tick({"successions", 1, "no E"});
    press("done");
    take();
    EXPECT_THAT(only().successions, testing::ElementsAre(std::pair{nightShift, earlyShift}));
}

TEST_F(RulesSetup, GivesOnePersonARuleAndThenShowsEveryonesAgain) {
    open(ward(), SetupPage::People);
    select({"people", 1, "Name"});
    press("editOwnRules");
    add("every other weekend");
    take();
    EXPECT_EQ(only().people, PeopleChoice{{edited().people[1].id}});
    dialog->showPage(SetupPage::People);
    EXPECT_EQ(shown({"people", 1, "Own rules"}), "1");
    dialog->showPage(SetupPage::Rules);
    EXPECT_EQ(get<QComboBox>("rulesOf").currentText().toStdString(), "Everyone");
}

TEST_F(RulesSetup, ATypedDateIsReadWholeOrRefused) {
    open(ward(), SetupPage::Rules);
    add("4 on, 4 off");
    focus(get("start"));
    keys("2027-03-26");
    key(Qt::Key_Tab);
    fill("ruleLast", "soon");
    press("takeRule");
    EXPECT_THAT(textOf("notice"), HasSubstr("“soon” is not a date"));
    fill("ruleLast", "30 Jun 2027");
    take();
    EXPECT_EQ(only().start, QDate(2027, 3, 26));
    EXPECT_EQ(only().dates.last, QDate(2027, 6, 30));
}

TEST_F(RulesSetup, NamesASetOfDays) {
    open(ward(), SetupPage::Rules);
    press("editSets");
    press("addDaySet");
    fill("moreDates", "2027-01-05; 12 Jan 2027");
    press("takeSeveral");
    type({"sets", 0, "Name"}, "Filling days");
    EXPECT_THAT(edited().dayGroups,
                testing::ElementsAre(
                    DayGroup{DayGroupId{1}, "Filling days", {.dates = {{2027, 1, 5}, {2027, 1, 12}}}}));
}

TEST_F(RulesSetup, APresetSaysWhatItSetsAndSparesEarlierPeriods) {
    open(ward({fiveDays}, wardWithHistory()), SetupPage::Rules, february);
    press("presets");
    choose("preset", presetTitle(Preset::EuMinimums));
    const std::string description = get("presetDescription").property("plainText").toString().toStdString();
    EXPECT_THAT(description, HasSubstr("Must (hard rule): At least 11 hours of rest between shifts"));
    EXPECT_THAT(description, HasSubstr("not legal advice"));
    press("replaceRules");
    WorkRules expected = presetRules(Preset::EuMinimums, edited().shifts);
    for (WorkRule& rule : expected) rule.dates.first = february;
    expected.insert(expected.begin(), fiveDays)->dates.last = february.addDays(-1);
    EXPECT_EQ(edited().rules, expected);
}

}  // namespace
}  // namespace rosterfront
