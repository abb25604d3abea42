#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>

#include "setup_fixture.h"
#include "workplace/edits.h"

namespace rosterfront {
namespace {

class PeopleSetup : public SetupFixture {
protected:
    static void showAccounts() {
        focus(get("peopleColumns"));
        key(Qt::Key_Right);
    }

    std::string names() const {
        QStringList names;
        const Workplace workplace = edited();
        for (const Person& person : workplace.people) names << person.name;
        return names.join(u'|').toStdString();
    }
};

TEST_F(PeopleSetup, AddsOneNameAfterAnotherWithEnter) {
    open(newWorkplace("Ward", january), SetupPage::People);
    for (const char* name : {"Ada Brandt", "<b>Al</b>", "Ada Brandt"}) {
        keys(name);
        key(Qt::Key_Return);
    }
    EXPECT_TRUE(dialog->isVisible());
    EXPECT_EQ(names(), "Ada Brandt|<b>Al</b>|Ada Brandt");
    EXPECT_NE(edited().people[0].id, edited().people[2].id);
}

TEST_F(PeopleSetup, AColumnWidensForAnEntryThatWouldBeClipped) {
    open(smallWard(), SetupPage::People);
    const QString name = "Maximiliane Montgomery";
    type({"people", 0, "Name"}, name);
    const auto& table = get<QTableView>("people");
    EXPECT_GT(table.columnWidth(0), table.fontMetrics().horizontalAdvance(name));
    EXPECT_GT(table.columnWidth(0), 19 * table.fontMetrics().horizontalAdvance(u'0'));
}

TEST_F(PeopleSetup, KeepsANameThatWasTypedButNotEntered) {
    open(smallWard(), SetupPage::People);
    keys("Dee");
    press("ok");
    EXPECT_EQ(dialog->result(), QDialog::Accepted);
    EXPECT_EQ(names(), "Ada|Ben|Cem|Dee");
}

TEST_F(PeopleSetup, AddsAListOfNamesWithSomeonesTerms) {
    open(smallWard(), SetupPage::People);
    press("addSeveral");
    get<QPlainTextEdit>("names").setPlainText("Müller, Jo\r\n\r\n张\t伟\r\n");
    press("copyTerms");
    press("addThem");
    EXPECT_EQ(names(), "Ada|Ben|Cem|Müller, Jo|张 伟");
    EXPECT_EQ(edited().people[4].contract.initial.target, 160h);
}

TEST_F(PeopleSetup, BringsTheStaffUpOrDownToATotal) {
    open(smallWard(), SetupPage::People);
    for (int total : {50, 2}) {
        press("addSeveral");
        press("totalWay");
        get<QSpinBox>("total").setValue(total);
        press("addThem");
        EXPECT_EQ(edited().people.size(), total);
    }
    EXPECT_EQ(names(), "Ada|Ben");
}

TEST_F(PeopleSetup, PastesRowsFromASpreadsheetAsOneStep) {
    open(newWorkplace("Ward", january), SetupPage::People);
    focus(get("people"));
    paste("Ada\t160\t\t180\r\nInés\t20/w\r\n");
    EXPECT_EQ(names(), "Ada|Inés");
    EXPECT_EQ(edited().people[0].contract.initial, (Contract{.target = 160h, .most = 180h}));
    EXPECT_EQ(shown({"people", 1, "Contract hours"}), "20 h a week");
    press("undo");
    EXPECT_EQ(names(), "");
}

TEST_F(PeopleSetup, RowsPastedIntoTheNameFieldKeepTheirColumns) {
    open(smallWard(), SetupPage::People);
    paste("\"Dee\"\t120\nEli\t80\n");
    EXPECT_EQ(names(), "Ada|Ben|Cem|Dee|Eli");
    EXPECT_EQ(edited().people.back().contract.initial.target, 80h);
}

TEST_F(PeopleSetup, APasteWithOneBadCellChangesNothing) {
    open(smallWard(), SetupPage::People);
    select({"people", 2, "Name"});
    paste("Dee\t120\nEli\tlots\n");
    EXPECT_EQ(edited(), smallWard());
    EXPECT_THAT(textOf("notice"), HasSubstr("Eli, Contract hours: “lots”"));
}

TEST_F(PeopleSetup, TypingAndTickingFillTheSelection) {
    open(smallWard(), SetupPage::People);
    select({"people", 1, "Most"});
    select({"people", 2, "Most"}, Qt::ShiftModifier);
    keys("175");
    key(Qt::Key_Return);
    select({"people", 0, "Senior"});
    select({"people", 1, "Senior"}, Qt::ShiftModifier);
    key(Qt::Key_Space);
    Workplace expected = smallWard();
    expected.people[1].contract.initial.most = expected.people[2].contract.initial.most = 175h;
    expected.people[0].skills = expected.people[1].skills = {seniorSkill};
    EXPECT_EQ(edited(), expected);
}

TEST_F(PeopleSetup, SetsEmploymentAndPerformance) {
    open(smallWard(), SetupPage::People);
    showAccounts();
    type({"people", 0, "First day"}, "15/1/2027");
    type({"people", 0, "Last day"}, "2027-06-30");
    type({"people", 0, "Counts as"}, "0,5");
    EXPECT_EQ(edited().people[0].employed, (DateRange{{2027, 1, 15}, {2027, 6, 30}}));
    EXPECT_EQ(edited().people[0].performance, 0.5);
}

TEST_F(PeopleSetup, HoursAreForAWeekOrAMonth) {
    open(smallWard(), SetupPage::People);
    type({"people", 0, "Most"}, "174");
    type({"people", 0, "Contract hours"}, "37.5/w");
    EXPECT_EQ(edited().people[0].contract.initial,
              (Contract{.target = 37h + 30min, .most = 40h + 1min, .per = Contract::Per::Week}));
    type({"people", 0, "Contract hours"}, "170");
    EXPECT_THAT(textOf("notice"), HasSubstr("Ada, Contract hours: A week has only 168 hours."));
    EXPECT_EQ(edited().people[0].contract.initial.target, 37h + 30min);
}

TEST_F(PeopleSetup, SetsLeaveOvertimeAndBalances) {
    open(smallWard(), SetupPage::People);
    showAccounts();
    EXPECT_EQ(shown({"people", 0, "Usual days"}), "Mon–Fri");
    type({"people", 0, "Usual days"}, "fri - mon");
    type({"people", 0, "Leave a year"}, "25 days");
    type({"people", 1, "Leave a year"}, "187.5 h");
    type({"people", 0, "Overtime"}, "any");
    type({"people", 0, "Opening balance"}, "-3:30");
    type({"people", 0, "Paid out"}, "2");
    const Person ada = edited().people[0];
    EXPECT_EQ(ada.contract.initial.usualDays, (Weekdays{Qt::Monday, Qt::Friday, Qt::Saturday, Qt::Sunday}));
    EXPECT_EQ(shown({"people", 0, "Leave a year"}), "25 days, 25 left");
    EXPECT_EQ(edited().people[1].contract.initial.leave, (Allowance{187.5, true}));
    EXPECT_EQ(ada.overtime, Overtime{Overtime::UpTo::Any});
    EXPECT_EQ(ada.openingBalance, -210min);
    EXPECT_EQ(ada.payouts.at({2027, 1, 31}), 2h);
}

TEST_F(PeopleSetup, SetsEveryOtherFridayMorningAsAPreference) {
    open(smallWard(), SetupPage::People);
    pick({"people", 1, "Days"}, "Something else");
    pick({"ownShifts", 1, "Works this shift"}, "Never");
    press("addTimeOff");
    tick({"timesOff", 0, "Fri"});
    type({"timesOff", 0, "Until"}, "10");
    type({"timesOff", 0, "Every … weeks"}, "2");
    pick({"timesOff", 0, "Works then"}, "Rather not");
    press("done");
    EXPECT_EQ(edited().people[1].availability.initial,
              (Availability{{{earlyShift}}, {{{Qt::Friday}, {0, 0}, {10, 0}, 2, january, false}}}));
    EXPECT_EQ(shown({"people", 1, "Shifts"}), "Only Early");
    EXPECT_EQ(shown({"people", 1, "Days"}), "rather not Fri 00:00–10:00 every 2 weeks");
}

TEST_F(PeopleSetup, AddsASkillAsAColumn) {
    open(smallWard(), SetupPage::People);
    press("editSkills");
    press("addSkill");
    keys("Midwife");
    press("done");
    tick({"people", 2, "Midwife"});
    EXPECT_EQ(edited().people[2].skills, std::set{edited().skills.at(1).id});
}

TEST_F(PeopleSetup, SetsAStandingWish) {
    open(smallWard(), SetupPage::People);
    select({"people", 1, "Name"});
    press("editWishes");
    pick({"wishes", 1, "Wish"}, "Avoids");
    type({"wishes", 1, "Weight"}, "7");
    press("done");
    EXPECT_EQ(edited().people[1].standingWishes.initial, (std::vector<DayWish>{{false, nightShift, 7}}));
    EXPECT_EQ(shown({"people", 1, "Wishes"}), "avoids Night");
}

TEST_F(PeopleSetup, EarlierMonthsKeepTheirContractsAndTheirStaff) {
    open(wardWithHistory(), SetupPage::People, february);
    keys("Dee");
    key(Qt::Key_Return);
    type({"people", 0, "Contract hours"}, "80");
    const Workplace ward = edited();
    EXPECT_EQ(ward.people[0].contract, (Dated<Contract>{{.target = 160h}, {{february, {.target = 80h}}}}));
    EXPECT_EQ(ward.people[3].employed.first, february);
    EXPECT_EQ(ward.periods, wardWithHistory().periods);
}

TEST_F(PeopleSetup, ListsAChangeByDateAndRemovesIt) {
    open(wardWithHistory(), SetupPage::People, february);
    type({"people", 0, "Contract hours"}, "80");
    press("listChanges");
    EXPECT_EQ(shown({"changes", 0, "From"}), "1 Feb 2027");
    press("removeChange");
    EXPECT_EQ(edited(), wardWithHistory());
}

TEST_F(PeopleSetup, OffersALastDayInPlaceOfErasingAPublishedRow) {
    open(wardWithHistory(), SetupPage::People, february);
    select({"people", 0, "Name"});
    press("removePeople");
    EXPECT_THAT(textOf("removalQuestion"), HasSubstr("January 2027 (published)"));
    press("setLastDay");
    EXPECT_EQ(edited().people[0].employed.last, QDate(2027, 1, 31));
    EXPECT_EQ(edited().periods, wardWithHistory().periods);
}

TEST_F(PeopleSetup, AFirstAllowanceOfLeaveIsForTheWholeYear) {
    open(wardWithHistory(), SetupPage::People, february);
    get<QTabBar>("peopleColumns").setCurrentIndex(1);
    type({"people", 0, "Leave a year"}, "28");
    EXPECT_EQ(shown({"people", 0, "Leave a year"}), "28 days, 28 left");
}

}  // namespace
}  // namespace rosterfront
