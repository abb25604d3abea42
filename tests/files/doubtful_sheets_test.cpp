#include "files/layout/pointing.h"
#include "files/sheet_fixture.h"
#include "files/tables/table_reader.h"
#include "files/workbook_maker.h"

namespace rosterfront {
namespace {

class HardSheets : public SheetFixture {
protected:
    std::string doubts() const { return last.doubts.join('\n').toStdString(); }
    void pointAt(RangeUse use, QRect range, int sheet = 0) {
        Pointing(&inquiry).pointAtRanges(use, Table{.file = {}, .position = sheet}, {range});
    }

    const QByteArray dates = ";1.3.27;2.3.27;3.3.27;4.3.27;5.3.27;6.3.27;7.3.27\n";
    const QByteArray rows = "Ivo Lund;D;D;N;;;;D\nUna Reyes;N;;D;D;;N;\n";
    const std::string week = "03-01 Ivo Lund D D N . . . D; Una Reyes N . D D . N .";
};

TEST_F(HardSheets, APlainRosterRaisesNoDoubt) {
    EXPECT_EQ(start("Ward 9\n" + dates + rows + "\nD;Day;08:00-20:00\nN;Night;20:00-08:00"), week);
    EXPECT_EQ(doubts(), "");
}

TEST_F(HardSheets, CellsCanBeLeftOutAndAreReported) {
    const QByteArray sheet = dates + rows + "Old Plan;N;N;N;N;D;D;D\nLast Year;D;D;D;D;N;N;N";
    pointAt(RangeUse::LeftOut, {0, 4, 8, 1});
    pointAt(RangeUse::LeftOut, {0, 5, 8, 1});
    EXPECT_EQ(start(sheet), week);
    EXPECT_THAT(notices(), HasSubstr("cells that you left out: 16"));
    EXPECT_THAT(unread(), HasSubstr("A4: Old Plan; B4: N"));

    pointAt(RangeUse::LeftOut, {0, 1, 8, 3});
    EXPECT_THAT(start(sheet), HasSubstr("Every cell is left out"));
    Pointing(&inquiry).clear();
    start(sheet);
    EXPECT_EQ(last.workplace.people.size(), 4);
}

TEST_F(HardSheets, ARangeIsReadAloneWithItsTitleAndWithoutTheOtherSheets) {
    const QByteArray other = sheetXml({"March 2027", "Name|1|2|3|4|5|6|7", "Pia Holm|D|D|D|D|D|D|D"});
    const QByteArray roster = sheetXml({"March 2027", "Name|1|2|3|4|5|6|7", "Ivo Lund|D|D|N||||D",
                                        "Una Reyes|N||D|D||N|", "Old Plan|N|N|N|N|D|D|D"});
    pointAt(RangeUse::Only, {0, 2, 8, 3}, 1);
    EXPECT_EQ(start(workbookOf({other, roster})), week);
    EXPECT_THAT(unread(), HasSubstr("1!A3: Pia Holm"));
}

TEST_F(HardSheets, ARangeIsKeptForTheNextSheetUnlessThatLosesDuties) {
    const QByteArray next = QByteArray(dates).replace(".3.", ".4.");
    pointAt(RangeUse::LeftOut, {0, 4, 8, 1});
    ASSERT_EQ(start(dates + rows + "Old Plan;N;N;N;N;D;D;D"), week);
    inquiry = {};
    start(next + rows + "Old Plan;N;N;N;N;D;D;D", ImportKind::Roster);
    EXPECT_EQ(last.workplace.people.size(), 2);
    inquiry = {};
    start("Ward 9\n" + next + rows, ImportKind::Roster);
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("8 of 8 duties"));
}

TEST_F(HardSheets, ARunnerUpIsOfferedAndCanBeChosen) {
    const QByteArray sheet = dates + "Mill;Ivo;Una;Ivo;Pia;Una;Ivo;Pia\nDock;Ivo;Pia;Una;Pia;Ivo;Una;Una";
    start(sheet);
    EXPECT_THAT(doubts(), HasSubstr("nearly as well with other people"));
    const std::size_t people = last.workplace.people.size();
    ASSERT_TRUE(inquiry.find("people"));
    inquiry.answer("people", inquiry.find("people")->options[1]);
    start(sheet);
    EXPECT_EQ(people + last.workplace.people.size(), 5);
    EXPECT_THAT(doubts(), testing::Not(HasSubstr("nearly as well")));
}

TEST_F(HardSheets, EachSignOfAMisreadingIsNamed) {
    const QByteArray april = QByteArray(dates).replace(".3.", ".4.");
    const std::vector<std::pair<QByteArray, const char*>> cases{
        {dates + rows + "2nd floor;D;N;D;N;D;;", "do not look like names: “2nd floor”"},
        {"Name;Date;Shift;Start;End\nIvo;1.3.27;D;8:00;16:00\nUna;1.3.27;D;8:07;16:02", "times of their own"},
        {dates + "Ivo Lund;D;D;N;;;;D", "Only one person"},
        {dates + rows + april + rows, "The dates leap"},
        {dates + "Ivo Lund;Holiday;Holiday\nUna Reyes;;Holiday", "It has no duties"},
        {dates + rows + "\n" + QByteArray(rows).replace(";D", ";E").replace(";N", ";L"),
         "has another: 8 of 16"},
        {"Pia Holm;D;D;N;N;D;D;D\nEli Roth;N;N;D;D;N;N;N\n" + dates + rows,
         "look like duties: 14. The first is B1"},
        {"March 2027\n;Mon;Tue;Wed;Thu;Fri;Sat;Sun\n" + QByteArray(april) + rows, "weekdays do not agree"}};
    for (const auto& [sheet, doubt] : cases) {
        start(sheet);
        EXPECT_THAT(doubts(), HasSubstr(doubt)) << sheet.toStdString();
    }
}

TEST_F(HardSheets, EachDayMayHaveASmallTable) {
    EXPECT_EQ(
        start(
            "Mon 1.3.2027;;;Tue 2.3.2027\nHelper;Job;;Helper;Job\nIvo;Desk;;Una;Desk\nNone;Door;;Pia;Door\n\n"
            "Sat 6.3.2027\nHelper;Job\nPia;Desk\nIvo;Door"),
        "03-01 Ivo Desk . . . . Door; Pia . Door . . . Desk; Una . Desk . . . .");
    EXPECT_EQ(unread(), "");
    EXPECT_EQ(start("1.3.2027\nD;Ivo Lund\nN;Una Reyes\n\n2.3.2027\nD;Una Reyes\nN;Ivo Lund"),
              "03-01 Ivo Lund D N; Una Reyes N D");
    EXPECT_EQ(start("1.3.2027\nD;Ivo;Pia\nN;Una;-\n\n2.3.2027\nD;Una;Ivo\nN;Pia;-"),
              "03-01 Ivo D D; Pia D N; Una N D");
}

TEST_F(HardSheets, AHeaderThatComesAgainDoesNotMoveTheMonths) {
    const QByteArray first = ";Mon 29;Tue 30;Wed 31;Thu 01;Fri 02\n";
    const QByteArray second = ";Mon 05;Tue 06;Wed 07;Thu 08;Fri 09\n";
    const QByteArray ivo = "Ivo Lund;D;D;D;N;N\n";
    const QByteArray una = "Una Reyes;N;N;;D;D\n";
    for (const QByteArray& pages : QByteArrayList{first + ivo + first + una + second + ivo + second + una,
                                                  first + ivo + second + ivo + first + una + second + una})
        EXPECT_EQ(start("Week of 29 March 2027\n" + pages),
                  "03-29 Ivo Lund D D D N N . . D D D N N; Una Reyes N N . D D . . N N . D D");
}

TEST_F(HardSheets, LastMonthsDaysMayStandAboveTheHeader) {
    EXPECT_EQ(start("Fri;26;D;N\nSat;27;D;\nSun;28;;N\n\nMarch 2027\n;;Ivo Lund;Una Reyes\n"
                    "Mon;1;D;N\nTue;2;D;\nWed;3;N;D\nThu;4;;D\nFri;5;;\nSat;6;;N\nSun;7;D;"),
              "02-26 Ivo Lund D D . D D N . . . D; Una Reyes N . N N . D D . N .");
}

TEST_F(HardSheets, NumbersThatComeOnceADayArePeople) {
    EXPECT_EQ(start("Date;Shift;Span;Post\n1.3.27;D;08-16;127\n1.3.27;N;22-06;103\n2.3.27;D;08-16;103\n"
                    "2.3.27;N;22-06;127\n3.3.27;D;08-16;103\n3.3.27;N;22-06;127"),
              "03-01 103 N D D; 127 D N N");
}

TEST_F(HardSheets, NamesakesWhoWorkSideBySideAreTwoPeople) {
    const QByteArray sheet = dates + "Ivo;D;D;D;;;;\nUna;N;;;;;;\nPia;;N;;;;;\nIvo;N;N;D;D;;;";
    EXPECT_THAT(start(sheet), HasSubstr("Ivo 2 N N D D . . .; Ivo D D D . . . ."));
    inquiry.answer(keys::namesakes, "One person");
    start(sheet);
    EXPECT_EQ(last.workplace.people.size(), 3);
}

TEST_F(HardSheets, TimesBesideANameAreNoPartOfIt) {
    const QByteArray cells = ";Ivo Lund 8:00-12:00;\"Una Reyes\n9-17\";Una Reyes 8:00-12:00";
    EXPECT_EQ(start(";1.3.27;2.3.27;3.3.27\n" + cells), "03-01 Ivo Lund 8–12 . .; Una Reyes . 9–17 8–12");
    EXPECT_EQ(start(";1.3.27;2.3.27;3.3.27\nDay" + cells), "03-01 Ivo Lund D . .; Una Reyes . D D");
    EXPECT_THAT(doubts(), HasSubstr("times of their own"));
}

TEST_F(HardSheets, OfAListOfDecadesTheFullestYearsAreRead) {
    start(dates + rows);
    start(
        "Name;From;To\nIvo Lund;3.1.2007;4.1.2007\nUna Reyes;8.3.2027;10.3.2027\nIvo "
        "Lund;13.3.2151;13.3.2151",
        ImportKind::Leave);
    EXPECT_EQ(last.summary, "Days: 3. People: 1. Entries not read: 2.");
    EXPECT_THAT(doubts(), HasSubstr("more than ten years"));
}

TEST_F(HardSheets, ACommaAtTheEndOfALineIsNoPartOfAName) {
    EXPECT_EQ(start("Date;Names\n1.3.27;\"Ivo ,\nUna\"\n2.3.27;\"Una,\nIvo\"\n3.3.27;Ivo"),
              "03-01 Ivo Duty Duty Duty; Una Duty Duty .");
}

TEST_F(HardSheets, NumbersAreCodesAboveALineOfRemarks) {
    EXPECT_EQ(start(dates + "Ivo Lund;1;1;N;;;;2\n;;8\nUna Reyes;N;;2;2;;N;\n;;;;8"),
              "03-01 Ivo Lund 1 1 N . . . 2; Una Reyes N . 2 2 . N .");
}

TEST_F(HardSheets, OnlyTheHeaderOfAMonthHasItsDaysAndWeekdays) {
    QByteArray sheet = "March 2027\nName";
    for (int day = 1; day <= 31; ++day) sheet += ';' + QByteArray::number(day);
    sheet += "\nAB" + QByteArray(";TOR;SRE;CET;PET;SOB;NED;PON").repeated(4) + ";TOR;SRE;CET\n" + rows +
             ";1;2;3\nPia Holm;D;D;D";
    start(sheet);
    EXPECT_EQ(last.workplace.people.size(), 3);
    EXPECT_EQ(last.dates.last, QDate(2027, 3, 31));
}

TEST_F(HardSheets, ASpaceMayPartAStartFromAnEnd) {
    EXPECT_EQ(start(";1.3.27;2.3.27;3.3.27\nIvo Lund;12 23;X X;18 1\nUna Reyes;X X;12 23;12 23"),
              "03-01 Ivo Lund 12–23 . 18–1; Una Reyes . 12–23 12–23");
}

TEST_F(HardSheets, TheDateOfANoteBesideTheHeaderIsNoDay) {
    EXPECT_EQ(
        start(dates.trimmed() + ";;2.3.27;Audit\n" + QByteArray(rows).replace(";D\n", ";D;;Stocktake\n")),
        week);
}

TEST_F(HardSheets, AListsShiftsAreFoundUnderAnyHeader) {
    EXPECT_EQ(
        start("Paiva;Tehtava;Tekija\n1.3.27;gate;Ivo Lund\n1.3.27;desk;Una Reyes\n2.3.27;gate;Una Reyes\n"
              "2.3.27;desk;Ivo Lund\n3.3.27;gate;Ivo Lund\n3.3.27;desk;Una Reyes"),
        "03-01 Ivo Lund gate desk gate; Una Reyes desk gate desk");
}

TEST_F(HardSheets, ATaskWithManyTimesIsNoShift) {
    EXPECT_EQ(
        start("Staff - First Name;Staff - Last Name;Date;Start;End;Code\nIvo;Lund;1.3.27;6:00;14:00;Chat\n"
              "Una;Lund;1.3.27;14:00;22:00;Chat\nIvo;Lund;2.3.27;9:00;17:00;Chat\nUna;Lund;2.3.27;9:00;17:00;"
              "Sick"),
        "03-01 Ivo Lund 6–14 9–17; Una Lund 14–22 Sick");
    EXPECT_EQ(start("Name;Start;End;Code\nIvo;2027-03-01 06:00;2027-03-01 14:00;Chat\nUna;2027-03-01 "
                    "22:00;2027-03-02 06:00;Chat"),
              "03-01 Ivo 6–14; Una 22–6");
}

TEST_F(HardSheets, ADateAboveTheHeaderIsATitle) {
    EXPECT_EQ(start("1.3.27\nDay;Ivo Lund;Una "
                    "Reyes\n1.3.27;D;N\n2.3.27;D;\n3.3.27;N;D\n4.3.27;;D\n5.3.27;;\n6.3.27;;N\n7.3.27;D;"),
              week);
}

TEST_F(HardSheets, NeitherCountsNorDatesArePeople) {
    EXPECT_EQ(start("Sl;Name;1.3.27;2.3.27;3.3.27\n1;Ivo Lund - L1;1;2;0\n2;Una Reyes - L2;2;0;1\n3;Shift 1 "
                    "- L1;1;0;0"),
              "03-01 Ivo Lund - L1 1 2 .; Una Reyes - L2 2 . 1");
    EXPECT_EQ(start(dates + rows + "\n01/03/2027;swapped;D\n02/03/2027;swapped;N"), week);
}

TEST_F(HardSheets, AShortListIsNoGridOfNames) {
    EXPECT_EQ(
        start("Paiva;Tekija;Post\n1.3.27;Ivo Lund;Camera\n1.3.27;Una Reyes;Sound\n2.3.27;Pia Holm;Light"),
        "03-01 Ivo Lund Camera .; Pia Holm . Light; Una Reyes Sound .");
}

TEST_F(HardSheets, TheShiftsMayBePointedAtBesideTheNames) {
    Pointing(&inquiry).point(Target::Shifts, 2, 2);
    EXPECT_EQ(
        start("Paiva;Tekija;Tehtava\n1.3.27;Ivo Lund;Camera\n2.3.27;Una Reyes;Sound\n3.3.27;Ivo Lund;Light"),
        "03-01 Ivo Lund Camera . Light; Una Reyes . Sound .");
}

TEST_F(HardSheets, AShortNameMayBeRepeatedAmongTheDays) {
    EXPECT_THAT(start("Day;HUGO;Una Reyes\n1.3.27;D;N;;HUGO\n2.3.27;N;D\n3.3.27;D;D"),
                HasSubstr("HUGO D N D"));
}

TEST_F(HardSheets, AFewNumbersDoNotMakeARosterADemandTable) {
    EXPECT_TRUE(looksLikeRoster({"sheet", dates + rows + "Pia Holm;D;2;D"}));
    EXPECT_FALSE(looksLikeRoster({"sheet", dates + "Ward;2;2;2;3;1;1;1\nDesk;1;1;1;1;1;x;1"}));
}

TEST_F(HardSheets, TheAfternoonMayBeNamedOnceForBothTimes) {
    EXPECT_EQ(start(";1.3.27;2.3.27;3.3.27\nIvo Lund;6:00-8:00pm;9-5pm;11-1pm\nUna Reyes;6am-8pm;9-5pm;"),
              "03-01 Ivo Lund 18–20 9–17 11–13; Una Reyes 6–20 9–17 .");
}

TEST_F(HardSheets, ASheetForOneDayNeedsNoRowAboveIt) {
    giveFirstMonth(inquiry, {2027, 3, 1});
    const QByteArray sheet = sheetXml({"Name|Ivo Lund|Una Reyes|Pia Holm", "Shift|D|N|D"});
    EXPECT_EQ(
        start(zipOf(
            {{"xl/workbook.xml",
              "<workbook xmlns:r='r'><sheets><sheet name='25.3' r:id='1'/></sheets></workbook>"},
             {"xl/_rels/workbook.xml.rels",
              "<Relationships><Relationship Id='1' Type='x/worksheet' Target='s.xml'/></Relationships>"},
             {"xl/s.xml", sheet}})),
        "03-25 Ivo Lund D; Pia Holm D; Una Reyes N");
}

TEST_F(HardSheets, AMergedCellThatDwarfsItsSheetStaysOneCell) {
    QStringList notices;
    const Tables tables =
        parseTables("big", workbookOf({sheetXml({"a|b"}, "<mergeCell ref='A1:XFD1048576'/>")}), notices);
    ASSERT_EQ(tables.front().rows.size(), 1);
    EXPECT_EQ(tables.front().rows.front().text(), "a b");
}

TEST_F(HardSheets, ALineThatSaysWhoIsInChargeCostsNobodyTheirOwn) {
    EXPECT_EQ(start(dates + "Ivo;D;D;N;;;;D\nUna;N;;D;D;;N;\nLead;Ivo;Ivo;Ivo;Una;Una;Una;Ivo"),
              "03-01 Ivo D D N . . . D; Una N . D D . N .");
}

TEST_F(HardSheets, OnesAndZerosAreReadAboveNotesOfAnyLength) {
    const QByteArray note = QByteArray(";How to fill in this sheet").repeated(7);
    EXPECT_EQ(
        start(dates + "Ivo;1;0;1;;;;1\nUna;0;1;0;1;;;\n\nStocktaking" + note + '\n' + note + '\n' + note),
        "03-01 Ivo 1 . 1 . . . 1; Una . 1 . 1 . . .");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("5 of 5"));
}

