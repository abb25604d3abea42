#include "files/layout/pointing.h"
#include "files/sheet_fixture.h"
#include "files/workbook_maker.h"

namespace rosterfront {
namespace {

/// The ways in which people and their programs write days, names and lists.
class WrittenSheets : public SheetFixture {
protected:
    std::string startOnFirstOfMarch(const QByteArray& sheet) {
        inquiry = {};
        Pointing(&inquiry).startOn({2027, 3, 1});
        return start(sheet);
    }
    std::string doubts() const { return last.doubts.join('\n').toStdString(); }

    const QByteArray dates = ";1.3.27;2.3.27;3.3.27;4.3.27;5.3.27;6.3.27;7.3.27\n";
    const QByteArray rows = "Ivo Lund;D;D;N;;;;D\nUna Reyes;N;;D;D;;N;\n";
    const std::string week = "03-01 Ivo Lund D D N . . . D; Una Reyes N . D D . N .";
};

TEST_F(WrittenSheets, DaysMayOnlyBeCounted) {
    EXPECT_EQ(start("March 2027\nName;Day 1;Day 2;Day 3;Day 4;Day 5;Day 6;Day 7\n" + rows), week);
    EXPECT_EQ(startOnFirstOfMarch("Name;0;1;2;3;4;5;6;7\nIvo Lund;N;D;;;;;;D\nUna Reyes;D;N;;;;;;N"),
              "03-01 Ivo Lund N D . . . . . D; Una Reyes D N . . . . . N");
}

TEST_F(WrittenSheets, AWeekMayHaveOnlyAFewDays) {
    EXPECT_EQ(startOnFirstOfMarch("Name;Mon;Wed;Fri\nIvo Lund;D;;N\nUna Reyes;N;D;D"),
              "03-01 Ivo Lund D . . . N; Una Reyes N . D . D");
}

TEST_F(WrittenSheets, WeeksMayOnlyBeNumbered) {
    const QByteArray weeks = "Week;Mon;Tue;Wed;Thu;Fri\n9;Ivo;Una;Ivo;Una;Ivo\n10;Una;Una;Ivo;Ivo;Una";
    const std::string read =
        "03-01 Ivo Duty . Duty . Duty . . . . Duty Duty .; Una . Duty . Duty . . . Duty Duty . . Duty";
    EXPECT_EQ(start("Desk 2027\n" + weeks), read);
    EXPECT_EQ(startOnFirstOfMarch(QByteArray(weeks).replace("\n9", "\nWeek 1").replace("\n10", "\nWeek 2")),
              read);
}

TEST_F(WrittenSheets, ASheetWithoutDatesIsForTheDayThatTheOwnerGives) {
    EXPECT_EQ(startOnFirstOfMarch("Name;Shift\nIvo Lund;D\nUna Reyes;N"), "03-01 Ivo Lund D; Una Reyes N");
}

TEST_F(WrittenSheets, APointedDayMayHaveSeveralColumns) {
    Pointing(&inquiry).point(Target::Dates, 1, 1);
    Pointing(&inquiry).startOn({2027, 3, 1});
    EXPECT_EQ(start("Name;Set-up;Set-up;Fair;Fair\nIvo Lund;8:00;16:00;;\nUna Reyes;;;8:00;16:00"),
              "03-01 Ivo Lund 8–16 .; Una Reyes . 8–16");
}

TEST_F(WrittenSheets, ADaysCellMayAlsoHaveItsShift) {
    const QByteArray ticks = "\nIvo Lund;x;;;x;;\nUna Reyes;;x;x;;x;";
    const std::string read = "03-01 Ivo Lund AM PM .; Una Reyes PM AM AM";
    EXPECT_EQ(startOnFirstOfMarch("Name;Mon AM;Mon PM;Tue AM;Tue PM;Wed AM;Wed PM" + ticks), read);
    inquiry = {};
    EXPECT_EQ(start("Name;1.3.27 AM;1.3.27 PM;2.3.27 AM;2.3.27 PM;3.3.27 AM;3.3.27 PM" + ticks), read);
}

TEST_F(WrittenSheets, ADaysCellMayHaveARemark) {
    EXPECT_EQ(start(QByteArray(dates).replace(";1.3.27", ";1.3.27 (Stocktake)") + rows), week);
    EXPECT_EQ(start("Date;Day;Night\n1.3.27 Stocktake;Ivo;Una\n2.3.27;Una;Ivo\n3.3.27 18:30 - 20:30;Ivo;Una"),
              "03-01 Ivo D N D; Una N D N");
}

TEST_F(WrittenSheets, AWallCalendarMayHaveTheNamesInTheCellsOfItsDays) {
    EXPECT_EQ(start("March 2027\nMon;Tue;Wed;Thu;Fri;Sat;Sun\n\"1\nIvo\";\"2\nUna\nIvo\";3;\"4\nUna\";5;6;7"),
              "03-01 Ivo Duty Duty . . . . .; Una . Duty . Duty . . .");
}

TEST_F(WrittenSheets, AYearAndAMonthMayBeWrittenAsOneNumber) {
    EXPECT_EQ(start("Roster 202703\nName;1;2;3;4;5;6;7\n" + rows), week);
}

TEST_F(WrittenSheets, AMissingYearIsNearTheDayOfSaving) {
    const auto savedWith = [](const QByteArray& properties) {
        return workbookOf({sheetXml({"March", "|1|2|3|4|5|6|7", "|Mon|Tue|Wed|Thu|Fri|Sat|Sun",
                                     "Ivo Lund|D|D|N", "Una Reyes|N||D"})},
                          false, {{"docProps/core.xml", properties}});
    };
    EXPECT_THAT(start(savedWith("<core><modified>2021-02-20T10:00:00Z</modified></core>")),
                HasSubstr("2021-03-01 Ivo"));
    EXPECT_THAT(start(savedWith("<core><broken")), HasSubstr("03-01 Ivo Lund D D N"));
}

TEST_F(WrittenSheets, InitialsAreToldApartAtSpacesWhateverTheySpell) {
    EXPECT_EQ(start("Date;Day;Night\n1.3.27;AL BK;CF\n2.3.27;CF EN JN;AL/BK\n3.3.27;BK JN;EN"),
              "03-01 AL D N .; BK D N D; CF N D .; EN . D N; JN . D D");
}

TEST_F(WrittenSheets, NamesMayBeJoinedByAWordOrWrittenAsAProgramsList) {
    const std::string read = "03-01 Ivo D N D; Una D D N";
    EXPECT_EQ(start("Date;Day;Night\n1.3.27;Ivo e Una;TBA\n2.3.27;Una;Ivo\n3.3.27;Ivo;Una"), read);
    EXPECT_EQ(
        start("Date;Day;Night\n1.3.27;['Ivo', 'Una'];[]\n2.3.27;['Una'];['Ivo']\n3.3.27;['Ivo'];['Una']"),
        read);
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("6 of 6"));
}

TEST_F(WrittenSheets, ANameThatIsMadeOfOthersIsDoubted) {
    start("Date;Day;Night\n1.3.27;Ivo Una;Pia\n2.3.27;Una;Ivo\n3.3.27;Ivo;Una");
    EXPECT_THAT(doubts(), HasSubstr("do not look like names: “Ivo Una”"));
}

TEST_F(WrittenSheets, AShiftWithPeopleOfItsOwnIsDoubted) {
    start(
        "Date;Door;Sound;Topic\n1.3.27;Ivo;Una;Hope\n2.3.27;Una;Pia;Harvest\n3.3.27;Pia;Ivo;Mission\n"
        "4.3.27;Ivo;Una;Youth\n5.3.27;Una;Pia;Peace");
    EXPECT_THAT(doubts(), HasSubstr("have no other duties: “Topic”"));
}

TEST_F(WrittenSheets, FiguresUnderANameAreNoPartOfIt) {
    EXPECT_EQ(start(dates + QByteArray(rows).replace("Ivo Lund", "\"Ivo Lund\n36h00\"")), week);
    EXPECT_EQ(start("Date;Day;Night\n1.3.27;\"Ivo\n12h00\";Una\n2.3.27;Una;Ivo\n3.3.27;Ivo;Una"),
              "03-01 Ivo D N D; Una N D N");
}

TEST_F(WrittenSheets, HeadingsOfSectionsAreNoPeople) {
    EXPECT_EQ(start(dates + "Villa Rosa\n\n" + rows), week);
    EXPECT_EQ(start(dates + "Kitchen\n" + QByteArray(rows).replace("Una", "Pool And Spa\nUna")), week);
}

TEST_F(WrittenSheets, TotalsBesideARosterAreNoPeople) {
    EXPECT_EQ(start("Date;Ivo;Una;Pia;;Ivo;Tally\n1.3.27;D;N;D;;Una;Sum so far\n2.3.27;N;D;D;;Pia;7\n"
                    "3.3.27;D;N;N;;;7"),
              "03-01 Ivo D N D; Pia D D N; Una N D N");
}

TEST_F(WrittenSheets, SomeoneMayHaveOnlyTheCodesThatAreFigures) {
    EXPECT_EQ(start(dates + "Ivo Lund;2;G;G;3;G;;\nUna Reyes;3;2;;;;;2\nPia Holm;G;G;2;;;;"),
              "03-01 Ivo Lund 2 G G 3 G . .; Pia Holm G G 2 . . . .; Una Reyes 3 2 . . . . 2");
}

TEST_F(WrittenSheets, WhereOnlyDaysOffAreWrittenTheRestAreDuties) {
    const QByteArray sheet =
        "March 2027\nName;1;2;3;4;5;6;7;8\nIvo Lund;off;;;off;;;off;\nUna Reyes;;off;;;off;;;off";
    EXPECT_EQ(start(sheet),
              "03-01 Ivo Lund . Duty Duty . Duty Duty . Duty; Una Reyes Duty . Duty Duty . Duty Duty .");
    EXPECT_THAT(doubts(), HasSubstr("empty cells were read as duties"));
    inquiry.answer("empty cells", "A day off");
    EXPECT_EQ(start(sheet), "03-01 Ivo Lund . . . . . . . .; Una Reyes . . . . . . . .");
}

TEST_F(WrittenSheets, NumberedShiftsAndTheHoursOfATimetableAreKept) {
    EXPECT_EQ(start("Date;Shift 1;Shift 2\n1.3.27;Ivo;Una\n2.3.27;Una;Ivo\n3.3.27;Ivo;Una"),
              "03-01 Ivo Shift 1 Shift 2 Shift 1; Una Shift 2 Shift 1 Shift 2");
    EXPECT_EQ(start(";1.3.27;2.3.27\n8:00;Ivo;Una\n9:00;Ivo;Una\n10:00;Una;Una\n11:00;Una;Ivo"),
              "03-01 Ivo 8–10 11–12; Una 10–12 8–11");
}

TEST_F(WrittenSheets, AListMayHaveWeekdaysOrItsDatesInParts) {
    const std::string read = "03-01 Ivo 9–17 . 9–17; Una . 12–20 .";
    EXPECT_EQ(start("Year;Month;Day;Name;Start;End\n2027;3;1;Ivo;9:00;17:00\n2027;3;2;Una;12:00;20:00\n"
                    "2027;March;3;Ivo;9:00;17:00"),
              read);
    EXPECT_EQ(startOnFirstOfMarch("Day;Name;Start;End\nMonday;Ivo;9:00;17:00\nTuesday;Una;12:00;20:00\n"
                                  "Wednesday;Ivo;9:00;17:00"),
              read);
}

TEST_F(WrittenSheets, AListMayHaveSeveralPeopleOrDatesOnALine) {
    const std::string read = "03-01 Ivo D N; Pia N N; Una D D";
    for (const char* sheet :
         {"Date;Shift;Staff 1;Staff 2\n1.3.27;D;Ivo;Una\n1.3.27;N;Pia\n2.3.27;D;Una\n2.3.27;N;Pia;Ivo",
          "Date;Shift;Staff\n1.3.27;D;Ivo, Una\n1.3.27;N;Pia\n2.3.27;D;Una\n2.3.27;N;Pia, Ivo",
          "Name;Shift;Dates\nUna;D;1.3.27, 2.3.27\nPia;N;1.3.27, 2.3.27\nIvo;D;1.3.27\nIvo;N;2.3.27"})
        EXPECT_EQ(start(sheet), read) << sheet;
}

TEST_F(WrittenSheets, AListMaySayItsDutiesByTicksAStatusOrMoments) {
    EXPECT_EQ(start("Date;Name;Early;Late\n1.3.27;Ivo;1;0\n1.3.27;Una;0;1\n2.3.27;Ivo;0;0\n2.3.27;Una;1;0"),
              "03-01 Ivo Early .; Una Late Early");
    EXPECT_EQ(
        start("Name;Date;Status\nIvo;1.3.27;Present\nUna;1.3.27;Off\nIvo;2.3.27;Sick\nUna;2.3.27;Present"),
        "03-01 Ivo Present SL; Una . Present");
    EXPECT_EQ(
        start(
            "title;start;end\nIvo;2027-03-01T09:00;2027-03-01T17:00\nUna;2027-03-02T09:00;2027-03-02T17:00\n"
            "Ivo;2027-03-03T09:00;2027-03-03T17:00"),
        "03-01 Ivo 9–17 . 9–17; Una . 9–17 .");
}

TEST_F(WrittenSheets, AListOfLeaveIsReadAsLeaveAndWithoutWhatWasRefused) {
    EXPECT_EQ(start("Name;From;To;Kind;Status\nIvo;1.3.27;2.3.27;Holiday;Approved\nUna;1.3.27;2.3.27;Holiday;"
                    "Rejected"),
              "03-01 Ivo AL AL");
    EXPECT_EQ(start("Name;Holiday from 1;To 1;Holiday from 2;To 2\nIvo;1.3.27;1.3.27;3.3.27;4.3.27"),
              "03-01 Ivo AL . AL AL");
    start("Name;Leave date;Reason\nIvo;1.3.27;wedding\nUna;2.3.27;moving");
    EXPECT_EQ(last.duties, 0);
    EXPECT_EQ(last.workplace.people.at(1).absences.size(), 1);
}

TEST_F(WrittenSheets, LeaveMayHaveADayOfReturnALengthOrOnlyAReason) {
    EXPECT_EQ(start("Name;Holiday start;Return date\nIvo;1.3.27;3.3.27"), "03-01 Ivo AL AL");
    EXPECT_EQ(start("Name;Date;Type;Days\nIvo;1.3.27;Holiday;2"), "03-01 Ivo AL AL");
    start("Name;Start;End;Reason\nIvo;1.3.27;2.3.27;wedding");
    EXPECT_EQ(last.workplace.people.at(0).absences.size(), 2);
}

TEST_F(WrittenSheets, AListMayNumberItsWeeksAndShiftsOrHaveNoOrder) {
    EXPECT_EQ(startOnFirstOfMarch("Name;Week;Day;Shift\nIvo;1;Friday;D\nIvo;2;Monday;N\nUna;1;Saturday;N"),
              "03-05 Ivo D . . N; Una . N . .");
    EXPECT_EQ(start("name;date;shift_id\nIvo;1.3.27;1\nUna;1.3.27;2\nIvo;2.3.27;2\nUna;2.3.27;1"),
              "03-01 Ivo 1 2; Una 2 1");
    EXPECT_EQ(start("Ivo Lund;1.3.27;3.3.27;4.3.27\nUna Reyes;2.3.27;4.3.27;5.3.27"),
              "03-01 Ivo Lund Duty . Duty Duty .; Una Reyes . Duty . Duty Duty");
}

TEST_F(WrittenSheets, PostsBesideTheNamesAreNoPeople) {
    EXPECT_EQ(start(";" + dates + "Store Manager;Ivo;D;D;N;;;;D\nHead Chef;Una;N;;D;D;;N;"),
              "03-01 Ivo D D N . . . D; Una N . D D . N .");
}

TEST_F(WrittenSheets, TicksKeepTheirShiftsAsDecimalsAndBesideAnOddCell) {
    QByteArray sheet = "Name;1.3.27 AM;1.3.27 PM;2.3.27 AM;2.3.27 PM;3.3.27 AM;3.3.27 PM\nAl Berg;?;;;;;";
    for (const char* name : {"Ivo Lund", "Una Reyes", "Pia Holm", "Eli Roth"})
        sheet += '\n' + QByteArray(name) + ";1.0;0.0;0.0;1.0;1.0;0.0";
    EXPECT_THAT(start(sheet), HasSubstr("Ivo Lund AM PM AM"));
}

TEST_F(WrittenSheets, PointedNumbersInAListCountDaysOrWeeks) {
    Pointing(&inquiry).point(Target::Dates, 2, 0);
    Pointing(&inquiry).startOn({2027, 3, 1});
    EXPECT_EQ(start("Week;Name\n9;Ivo Lund\n10;Una Reyes"),
              "03-01 Ivo Lund Duty Duty Duty Duty Duty Duty Duty . . . . . . .; Una Reyes . . . . . . . Duty "
              "Duty Duty Duty Duty Duty Duty");
    EXPECT_EQ(start("t;Name;Shift\n2;Ivo;D\n0;Una;N\n0;Ivo;N\n2;Una;D"), "03-01 Ivo N . D; Una N . D");
}

TEST_F(WrittenSheets, AWordForAHolidayIsNoPerson) {
    EXPECT_EQ(start("2027/3/1,王小明\n2027/3/2,假期\n2027/3/3,李大华\n2027/3/4,王小明"),
              "03-01 李大华 . . Duty .; 王小明 Duty . . Duty");
    EXPECT_EQ(start("Date;Day;Night\n1.3.27;Ivo;Una\n2.3.27;Feestdag;Отсутствует\n3.3.27;Una;Ivo"),
              "03-01 Ivo D . N; Una N . D");
    start("Date;Day;Night\n1.3.27;Ivo;Una\n2.3.27;Whitsun;Whitsun\n3.3.27;Una;Ivo");
    EXPECT_THAT(doubts(), HasSubstr("do not look like names: “Whitsun”."));
}

TEST_F(WrittenSheets, ALineMayBeCalledShiftAndCountsUnderItAreNoDuties) {
    EXPECT_EQ(start(";1.3.27;2.3.27;3.3.27\nShift;Ivo;Una;Pia\nStandby;Una;Pia;Ivo\n\nOften;Pia;Ivo;"
                    "Una\nShift;1;1;1"),
              "03-01 Ivo Duty . Standby; Pia . Standby Duty; Una Standby Duty .");
}

TEST_F(WrittenSheets, AnUnknownWordInTurnWithShiftsIsOne) {
    QByteArray sheet;
    for (const QByteArray day : {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday"})
        sheet += day + ",owl,Ivo Lund,$\n" + day + ",early,Una Reyes,Pia Holm\n" + day + ",late,Eli Roth,$\n";
    EXPECT_THAT(startOnFirstOfMarch(sheet), HasSubstr("; Ivo Lund OWL OWL OWL OWL OWL; Pia Holm early"));
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("People: 4. 20 of 20"));
}

TEST_F(WrittenSheets, UnknownKindsInAListOfLeaveAreLeave) {
    for (const char* sheet :
         {"Name,Date,LeaveType\nIvo,1.3.27,Sick\nUna,2.3.27,Wedding",
          "Name,From,To,Type\nIvo,1.3.27,1.3.27,Sick\nUna,2.3.27,2.3.27,Wedding",
          "Name,Type,Start,End,From,To\nIvo,Sick,1.3.27,1.3.27,,\nUna,Wedding,,,2.3.27,2.3.27"}) {
        inquiry = {};
        EXPECT_EQ(start(sheet), "03-01 Ivo SL .; Una . Wedding") << sheet;
        EXPECT_EQ(last.workplace.people.at(1).absences.size(), 1) << sheet;
    }
}

TEST_F(WrittenSheets, OnATwelveHourClockTheSmallHoursAreTheAfternoon) {
    const QByteArray sheet = "Name;1.3.27;2.3.27\nIvo Lund;10:30-3:30;3:30-8\nUna Reyes;3:30-8;";
    EXPECT_THAT(start(sheet), HasSubstr("Ivo Lund 10:30–15:30 15:30–20;"));
    EXPECT_THAT(start(sheet + "14-22"), HasSubstr("Ivo Lund 10:30–15:30 3:30–8;"));
}

TEST_F(WrittenSheets, APersonsDaysMayBeListedInACell) {
    EXPECT_EQ(start("March 2027\nName;Day;Night\nIvo Lund;1, 2, 7;3\nUna Reyes;3-4;1, 6"),
              "03-01 Ivo Lund D D N . . . D; Una Reyes N . D D . N .");
    EXPECT_EQ(start("February 2027\nName;Days\nIvo Lund;1, 2, 30\nUna Reyes;2;\nPia Holm;1;\nEli Roth;ask"),
              "02-01 Eli Roth . .; Ivo Lund Duty Duty; Pia Holm Duty .; Una Reyes . Duty");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("4 of 6 duties"));
    Pointing(&inquiry).point(Target::Dates, 2, 1);
    Pointing(&inquiry).startOn({2027, 3, 1});
    EXPECT_EQ(start("Name;Dates\nIvo Lund;1,3\nUna Reyes;2"),
              "03-01 Ivo Lund Duty . Duty; Una Reyes . Duty .");
}

TEST_F(WrittenSheets, ListedDaysMayBeWeekdaysAndHaveTheirShiftBesideThem) {
    EXPECT_EQ(startOnFirstOfMarch("Name;Days;Shift\nIvo Lund;Mon, Wed-Thu;D\nUna Reyes;Tue;N"),
              "03-01 Ivo Lund D . D D; Una Reyes . N . .");
    EXPECT_EQ(startOnFirstOfMarch("Days;Name\nMon, Wed;Ivo Lund\nTue;Una Reyes\nTue;?"),
              "03-01 Ivo Lund Duty . Duty; Una Reyes . Duty .");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("3 of 4 duties"));
    EXPECT_THAT(start("Name;Availability\nIvo Lund;Mon, Wed\nUna Reyes;Tue"),
                testing::Not(HasSubstr("Ivo Lund Availability")));
}

