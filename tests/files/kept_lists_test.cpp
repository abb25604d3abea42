#include "files/layout/pointing.h"
#include "files/sheet_fixture.h"

namespace rosterfront {
namespace {

/// Lists whose columns are not the usual ones.
using KeptLists = SheetFixture;

TEST_F(KeptLists, WeekdaysInAnyLanguageWithLetteredWeeksAndRowsForDaysOff) {
    QByteArray sheet = "Nom du serveur;Semaine;Jour;Heure début;Heure fin\n";
    for (const QByteArray day : {"lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"})
        sheet += "Ivo;S9;" + day + (day == "mardi" ? ";9:00;17:00\n" : ";;\n") + "Una;S9;" + day +
                 (day == "jeudi" ? ";9:00;17:00\n" : ";;\n");
    Pointing(&inquiry).startOn({2027, 3, 1});
    EXPECT_EQ(start(sheet + "Una;S10;lundi;9:00;17:00\nIvo;S10;lundi;;"),
              "03-01 Ivo . 9–17 . . . . . .; Una . . . 9–17 . . . 9–17");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("3 of 3"));
}

TEST_F(KeptLists, LeaveInSeveralPartsBesideOtherDates) {
    EXPECT_EQ(start("Name;Earned by;Leave, part 1;End of part 1;Second part;End of second part\n"
                    "Ivo Lund;2026-08-01;2027-03-01;2027-03-02;2027-03-05;2027-03-05\n"
                    "Una Reyes;2026-02-11;2027-03-03;2027-03-04;;"),
              "03-01 Ivo Lund Leave Leave . . Leave; Una Reyes . . Leave Leave .");
}

TEST_F(KeptLists, TimesMayCarryTheDayOnWhichTheyWereTyped) {
    EXPECT_EQ(start("Date;Start;End;Employee\n"
                    "2027-03-01;2026-06-03 13:00;2026-06-03 17:00;Ivo Lund\n"
                    "2027-03-02;2026-06-03 13:00;2026-06-03 17:00;Una Reyes\n"
                    "2027-03-03;2026-06-03 21:00;2026-06-03 01:00;Ivo Lund"),
              "03-01 Ivo Lund 13–17 . 21–1; Una Reyes . 13–17 .");
}

TEST_F(KeptLists, ListsSideBySideHaveTheirOwnPeople) {
    EXPECT_EQ(start("Date;Name;Shift;;Date;Name;Shift\n"
                    "2027-03-01;Ivo Lund;D;;2027-03-01;Pia Holm;N\n"
                    "2027-03-02;Una Reyes;D;;2027-03-03;Pia Holm;N"),
              "03-01 Ivo Lund D . .; Pia Holm N . N; Una Reyes . D .");
}

TEST_F(KeptLists, SeveralDaysShareAMonthAndTakeTheYearOfOtherRows) {
    EXPECT_EQ(start("Date;Name;Shift\n13 and 15/03;Ivo Lund;D\n2027-03-14;Una Reyes;N"),
              "03-13 Ivo Lund D . D; Una Reyes . N .");
}

TEST_F(KeptLists, AnActivityIsTheShiftRatherThanAPlace) {
    EXPECT_EQ(
        start("Nome;Data;Plataforma;Atividade\nIvo Lund;2027-03-01;P1;Mar\nUna Reyes;2027-03-02;P2;Terra"),
        "03-01 Ivo Lund MAR .; Una Reyes . Terra");
}

TEST_F(KeptLists, HoursThatFollowEachOtherAreOneDuty) {
    QByteArray sheet = "Date;Name;Shift\n";
    for (int hour = 18; hour < 24; ++hour)
        sheet += QString("2027-03-01;%1;%2:00-%3:00\n")
                     .arg(hour < 21 ? "Ivo" : "Una")
                     .arg(hour)
                     .arg(hour + 1)
                     .toUtf8();
    EXPECT_EQ(start(sheet), "03-01 Ivo 18–21; Una 21–0");
}

TEST_F(KeptLists, DatesWithoutHeadingsAreEachADay) {
    EXPECT_EQ(start("No;Name\n1;Ivo Lund;2027-03-01;2027-03-03;2027-03-05\n2;Una "
                    "Reyes;2027-03-02;2027-03-04;2027-03-06"),
              "03-01 Ivo Lund Duty . Duty . Duty .; Una Reyes . Duty . Duty . Duty");
}

TEST_F(KeptLists, DaysOfJoiningDoNotMakeASparseGridAList) {
    EXPECT_EQ(start("Name;Date of joining;2027-03-01;2027-03-02;2027-03-03\n"
                    "Ivo Lund;1 Feb 2023;;Vacation\nUna Reyes;13 Mar 2021\nPia Holm;22 May 2024\n"
                    "Eli Roth;5 Jun 2019\nTom Berg;9 Jan 2025"),
              "03-01 Eli Roth . . .; Ivo Lund . AL .; Pia Holm . . .; Tom Berg . . .; Una Reyes . . .");
}

TEST_F(KeptLists, TotalsBesideARosterDoNotMakeItAList) {
    EXPECT_EQ(start("Date;Desk duty;;Name;Count\n2027-03-01;Ivo Lund;;Una Reyes;1\n"
                    "2027-03-02;Una Reyes;;Pia Holm;1\n2027-03-03;Pia Holm;;Ivo Lund;1")
                  .substr(0, 24),
              "03-01 Ivo Lund Desk duty");
}

TEST_F(KeptLists, OneDateMayServeSeveralPeopleWithTheirShifts) {
    EXPECT_EQ(start("Date;Name;Shift;Name;Shift\n2027-03-01;Ivo Lund;D;Pia Holm;N\n2027-03-02;Una Reyes;N"),
              "03-01 Ivo Lund D .; Pia Holm N .; Una Reyes . N");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("3 of 3"));
}

