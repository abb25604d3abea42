#include <QDir>

#include "files/layout/pointing.h"
#include "files/sheet_fixture.h"
#include "files/tables/table_reader.h"
#include "files/workbook_maker.h"

namespace rosterfront {
namespace {

using Sheets = SheetFixture;

const std::string aWeek = "03-01 Ivo Lund D D N . . . D; Una Reyes N . D D . N .";
const QByteArray weekRows = "\nIvo Lund;D;D;N;;;;D\nUna Reyes;N;;D;D;;N;\n";
const QByteArray weekHeader = "Name;1.3.27;2.3.27;3.3.27;4.3.27;5.3.27;6.3.27;7.3.27";

TEST_F(Sheets, DatesAreWhatAgreesWithTheCalendar) {
    for (const QByteArray& header : QByteArrayList{
             "2027年3月\n氏名;1 月;2 火;3 水;4 木;5 金;6 土;7 日",
             "2027년 3월\n이름;1(월);2(화);3(수);4(목);5(금);6(토);7(일)",
             "Maaliskuu 2027\n;ma;ti;ke;to;pe;la;su\nNimi;1;2;3;4;5;6;7",
             "Μάρτιος 2027\n;1;2;3;4;5;6;7\n;Δευ;Τρί;Τετ;Πέμ;Παρ;Σάβ;Κυρ",
             "Depot 9;list 11/27;01.03.27-07.03.27\n;1;2;3;4;5;6;7",
             "W/C 01/03/2027 - 07/03/2027\nName;Mon;Tue;Wed;Thu;Fri;Sat;Sun",
             "Week ending 7 March 2027\nName;Monday;Tuesday;Wednesday;Thursday;Friday;Saturday;Sunday",
             "Name;1.3.27;2.3.27;3.3.72;4.3.27;5.3.27;6.3.27;7.3.27",
             "Name;1.3.27;2.3.27;2.3.27;4.3.27;5.3.27;6.3.27;7.3.27",
             "Name;1.3.27;2.3.27;3.3,27x;4.3.27;5.3.27;6.3.27;7.3.27",
             weekHeader + ";;0700-1900;printed;12.11.2026"})
        EXPECT_EQ(start(header + weekRows), aWeek) << header.toStdString();
}

TEST_F(Sheets, WhatLiesAroundTheRosterIsANote) {
    EXPECT_EQ(
        start("Ward 9\n" + weekHeader + ";Hours\nNURSES" + QByteArray(weekRows).replace(";D\n", ";D;48\n") +
              "On duty;2;1;2;1;0;1;1\n;Mo;Di;Mi;Do;Fr;Sa;So\n" + weekHeader +
              "\nStand: 15.02.2027\nD;Day;08:00-20:00"),
        aWeek);
    EXPECT_EQ(unread(),
              "A1: Ward 9; I2: Hours; A3: NURSES; I4: 48; A6: On duty; B6: 2; C6: 1; D6: 2; E6: 1; F6: 0; "
              "G6: 1; H6: 1; "
              "A9: Stand: 15.02.2027");
    EXPECT_EQ(last.workplace.shifts[0].times.initial, (ShiftTimes{{8, 0}, {20, 0}}));
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("8 of 8 duties read"));
}

TEST_F(Sheets, CodesThatCouldBeDaysOrWeekdaysStayCodes) {
    start(weekHeader + "\nIvo;S;L;N;S;M;M;N\nUna;M;M;S;N;L;L;S");
    EXPECT_EQ(last.workplace.people.size(), 2);
    EXPECT_EQ(start(weekHeader + "\nIvo;AL;S4;S6;S7;AL;;S1\nUna;A;B;C;A;B;C;A"),
              "03-01 Ivo AL S4 S6 S7 AL . S1; Una A B C A B C A");
}

TEST_F(Sheets, AShortNameMaySpellTheCodeOfAnAbsence) {
    EXPECT_EQ(start("Name;1.3.27;2.3.27;3.3.27\nAl;D;AL;N\nBo;N;D;al\nCy;D;D;"),
              "03-01 Al D AL N; Bo N D AL; Cy D D .");
}

TEST_F(Sheets, DutiesThatBelongToNobodyAreCountedAndNamed) {
    EXPECT_EQ(start(weekHeader + QByteArray(weekRows).replace(";N;\n", ";N;;N\n") + ";;;;;D;D"), aWeek);
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("8 of 11 duties read"));
    EXPECT_EQ(unread(), "I3: N; F4: D; G4: D");
}