TEST_F(WrittenSheets, DatesMayStandUnderEachName) {
    EXPECT_EQ(start("Ivo Lund;Una Reyes\n1.3.27;2.3.27\n3.3.27;4.3.27 - 5.3.27\n6.3.27;"),
              "03-01 Ivo Lund Duty . Duty . . Duty; Una Reyes . Duty . Duty Duty .");
    EXPECT_EQ(start("Ivo Lund,Una Reyes\n1.3.27,2.3.27\n3.3.27; ask,4.3.27"),
              "03-01 Ivo Lund Duty . Duty .; Una Reyes . Duty . Duty");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("4 of 5 duties"));
    EXPECT_THAT(start("No;Leaving;Arriving\nE01;1.3.27;2.3.27\nE02;4.3.27;5.3.27"),
                testing::Not(HasSubstr("Leaving")));
}

TEST_F(WrittenSheets, PointedColumnsUnderOneWordAreADayEach) {
    Pointing(&inquiry).point(Target::Dates, 1, 1);
    Pointing(&inquiry).startOn({2027, 3, 1});
    EXPECT_EQ(start("Name" + QByteArray(";Duty").repeated(7) + '\n' + rows), week);
    EXPECT_EQ(start("Name;qq;qq;qq;zz;zz;xx;xx\n" + rows), week);
}