TEST_F(HardSheets, AStartAloneIsADutyBesideALineForOvertime) {
    EXPECT_EQ(
        start(dates +
              "Ivo Lund;08:00;08:00;OFF;11:00\nIvo Lund;;X1\nUna Reyes;11:00;OFF;08:00;08:00\nUna Reyes"),
        "03-01 Ivo Lund 08:00 08:00 . 11:00 . . .; Una Reyes 11:00 . 08:00 08:00 . . .");
}

TEST_F(HardSheets, OnlyTheFirstDayOfAMonthMayNameIt) {
    EXPECT_EQ(start("2027\n;1 Mar;2;3;4;5;6;7\n" + rows), week);
    EXPECT_EQ(start(";1;2;3;4;5;2027-03-06;2027-03-07\n" + rows), week);
}

TEST_F(HardSheets, CountsThatLookLikeDatesAreNoLineOfThem) {
    EXPECT_EQ(start(";14-4-15-0-9;15-1-18-0-9;16-1-17-1-9;15-1-18-1-9;16-1-16-1-9\nWeek;1\nWard\nNotes\n" +
                    dates + rows),
              week);
}

TEST_F(HardSheets, NamesMayStandFarFromTheDays) {
    const QByteArray gap(20, ';');
    EXPECT_EQ(start(gap + dates + "Ivo Lund" + gap + ";D;D;N;;;;D\nUna Reyes" + gap + ";N;;D;D;;N;"), week);
}