TEST_F(Sheets, ADayOrAPersonMayTakeSeveralCells) {
    const std::string timed = "03-01 Ivo Lund 7–15 . 22–6; Una Reyes AL 9–17:30 7–15";
    for (const QByteArray& sheet :
         QByteArrayList{";1 Mar 2027;;2 Mar 2027;;3 Mar 2027\nName;Start;End;Start;End;Start;End\nIvo "
                        "Lund;07:00;15:00;;;22:00;06:00\nUna Reyes;AL;;9:00;17:30;7:00;15:00",
                        ";1 Mar 2027;;;2 Mar 2027;;;3 Mar 2027\n;In;Out;Hrs;In;Out;Hrs;In;Out;Hrs\nIvo "
                        "Lund;700;1500;8;-;-;0;2200;600;8\nUna Reyes;AL;AL;0;900;1730;8;700;1500;8",
                        "Name;;1 Mar 2027;2 Mar 2027;3 Mar 2027\nIvo Lund;from;7;;22\n;to;15;;6\nUna "
                        "Reyes;from;AL;9;7\n;to;;17.5;15",
                        "Date;Ivo Lund;;Una Reyes;\n;od;do;od;do\n1 Mar 2027;7;15;AL\n2 Mar "
                        "2027;;;9;17:30\n3 Mar 2027;22;6;7;15",
                        "Name;1 Mar 2027;2 Mar 2027;3 Mar 2027\nIvo Lund;7am - 3pm;;2200-0600\nUna "
                        "Reyes;AL;9-5:30;07:00–15:00",
                        "Fecha;Nombre;RUT;Firma;Inicio Plan;Fin Plan\n2027-03-01;Ivo "
                        "Lund;1;06:57;07:00;15:00\n2027-03-03;Ivo Lund;1;21:49;22:00;06:00\n"
                        "2027-03-02;Una Reyes;2;09:02;09:00;17:30\n2027-03-03;Una Reyes;2;07:01;07:00;15:00"})
        EXPECT_EQ(start(sheet), sheet.startsWith("Fecha")
                                    ? QByteArray(timed.c_str()).replace("AL", ".").toStdString()
                                    : timed)
            << sheet.toStdString();
    EXPECT_EQ(start(weekHeader + "\nIvo Lund;D;D;;;;;D\n;;;N\nUna Reyes;;;D;D\n;N;;;;;N"), aWeek);
    EXPECT_EQ(start("Name;1 Mar 2027;2 Mar 2027\nIvo Lund;9-12 / 16-20;9-12\nUna Reyes;16-20;"),
              "03-01 Ivo Lund 9–12+16–20 9–12; Una Reyes 16–20 .");
}

TEST_F(Sheets, NamesMayStandInTheCells) {
    const std::string desk = "03-01 Ivo Desk Phones Desk; Una Phones Desk .";
    for (const QByteArray& sheet : QByteArrayList{
             ";Mandag;Tirsdag;Onsdag\n;1 Mar 2027;2 Mar 2027;3 Mar 2027\nDesk;Ivo;Una;Ivo\nPhones;Una;Ivo",
             "Date;Desk;Phones;Notes\n1 Mar 2027;Ivo;Una;Stocktake\n2 Mar 2027;Una (until 12);Ivo\n3 Mar "
             "2027;Ivo;-",
             "Wanneer;Wie;Dienst\n1 Mar 2027;Ivo;Desk\n1 Mar 2027;Una;Phones\n2 Mar 2027;Una;Desk\n2 Mar "
             "2027;Ivo;Phones\n3 Mar 2027;Ivo;Desk"})
        EXPECT_EQ(start(sheet), desk) << sheet.toStdString();
    EXPECT_EQ(start("日期,夜班\n2027-03-01,孙一宁 钱雨桐\n2027-03-02,吴思远 孙一宁"),
              "03-01 吴思远 . N; 孙一宁 N N; 钱雨桐 N .");
    EXPECT_EQ(start("日付,夜勤\n2027-03-01,山田 太郎\n2027-03-02,佐藤 花子"),
              "03-01 佐藤 花子 . 夜勤; 山田 太郎 夜勤 .");
    EXPECT_EQ(start("Date;Early;Late\n1 Mar 2027;Ivo;Una\n;Una\n2 Mar 2027;Una;Ivo\n;;Pia"),
              "03-01 Ivo Early Late; Pia . Late; Una Early+Late Early");
    EXPECT_EQ(
        start(";Day;;Night\nDate;Ivo Lund;Una Reyes;Ivo Lund;Una Reyes\n1 Mar 2027;x;;;x\n2 Mar 2027;;✓;x"),
        "03-01 Ivo Lund D N; Una Reyes N D");
}