TEST_F(WrittenSheets, NamesakesMayStandUnderEachOther) {
    EXPECT_THAT(start("Name" + dates + "Ivo Lund;N;N;D;;;;N\n" + rows + "Pia Holm;D\nEli Roth;;N"),
                HasSubstr("Ivo Lund 2 D D N . . . D; Ivo Lund N N D . . . N;"));
}

TEST_F(WrittenSheets, AListMayHaveHoursForItsEndsOrWeekdaysWithoutAHeader) {
    EXPECT_EQ(start("Name;Date;Start;Duration\nIvo;1.3.27;09:00;8\nUna;1.3.27;22:00;7,5"),
              "03-01 Ivo 9–17; Una 22–5:30");
    EXPECT_EQ(
        startOnFirstOfMarch("Ivo;Monday;09:00;17:00\nUna;Monday;10:00;18:00\nIvo;Wednesday;10:00;18:00"),
        "03-01 Ivo 9–17 . 10–18; Una 10–18 . .");
}

TEST_F(WrittenSheets, NamesAsCodesWeekdaysAsNamesAndUnusedTimesAreDoubted) {
    start("Name" + dates + rows + "Pia Holm;E;L;M;AL\nPerson In Charge;Ivo;Ivo;Ivo");
    EXPECT_THAT(doubts(), HasSubstr("do not look like it: “Ivo”."));
    startOnFirstOfMarch("Ivo Lund,Mon,Wed,Fri\nUna Reyes,Tue,Thu\nPia Holm,Sat,Sun,Mon");
    EXPECT_THAT(doubts(), HasSubstr("do not look like names: “Wed”"));
    start("Name;Date;Arrives\nIvo;1.3.27;09:00\nUna;1.3.27;14:00\nIvo;2.3.27;09:00");
    EXPECT_THAT(doubts(), HasSubstr("look like duties: 3. The first is C2."));
}

