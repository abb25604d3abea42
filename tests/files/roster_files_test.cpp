#include <QDir>

#include "files/export/roster_writer.h"
#include "files/input/roster_reader.h"
#include "files/scratch_folder.h"
#include "rules/assess.h"
#include "workplace/edits.h"
#include "workplace/presets.h"

namespace rosterfront {
namespace {

/// Staff 1 and Staff 2 on 3 and 4 April 2027.
class RosterFiles : public ScratchFolder {
protected:
    RosterFiles() { setEqualPeople(workplace, 2); }

    RosterFile read(const QByteArray& text) {
        return readRoster(write("roster.csv", text), workplace, periodProblem(workplace, 0), notices);
    }
    std::string rewritten(const QByteArray& text) {
        return rosterCsv(*periodProblem(workplace, 0).problem, read(text).roster).toStdString();
    }
    std::string refusal(const QByteArray& text) {
        return refusalOf([&] { read(text); });
    }
    History history(const QByteArray& text) {
        return readHistory(write("history.csv", text), workplace, workplace.periods[0], notices);
    }
    void pin(const QByteArray& text) {
        readPins(write("pins.csv", text), workplace, workplace.periods[0], notices);
    }

    const QByteArray header = "Staff,2027-04-03,2027-04-04\r\n";
    Workplace workplace{.shifts = dayAndNightShifts(), .periods = {{{2027, 4, 3}, 2}}};
    QStringList notices;
};

TEST_F(RosterFiles, ReadsTheSameHoweverItWasTyped) {
    const QByteArray plain = header + "Staff 1,D,\r\nStaff 2,N,N\r\n";
    const QByteArrayList forms{
        plain,
        "Printed;01.04.2027\nName;04/04/2027;03/04/2027;Hours\nSTAFF  2;n;Night;24\n staff "
        "1;-;d;12\nTotal;1;2",
        "Staff\t2027-04-02\t2027-04-03\t2027-04-04\nStaff 1\t?\tD\tOff\nStaff 2\t\tN\nStaff 2\t\t\tN"};
    for (const QByteArray& form : forms) EXPECT_EQ(rewritten(form), plain.toStdString());
}

TEST_F(RosterFiles, AwkwardNamesStayTextAndReadBackTheSame) {
    workplace.people.clear();
    for (const char* name : {"Müller, Jo", "张伟", "=1+1", "@home", "<b>Al</b>", "'=1+1", "Jo \"J\" Li", "Jo",
                             "Jo", "jo", "Total", "a;b"})
        workplace.people.push_back({freshPersonId(workplace), name});
    workplace.shifts[1].code = "+N";
    const PeriodProblem period = periodProblem(workplace, 0);
    Roster roster = period.problem->emptyRoster();
    for (PersonIndex person : roster.people()) {
        roster.set(person, Day{0}, Shift{person % 3});
        roster.set(person, Day{1}, Shift{person / 3 % 3});
    }
    const QByteArray csv = rosterCsv(*period.problem, roster);
    EXPECT_THAT(csv.toStdString(),
                AllOf(testing::StartsWith("\xEF\xBB\xBFStaff,"), HasSubstr("\n\"Müller, Jo\","),
                      HasSubstr("\n'=1+1,'+N"), HasSubstr("\n'@home,"), HasSubstr("\nJo (2),")));
    EXPECT_EQ(read(csv).roster, roster);
    EXPECT_TRUE(notices.isEmpty());
}

TEST_F(RosterFiles, TwoShiftsOnOneDateAreAHardBreach) {
    const RosterFile file = read(header + "Staff 1,D,\nStaff 1,N,");
    const Assessment assessment =
        assess(*periodProblem(workplace, 0).problem, file.roster, file.secondShifts);
    EXPECT_FALSE(assessment.keepsHardRules());
    EXPECT_EQ(assessment.breaches.at(0).rule->name(), "one-shift-a-day");
    EXPECT_THAT(notices.join(' ').toStdString(), HasSubstr("who count as off: Staff 2"));
}

TEST_F(RosterFiles, BadInputNamesTheFileThePlaceAndTheCause) {
    EXPECT_THAT(refusal(header + "Staff 1,D,X"),
                HasSubstr("roster.csv, line 2, column 2027-04-04: The shift code “X” is unknown"));
    EXPECT_THAT(refusal(header + "Stuff 1,D,"), HasSubstr("line 2, column Staff: “Stuff 1” is not among"));
    EXPECT_THAT(refusal(header + "Staff 1,D,D,D"), HasSubstr("line 2, column 4: “D” has no date above"));
    EXPECT_THAT(refusal("Staff,2027-04-03\nStaff 1,D"), HasSubstr("line 1: The date 2027-04-04 is missing"));
    EXPECT_THAT(refusal("Staff,2027-04-03,2027-04-03"),
                HasSubstr("column 3: The date “2027-04-03” is repeated"));
    EXPECT_THAT(refusal("Staff,2027-04-03,2027-04-31"), HasSubstr("“2027-04-31” is impossible"));
    EXPECT_THAT(refusal("Staff,2027-04-03,2027-o4-04"), HasSubstr("“2027-o4-04” is not a date"));
    EXPECT_THAT(refusal("Staff 1,D,N"), HasSubstr("needs a header with dates"));
}

TEST_F(RosterFiles, AHistoryEndsOnTheEveAndMayListPeopleWhoLeft) {
    const QByteArray dates = "Staff,2027-04-01,2027-04-02\n";
    const History before = history(dates + "Staff 1,D,N\nStaff 2,,\nGone,D,D");
    EXPECT_EQ(before.days, 2);
    EXPECT_EQ(before.roster, (StoredRoster{{PersonId{1}, {ShiftId{1}, ShiftId{2}}}}));
    EXPECT_THAT(refusalOf([&] { history(dates + "Staff 1,D,N\nStuff 2,D,D"); }), HasSubstr("“Stuff 2”"));
    EXPECT_THAT(refusalOf([&] { history("Staff,2027-04-01\nStaff 1,D"); }),
                HasSubstr("2027-04-02 is missing"));
}

TEST_F(RosterFiles, FilledCellsBecomePinsOrNoneDo) {
    EXPECT_THAT(refusalOf([&] { pin(header + "Staff 2,D,\nStaff 1,D,\nStaff 1,OFF,"); }),
                HasSubstr("line 4"));
    EXPECT_THAT(refusalOf([&] { pin("Staff,2027-05-01\nStaff 1,D"); }), HasSubstr("None of its dates"));
    pin(header + "Staff 1,OFF,\nStaff 2,,N");
    EXPECT_THAT(workplace.people[0].pins, ElementsAre(testing::Pair(QDate(2027, 4, 3), noShift)));
    EXPECT_THAT(workplace.people[1].pins, ElementsAre(testing::Pair(QDate(2027, 4, 4), ShiftId{2})));
}

TEST_F(RosterFiles, AFrontReplacesAnEarlierRunAndNothingElse) {
    const PeriodProblem period = periodProblem(workplace, 0);
    const Candidate candidate{std::make_shared<Roster>(period.problem->emptyRoster()),
                              {2.0 / 3, 0, 1, 30500}};
    write("roster-002.csv", "stale");
    write("roster-march.csv", "the planner's own");
    writeFront(path(""), *period.problem, {{candidate}, candidate, {}});
    EXPECT_EQ(QDir(path("")).entryList(QDir::Files | QDir::Hidden).join(' ').toStdString(),
              "best.csv front.csv roster-001.csv roster-march.csv");
    EXPECT_EQ(contentOf(path("front.csv")).toStdString(),
              "roster,coverage,fairness,satisfaction,penalty\r\nroster-001.csv,0.666666666667,0,1,30500\r\n");
}

}  // namespace
}  // namespace rosterfront