TEST_F(Sheets, ACalendarOrAListOfDaysNeedsNoHeader) {
    giveFirstMonth(inquiry, {2027, 2, 1});
    EXPECT_EQ(start("Feb\n25;Ivo\n26;Una;swapped\n27;Ivo\n28;Una\nMar\n1;Ivo\n2;Ivo\n3;Una"),
              "02-25 Ivo Duty . Duty . Duty Duty .; Una . Duty . Duty . . Duty");
    EXPECT_EQ(unread(), "C3: swapped");
    EXPECT_EQ(start("May "
                    "2027\nMon;Tue;Wed;Thu;Fri;Sat;Sun\n;;;;;1;2\n;;;;;Ivo;Una\n3;4;5;6;7;8;9\nUna;Ivo;;;;;"
                    "Ivo\n10;11\nUna"),
              "05-01 Ivo Duty . . Duty . . . . Duty . .; Una . Duty Duty . . . . . . Duty .");
}

TEST_F(Sheets, ARowMayStandForAWeekAndASheetForADay) {
    const std::string weeks = "03-01 Ivo N N N N N N N . . . . . . .; Una . . . . . . . N N N N N N N";
    for (const char* sheet : {"Week;Night\n2027-03-01;Ivo\n2027-03-08;Una",
                              "From;To;Night\n2027-03-01;2027-03-07;Ivo\n2027-03-08;2027-03-14;Una",
                              "Dates;Night\n1.3.2027 - 8.3.2027;Ivo\n8.3.2027 - 15.3.2027;Una"})
        EXPECT_EQ(start(sheet), weeks) << sheet;
    EXPECT_EQ(start("Date;Night\n2027-03-07;Ivo\n2027-03-14;Una"),
              "03-07 Ivo N . . . . . . .; Una . . . . . . . N");
    EXPECT_EQ(start(workbookOf(
                  {sheetXml({"Rota for 1 March 2027", "9-10|10-11|11-12|12-13", "Ivo|Ivo|Una|Una", "Una"}),
                   sheetXml({"Rota for 2 March 2027", "9-10|10-11|11-12|12-13", "Una|Una|Ivo|Ivo"})})),
              "03-01 Ivo 9–11 11–13; Una 9–10+11–13 9–11");
}

TEST_F(Sheets, LeaveMayComeInBlocksAndWithBadLines) {
    start(weekHeader + weekRows);
    EXPECT_EQ(start("Nome;Tipo;Início;Fim;Tipo;Início;Fim\nIvo "
                    "Lund;Férias;2027-04-01;2027-04-02;Atestado;2027-04-04;2027-04-04\n"
                    "Una Reyes;none;;;Férias;2027-04-03;soon",
                    ImportKind::Leave),
              "04-01 Ivo Lund AL AL . SL; Una Reyes . . . .");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("not read: 1"));
    EXPECT_THAT(notices(), HasSubstr("line 3, column Fim: “soon” is not a date"));
}

TEST_F(Sheets, LeaveMayHaveItsLengthOrStandAmongOtherDates) {
    for (const char* sheet :
         {"Nome;Inicio_Ferias;Dias;Area\nIvo Lund;2027-04-01;3;MB\nUna Reyes;2027-04-03;1;MA",
          "Vacaciones\nPersonal;F. inicio;F. computo;Fecha inicio (inclusive);Hasta\n"
          "Ivo Lund;2004-06-01;2026-12-31;2027-04-01;2027-04-03\nUna "
          "Reyes;2019-02-11;2026-12-31;2027-04-03;2027-04-03"})
        EXPECT_EQ(start(sheet), "04-01 Ivo Lund AL AL AL; Una Reyes . . AL") << sheet;
}