TEST_F(HardSheets, StrokesAreDaysOffAndAnEmptyFormulaIsNobody) {
    EXPECT_EQ(start(dates + "Ivo Lund;D;D;N;//;(/);__;D\nUna Reyes;N;;D;D;;N;\n0;D;;N"), week);
}

TEST_F(HardSheets, SomeoneWhoSharesNoCodeIsDoubted) {
    start(dates + rows + "Pia Holm;D;D;N\nTown Hall;FAIR;;GALA;;VISIT");
    EXPECT_THAT(doubts(), HasSubstr("share no code with anyone: “Town Hall”"));
}

TEST_F(HardSheets, ALineOfTheKeyIsNobody) {
    EXPECT_EQ(start(dates.chopped(1) + ";8.3.27\n" + rows + "R - rest day;07:00 - 13:00"),
              "03-01 Ivo Lund D D N . . . D .; Una Reyes N . D D . N . .");
}

TEST_F(HardSheets, ASheetForOneDayMayHaveDatesInItsRemarks) {
    QByteArray sheet = "Roster for 1.3.2027\n;Day;Night\n";
    for (char post = 'A'; post < 'U'; ++post)
        sheet += QByteArray("Car ") + post + ";Ivo " + post + "lund;Una " + post + "reyes\n";
    start(sheet + "Back on 9.3.2027\nMoved from 2.2.2027");
    EXPECT_EQ(last.dates.first, QDate(2027, 3, 1));
}

TEST_F(HardSheets, AHeadingThatIsMergedDownIsNobody) {
    EXPECT_EQ(start("Crew List" + dates + "Crew List;A;A;B;B;A;A;B\n" + rows), week);
}

TEST_F(HardSheets, ASpaceBeforeTheLineUnderANameIsNoPartOfIt) {
    EXPECT_EQ(start(dates + "\"Ivo Lund \n38\";D;D;N;;;;D\n\"Una Reyes \n20\";N;;D;D;;N;"), week);
}

}  // namespace
}  // namespace rosterfront