TEST_F(WrittenSheets, AListMayHavePlainHoursOrOnlyAStart) {
    EXPECT_EQ(start("Name;Date;Start;End\nIvo;1.3.27;9;5\nUna;1.3.27;1;9"), "03-01 Ivo 9–17; Una 13–21");
    EXPECT_EQ(start("Name;Date;Time\nIvo;1.3.27;09:00\nUna;1.3.27;14:00"), "03-01 Ivo 09:00; Una 14:00");
}

TEST_F(WrittenSheets, AListMayHaveGapsPairsAndRequestsThatWereNotApproved) {
    EXPECT_EQ(start("Date;Shift;Name\n1.3.27;D;Ivo, Una\n1.3.27;N;nan\n2.3.27;D;Una\n2.3.27;N;No "
                    "cover\n3.3.27;D;Eli, Pia\n3.3.27;N;Pia"),
              "03-01 Eli . . D; Ivo D . .; Pia . . D+N; Una D D .");
    EXPECT_EQ(start("Name;From;To;Kind;Approved\nIvo;1.3.27;1.3.27;Sick;True\nUna;1.3.27;1.3.27;Sick;False"),
              "03-01 Ivo SL");
}

TEST_F(WrittenSheets, AStatusBesideTheShiftSaysWhoIsAwayButAKindOfDayDoesNot) {
    EXPECT_EQ(start("Name;Date;Shift;State\nIvo;1.3.27;D;Working\nUna;1.3.27;N;Sick\nIvo;2.3.27;D;Off\nUna;2."
                    "3.27;N;Working"),
              "03-01 Ivo D .; Una SL N");
    EXPECT_EQ(
        start("Name;Date;Shift;Day "
              "type\nIvo;1.3.27;D;Holiday\nUna;1.3.27;N;Holiday\nIvo;2.3.27;D;Usual\nUna;2.3.27;N;Usual"),
        "03-01 Ivo D D; Una N N");
}

TEST_F(WrittenSheets, PartsOfADateMayBeWrittenAsDecimals) {
    EXPECT_EQ(
        start("Name,Day,Month,Year,Shift\nIvo,1.0,3.0,2027.0,D\nUna,2.0,3.0,2027.0,N\nIvo,3.0,3.0,2027.0,D"),
        "03-01 Ivo D . D; Una . N .");
}

TEST_F(WrittenSheets, AListThatLacksAColumnIsToldWhich) {
    EXPECT_THAT(start("Name;Kind\nIvo;Holiday"), HasSubstr("line 1: The list has no column of dates"));
    EXPECT_THAT(start("From;To;Kind\n1.3.27;2.3.27;Holiday"),
                HasSubstr("line 1: The list has no column of names"));
    EXPECT_THAT(start("Name;To;Kind\nIvo;2.3.27;Holiday\nUna;5.3.27;Holiday"),
                HasSubstr("no column of first days"));
}

}  // namespace
}  // namespace rosterfront
