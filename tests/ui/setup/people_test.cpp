#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

#include "setup_fixture.h"
#include "workplace/edits.h"

namespace rosterfront {
namespace {

class PeopleSetup : public SetupFixture {
protected:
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
    EXPECT_EQ(shown({"people", 1, "Target hours"}), "87 h (20/week)");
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
    EXPECT_THAT(textOf("notice"), HasSubstr("Eli, Target hours: “lots”"));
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
    type({"people", 0, "First day"}, "15/1/2027");
    type({"people", 0, "Last day"}, "2027-06-30");
    type({"people", 0, "Performance"}, "0,5");
    EXPECT_EQ(edited().people[0].employed, (DateRange{{2027, 1, 15}, {2027, 6, 30}}));
    EXPECT_EQ(edited().people[0].performance, 0.5);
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
    type({"people", 0, "Target hours"}, "80");
    const Workplace ward = edited();
    EXPECT_EQ(ward.people[0].contract, (Dated<Contract>{{.target = 160h}, {{february, {.target = 80h}}}}));
    EXPECT_EQ(ward.people[3].employed.first, february);
    EXPECT_EQ(ward.periods, wardWithHistory().periods);
}

TEST_F(PeopleSetup, ListsAChangeByDateAndRemovesIt) {
    open(wardWithHistory(), SetupPage::People, february);
    type({"people", 0, "Target hours"}, "80");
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

}  // namespace
}  // namespace rosterfront