TEST_F(KeptLists, PartsOfLeaveMayHaveTheMonthFirst) {
    EXPECT_EQ(start("Name;Leave from;To;Second part;End of second part\n"
                    "Ivo Lund;03/11/2027;03/12/2027;03/15/2027;03/15/2027"),
              "03-11 Ivo Lund Leave Leave . . Leave");
}

TEST_F(KeptLists, TheMomentsOfAskingAndGrantingAreNoShift) {
    EXPECT_EQ(start("Employee;Start date;Finish date;Type;Approve date;Submit date\n"
                    "Ivo Lund;2027-03-01;2027-03-02;Annual Leave 2027;2027-02-03 21:57;2027-02-03 13:42\n"
                    "Una Reyes;2027-03-03;2027-03-03;Sick Leave 2027;2027-03-04 03:43;2027-03-03 17:51"),
              "03-01 Ivo Lund AL AL .; Una Reyes . . SL");
}

TEST_F(KeptLists, AStandInGetsTheDutyButNotTheLeave) {
    EXPECT_EQ(start("Name;Shift;Date;Replaced by\nIvo Lund;D;1.3.27\nIvo Lund;N;2.3.27;Una Reyes\n"
                    "Ivo Lund;Sick;3.3.27;Una Reyes\nUna Reyes;D;4.3.27"),
              "03-01 Ivo Lund D . SL .; Una Reyes . N . D");
    EXPECT_THAT(notices(), HasSubstr("under “Replaced by” get the duties"));
}

TEST_F(KeptLists, ThreeDutiesThatFollowEachOtherAreOne) {
    EXPECT_EQ(start("Date;Name;Shift\n1.3.27;Ivo;Till (10am-1pm)\n1.3.27;Ivo;Desk (1pm-4pm)\n1.3.27;Ivo;Door "
                    "(4pm-7pm)\n"
                    "1.3.27;Una;Till (10am-1pm)\n1.3.27;Una;Desk (1pm-4pm)"),
              "03-01 Ivo 10–19; Una Till (10am-1pm)+Desk (1pm-4pm)");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("3 of 3"));
}

}  // namespace
}  // namespace rosterfront