TEST_F(Sheets, EachLineUnderWeekdaysMayNameItsWeek) {
    EXPECT_EQ(start("Week;Name;Mon;Tue;Wed;Thu;Fri;Sat;Sun\n2027-03-01;Ivo;D;D\n2027-03-01;Una;;N\n2027-03-"
                    "08;Una;D\n2027-03-08;Ivo;;;;;;;N"),
              "03-01 Ivo D D . . . . . . . . . . . N; Una . N . . . . . D . . . . . .");
}

TEST_F(Sheets, OtherTablesInTheFileAreNotTheRoster) {
    EXPECT_EQ(start(workbookOf({sheetXml({"Name|d46447|d46448|d46449", "Ivo|D|N|", "Una||D|N"}),
                                sheetXml({"d46448|Founders Feast", "d46500|Spring Fair"})})),
              "03-01 Ivo D N .; Una . D N");
    QByteArray beside = "Date;Desk;;Our people";
    const QByteArrayList names{"Ivo", "Una", "Pia", "Tom", "Zoe"};
    for (int day = 0; day < 12; ++day)
        beside +=
            '\n' + QByteArray::number(day + 1) + " Mar 2027;" + names[day * 2 % 5] + ";;" + names.value(day);
    start(beside);
    EXPECT_EQ(last.duties, 12);
    EXPECT_EQ(start("Ivo;Una;Pia;Tom\nMon;1 Mar 2027;Ivo;BH\nTue;2 Mar 2027;Una;N\nWed;3 Mar "
                    "2027;Pia;WE\nThu;4 Mar 2027;Tom;N"),
              "03-01 Ivo BH . . .; Pia . . WE .; Tom . . . N; Una . N . .");
}

TEST_F(Sheets, APersonsOwnSheetIsNoKeyAndAFilterHidesNothing) {
    EXPECT_EQ(
        start(workbookOf(
            {sheetXml({"Name|d46447|d46448|d46449", "Ivo Lund|Q|R|", "Una Reyes||Q|R"}, "<filterColumn/>")
                 .replace("<row><c t='inlineStr'><is><t>Una", "<row hidden='1'><c t='inlineStr'><is><t>Una"),
             sheetXml({"Shift|d46447|d46448|d46449", "Q|OFF", "R|OFF"})})),
        "03-01 Ivo Lund Q R .; Una Reyes . Q R");
    EXPECT_EQ(start("Date;Person 1;Person 2;Special Day\n1 Mar 2027;Ivo;Una;No\n2 Mar 2027;Pia;Ivo;Yes"),
              "03-01 Ivo Duty Duty; Pia . Duty; Una Duty .");
}

TEST_F(Sheets, AMonthThatIsGivenHoldsAndAnotherTeamsSheetHasTheSameDays) {
    giveFirstMonth(inquiry, {2027, 4, 1});
    EXPECT_THAT(start("Name;Mon 1;Tue 2;Wed 3;Thu 4;Fri 5;Sat 6;Sun 7" + weekRows),
                testing::StartsWith("04-01 "));
    EXPECT_THAT(last.doubts.join(' ').toStdString(), HasSubstr("weekdays do not agree"));
    EXPECT_EQ(start(workbookOf({sheetXml({"Name|1|2|3|4|5|6|7", "Ivo Lund|D|N"}),
                                sheetXml({"Name|1|2|3|4|5|6|7", "Una Reyes||D|N"})})),
              "04-01 Ivo Lund D N . . . . .; Una Reyes . D N . . . .");
}

TEST_F(Sheets, AWeekdayMayHaveALineForEachOfItsShifts) {
    giveFirstMonth(inquiry, {2027, 3, 1});
    QByteArray sheet = "Day;Shift;Assigned";
    for (const QByteArray day : {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday"})
        sheet += '\n' + day + ";8AM - 2PM;Ivo Lund, Pia Holt\n" + day + ";2PM - 8PM;" +
                 (day == "Monday" ? "Tom Vale" : "Una Reyes");
    EXPECT_THAT(start(sheet), AllOf(HasSubstr("Pia Holt 8–14 8–14"), HasSubstr("Tom Vale 14–20 . .")));
}

TEST_F(Sheets, HiddenRowsAndColumnsAreLeftOutAndReported) {
    const QByteArray sheet = workbookOf(
        {"<worksheet><cols><col min='4' max='4' hidden='1'/></cols>" +
         sheetXml({"Name|d46445|d46446|d46447", "Ivo Lund|D|N|D", "Gone Now|D|D"})
             .mid(11)
             .replace("<row><c t='inlineStr'><is><t>Gone", "<row hidden='1'><c t='inlineStr'><is><t>Gone")});
    EXPECT_EQ(start(sheet), "02-27 Ivo Lund D N");
    EXPECT_THAT(notices(),
                AllOf(HasSubstr("line 3, which is hidden: “Gone Now"), HasSubstr("hidden columns D")));
    EXPECT_THAT(unread(), HasSubstr("1!A3: Gone Now"));
    inquiry.answer("hidden", "Are read too");
    EXPECT_EQ(start(sheet), "02-27 Gone Now D D .; Ivo Lund D N D");
}

TEST_F(Sheets, ATitleThatTheWeekdaysContradictIsAskedAbout) {
    const QByteArray sheet = "April 2027\nName;Mon 1;Tue 2;Wed 3;Thu 4;Fri 5;Sat 6;Sun 7" + weekRows;
    EXPECT_EQ(start(sheet), "asks weekdays  0");
    inquiry.answer("weekdays  0", inquiry.find("weekdays  0")->options.front());
    EXPECT_EQ(start(sheet), aWeek);
}

TEST_F(Sheets, WeekdaysOfOneLetterChooseTheYear) {
    const QStringList letters = QString("L M M J V S D").split(' ');
    const QDate first(QDate::currentDate().year() + 2, 3, 1);
    QString header = "Nombre";
    for (QDate date = first; date.day() <= 7; date = date.addDays(1))
        header += ';' + letters[date.dayOfWeek() - 1] + date.toString(" dd/MM");
    start(header.toUtf8() + weekRows);
    EXPECT_EQ(last.dates.first.dayOfWeek(), first.dayOfWeek());
    EXPECT_EQ(inquiry.openQuestions(), 0);
}

TEST_F(Sheets, MonthsWithoutDutiesAreSaidSo) {
    start("Name;2027-01-31;2027-02-01;2027-03-01;2027-04-01\nIvo Lund;D;;N");
    EXPECT_EQ(last.workplace.periods.back().first, QDate(2027, 4, 1));
    EXPECT_THAT(notices(),
                AllOf(HasSubstr("February 2027 has no duties"), HasSubstr("are empty, and are left out")));
}

TEST_F(Sheets, PointingMendsAReadingAndHoldsForTheNextSheet) {
    const QByteArray sheet =
        "Office;Badge;a;b;c\nNorth Gate;17;D;N;\nSouth Gate;23;;D;N\nEast Gate;spare;D;D;D";
    EXPECT_THAT(start(sheet), HasSubstr("No dates were found"));
    EXPECT_EQ(last.sheets.size(), 1);
    const Pointing pointing(&inquiry);
    pointing.point(Target::Dates, 1, 2);
    EXPECT_EQ(start(sheet), "asks start ");
    pointing.startOn({2027, 3, 29});
    EXPECT_THAT(start(sheet), HasSubstr("North Gate D N ."));
    pointing.point(Target::Names, 2, 1);
    pointing.leaveOut("spare");
    inquiry.answer("code n", "A day off");
    EXPECT_EQ(start(sheet), "03-29 17 D . .; 23 . D .");

    inquiry = {};
    EXPECT_EQ(start("Office;Badge;d;e;f\nNorth Gate;17;N;D;\nSouth Gate;23;D;;\nEast Gate;spare;D",
                    ImportKind::Roster),
              "04-01 17 . D .; 23 D . .");
    inquiry = {};
    EXPECT_EQ(start("Name;2027-04-10;2027-04-11\n17;D;\n23;;D", ImportKind::Roster), "04-10 17 D .; 23 . D");
}

TEST_F(Sheets, WhateverIsPointedAtIsANameThoughItMayBeAWord) {
    const QByteArray sheet =
        "Post;Guard;1 Mar 2027;2 Mar 2027\nNorth Gate;ab;D;N\nSouth Gate;cd;N;D\n\nD;June\nN;July";
    Pointing(&inquiry).point(Target::Names, 2, 1);
    EXPECT_EQ(start(sheet), "03-01 ab D N; cd N D");
    EXPECT_EQ(last.workplace.shifts[0].name, "Day");
}

TEST_F(Sheets, CodesAreOneTableWithGuessesMarked) {
    const QByteArray sheet = "Name;1 Mar 2027;2 Mar 2027;3 Mar 2027\nIvo Lund;Q;Q;N\nUna Reyes;8-12;Urlaub;Q";
    start(sheet);
    const auto facts = [&](const char* code) {
        return inquiry.find(QString("code ") + code)->code.value_or(CodeFacts{});
    };
    EXPECT_EQ(inquiry.openQuestions(), 0);
    EXPECT_EQ(facts("q").count, 3);
    EXPECT_TRUE(facts("q").isGuess && facts("q").hasGuessedTimes);
    EXPECT_TRUE(facts("n").isNight && facts("n").hasGuessedTimes && !facts("n").isGuess);
    EXPECT_FALSE(facts("08:00–12:00").hasGuessedTimes || facts("urlaub").isGuess);
    inquiry.answer("times q", "21:00–05:30");
    inquiry.answer("code n", "Q");
    EXPECT_EQ(start(sheet), "03-01 Ivo Lund Q Q Q; Una Reyes 8–12 AL Q");
    EXPECT_TRUE(facts("q").isNight && !facts("q").hasGuessedTimes);
    EXPECT_EQ(last.workplace.shifts.back().times.initial, (ShiftTimes{{21, 0}, {5, 30}}));
}

TEST_F(Sheets, AStaffListHasFootersHoursAsTimesAndAnyWesternNames) {
    start(weekHeader + weekRows);
    start(
        "Name;Hours\nIvo Lund;38:30\nJo\xE3o Sim\xF5"
        "es;20:00\n\nPrinted 15.03.2027\nPage 1 of 1",
        ImportKind::Staff);
    ASSERT_EQ(last.workplace.people.size(), 3);
    EXPECT_EQ(last.workplace.people[0].contract.on({2027, 3, 1}).target, Minutes{38 * 60 + 30});
    EXPECT_EQ(last.workplace.people[2].name, "João Simões");
    EXPECT_EQ(unread(), "A5: Printed 15.03.2027; A6: Page 1 of 1");
}

TEST_F(Sheets, TheOutsideCasesReadAsExpected) {
    const QDir cases(ROSTERFRONT_DATA "/../cases/sheets");
    if (!cases.exists()) GTEST_SKIP() << "no outside cases beside " ROSTERFRONT_DATA;
    giveFirstMonth(inquiry, {2027, 3, 1});
    for (const QFileInfo& file : cases.entryInfoList(QDir::Files)) {
        const QString expected = cases.filePath(file.baseName() + ".expected.csv");
        if (!QFile::exists(expected) || expected == file.filePath()) continue;
        SCOPED_TRACE(file.fileName().toStdString());
        ASSERT_THAT(start(contentOf(file.filePath())), testing::StartsWith("03-"));
        QStringList ignored;
        const Table right = readTables(expected, ignored).front();
        ASSERT_EQ(last.workplace.people.size(), right.rows.size() - 1);
        // What a shift is called may differ.
        QMap<QString, QString> ours{{"", ""}};
        for (const TableRow& row : std::span(right.rows).subspan(1)) {
            const auto person = std::ranges::find(last.workplace.people, row[0], &Person::name);
            ASSERT_NE(person, last.workplace.people.end()) << qPrintable(row[0]);
            for (int column = 1; column < right.rows[0].width(); ++column) {
                const QString cell =
                    cellOf(last.workplace, *person, QDate::fromString(right.rows[0][column], Qt::ISODate));
                ASSERT_EQ(cell, ours.value(row[column], cell)) << qPrintable(row[0]) << ' ' << column;
                ours[row[column]] = cell;
            }
        }
        EXPECT_EQ(QSet<QString>(ours.begin(), ours.end()).size(), ours.size());
    }
}

}  // namespace
}  // namespace rosterfront
