#include <QDir>

#include "files/export/roster_writer.h"
#include "files/input/open_input.h"
#include "files/input/roster_reader.h"
#include "files/scratch_folder.h"
#include "files/tables/archive_reader.h"
#include "files/tables/date_cells.h"
#include "files/tables/table_reader.h"
#include "files/workbook_maker.h"
#include "workplace/edits.h"
#include "workplace/presets.h"

namespace rosterfront {
namespace {

/// From Thursday 4 to Wednesday 10 March 2027, Ada works "DDN...D" and Jo "N.DD..N".
class Layouts : public ScratchFolder {
protected:
    std::string read(const QByteArray& bytes) {
        try {
            const PeriodProblem period = periodProblem(workplace, 0);
            const RosterFile file = readRoster(write("roster", bytes), workplace, period, notices);
            std::string cells = file.secondShifts.empty() ? "" : "twice ";
            for (Shift shift : file.roster.cells()) cells += ".DN"[shift];
            return cells;
        } catch (const InputError& error) {
            return error.what();
        }
    }

    /// With a header made of `spell` for each day.
    static QByteArray across(const std::function<QString(QDate)>& spell) {
        QString header = "Name";
        for (int day = 4; day <= 10; ++day) header += ';' + spell({2027, 3, day});
        return header.toUtf8() + "\nAda;D;D;N;;;;D\nMüller, Jo;N;;D;D;;;N\n";
    }

    const std::string right = "DDN...DN.DD..N";
    Workplace workplace{.shifts = dayAndNightShifts(),
                        .people = {{PersonId{1}, "Ada"}, {PersonId{2}, "Müller, Jo"}},
                        .periods = {{{2027, 3, 4}, 7}}};
    QStringList notices;
};

TEST_F(Layouts, DatesAcrossInAnySpelling) {
    for (const char* language : {"en_GB", "de", "es", "zh"})
        for (const QString format : {"d", "dd.", "ddd d", "d ddd", "dddd dd", "d.M.", "ddd dd/MM", "M/d",
                                     "ddd, M/d/yy", "d MMM", "MMM d", "M月d日", "d日 ddd", "yyyy年M月d日",
                                     "d-MMM-yy", "yyyy-MM-dd 00:00:00", "dddd, d MMMM yyyy"})
            EXPECT_EQ(read(across([&](QDate date) { return QLocale(language).toString(date, format); })),
                      right)
                << language << ' ' << qPrintable(format);
    for (QDate epoch : {QDate(1899, 12, 30), QDate(1904, 1, 1)})
        EXPECT_EQ(read(across([&](QDate date) { return QString::number(epoch.daysTo(date)); })), right);
}

TEST_F(Layouts, ATitleGivesTheMonthAndYear) {
    const QByteArray days = across([](QDate date) { return QString::number(date.day()); });
    for (const char* title : {"Ward 3 - March 2027", "Dienstplan;März;2027", "marzo de 2027", "2027年3月排班",
                              "03/2027", "MIESIĄC MARZEC | ROK 2027"})
        EXPECT_EQ(read(title + ('\n' + days)), right) << title;
    EXPECT_THAT(read("April 2027\n" + days), HasSubstr("2027-03-04 is missing"));
    EXPECT_THAT(read("March 2026\n" + days), HasSubstr("2027-03-04 is missing"));
}

TEST_F(Layouts, TheDayOfPrintingIsNotTheMonth) {
    const QByteArray days = across([](QDate date) { return QString::number(date.day()); });
    for (const QByteArray stamp :
         {"Stand: 15.02.2027", "Printed on 15 February 2027", "as of Feb 15, 2027", "15.02.2027",
          "Impreso el 15 de febrero de 2027", "打印日期:2027年2月15日", "2026-12-15"}) {
        for (const QByteArray& title :
             QByteArrayList{"März 2027\n" + stamp, stamp + "\nMärz 2027", stamp + ";März 2027"})
            EXPECT_EQ(read(title + '\n' + days), right) << title.toStdString();
    }
    EXPECT_EQ(read("Stand: 15.02.2027\n" + days), right);
    EXPECT_EQ(read("04/03/2027 - 10/03/2027\n" + days), right);
    EXPECT_THAT(read("April 2027\nStand: 15.03.2027\n" + days),
                HasSubstr("read as 2027-04-04 to 2027-04-10"));
    for (const QByteArray title :
         {"Roster 4.4.2027", "March 2027\nWeek of 4 April 2027", "March 2027\n4.4.2027 - 10.4.2027"})
        EXPECT_THAT(read(title + '\n' + days), HasSubstr("read as 2027-04-04")) << title.toStdString();
}

TEST_F(Layouts, SheetsWithoutAYearGoOnFromEachOther) {
    workplace.periods = {monthAround({2027, 4, 1})};
    QByteArrayList sheets;
    for (const QDate first : {QDate(2027, 2, 1), QDate(2027, 3, 1), QDate(2027, 4, 1)}) {
        QString header = "Name";
        for (int day = 1; day <= first.daysInMonth(); ++day) header += '|' + QString::number(day);
        sheets << sheetXml({QLocale::c().monthName(first.month()), header, "Ada|D", "Müller, Jo|N"});
    }
    EXPECT_EQ(
        readHistory(write("history", workbookOf(sheets)), workplace, workplace.periods[0], notices).days,
        28 + 31);
}

TEST_F(Layouts, AShiftThatNobodyHasIsNotGivenToThePersonAbove) {
    EXPECT_EQ(read("Name,Date,Shift\nAda,4.3.2027,D\n,5.3.2027,D\n,6.3.2027,N\nAda,7.3.2027,N"),
              "D..N..........");
    EXPECT_THAT(notices.join('\n').toStdString(), HasSubstr("line 3, column Name: This line names nobody"));
}

TEST_F(Layouts, EveryLayoutGivesTheSameRoster) {
    const QByteArrayList forms{
        // Two-row header, numbered rows, a count row, totals and a legend.
        "March "
        "2027\nNr;Name;Thu;Fri;Sat;Sun;Mon;Tue;Wed;Hours\n;;4;5;6;7;8;9;10;\n1;Ada;D;D;N;-;-;-;D;48\n\n2;Jo "
        "Müller;n;off;d;d;;;n;48\n"
        ";On duty;2;1;2;1;0;0;2\nD = Day 7-19",
        "Vorname;Nachname;4.3.;5.3.;6.3.;7.3.;8.3.;9.3.;10.3.\n;;Do;Fr;Sa;So;Mo;Di;Mi\nAda;;Tag;Tag;Nacht;"
        "frei;;;Tag\nJo;Müller;19-7;;07:00-19:00;D;;;N",
        // Stacked, with the people in another order.
        "Name;4/3/2027;5/3/2027;6/3/2027;7/3/2027;8/3/2027\nAda;D;D;N\nMüller, "
        "Jo;N;;D;D\n\nName;9/3/2027;10/3/2027\nMüller, Jo;;N\nAda;;D",
        // People across.
        "Plan\nTag;Datum;Ada;Müller, "
        "Jo;Summe\nDo;4.3.27;D;N;2\nFr;5.3.27;D;;1\nSa;6.3.27;N;D;2\nSo;7.3.27;;D;1\nSumme;;3;3;6\n"
        "Tag;Datum;Müller, Jo;Ada;Summe\nMo;8.3.27;;;0\nDi;9.3.27;;;0\nMi;10.3.27;N;D;2",
        // Names in the cells, dates down and across.
        "Date,Day,Night\n3/4/27,Ada,\"Müller, Jo\"\n3/5/27,Ada,\n3/6/27,\"Müller, Jo\",Ada\n3/7/27,Jo "
        "Müller,-\n3/8/27,,\n3/9/27,,\n3/10/27,Ada,\"Müller, Jo\"",
        "Shift;4 Mar;5 Mar;6 Mar;7 Mar;8 Mar;9 Mar;10 Mar\nDay;Ada;Ada;Müller, Jo;;;;Ada\n;;;;Müller, "
        "Jo\nNight;Müller, Jo;;Ada;;;;Müller, Jo",
        "Date;Day 1;Day 2;Night 1;Night 2\n4.3.27;Ada;;Jo Müller\n5.3.27;;Ada\n6.3.27;Jo "
        "Müller;;;Ada\n7.3.27;Jo Müller\n8.3.27\n9.3.27\n10.3.27;Ada;;Jo Müller",
        // One duty a row, grouped by person and by date, and beside another date.
        "Name;Date;Shift\nAda;4.3.27;D\n;5.3.27;D\n;6.3.27;N\n;10.3.27;D\nTotal;;4\nJo "
        "Müller\n;4.3.27;N\n;6.3.27;D\n;7.3.27;D\n;10.3.27;N\nTotal;;4",
        "Date;Name;Shift\n4.3.27;Ada;D\n;Jo Müller;N\n5.3.27;Ada;D\n6.3.27;Ada;N\n;Jo Müller;D\n7.3.27;Jo "
        "Müller;D\n10.3.27;Ada;D\n;Jo Müller;N",
        "Date created;Name;Shift date;Shift\n1.2.27;Ada;4.3.27 - "
        "5.3.27;D\n1.2.27;Ada;6.3.27;N\n1.2.27;Ada;10.3.27;D\n2.2.27;Jo Müller;4.3.27;N\n2.2.27;Jo "
        "Müller;6.3.27 - 7.3.27;D\n2.2.27;Jo Müller;10.3.27;N",
        // The dates last, near and far.
        "Night;Day;Date\nJo Müller;Ada;4.3.27\n;Ada;5.3.27\nAda;Jo Müller;6.3.27\n;Jo "
        "Müller;7.3.27\n;;8.3.27\n;;9.3.27\nJo Müller;Ada;10.3.27",
        "Ada;Jo "
        "Müller;;;;;;;;Date\nD;N;;;;;;;;4.3.27\nD;;;;;;;;;5.3.27\nN;D;;;;;;;;6.3.27\n;D;;;;;;;;7.3.27\n;;;;;;"
        ";;;8.3.27\n;;;;;;;;;9.3.27\nD;N;;;;;;;;10.3.27",
        // One duty a row, by code and by times.
        "姓名;日期;班次\nAda;2027/3/10;D\nAda;2027/3/4 - 2027/3/5;白班\nAda;2027/3/6;N\nMüller, "
        "Jo;2027/3/4;N\nMüller, Jo;2027/3/6;D\nMüller, Jo;2027/3/7;D\nMüller, Jo;2027/3/10;N",
        "Employee;Start;End\nAda;2027-03-04 07:00;2027-03-04 19:00\nAda;2027-03-05 07:00;2027-03-05 "
        "19:00\nAda;2027-03-06 19:00;2027-03-07 07:00\n"
        "Ada;2027-03-10 07:00;2027-03-10 19:00\nMüller, Jo;2027-03-04 19:00;2027-03-05 07:00\nMüller, "
        "Jo;2027-03-06 07:00;2027-03-06 19:00\n"
        "Müller, Jo;2027-03-07 07:00;2027-03-07 19:00\nMüller, Jo;2027-03-10 19:00;2027-03-11 07:00"};
    for (const QByteArray& form : forms) EXPECT_EQ(read(form), right) << form.toStdString();
}

TEST_F(Layouts, ACellMayListSeveralPeople) {
    workplace.periods = {{{2027, 3, 14}, 2}};
    for (const QByteArray both :
         {"Ada; Müller, Jo", "Müller, Jo, Ada", "Ada\nMüller, Jo", "Ada / Jo Müller", "Ada、Müller, Jo"})
        EXPECT_EQ(read("Date\tDay\tNight\n14.3.2027\t\"" + both + "\"\t\n15.3.2027\t\tAda"), "DND.")
            << both.toStdString();
}

TEST_F(Layouts, AFormsSpareDaysAreSkippedUnlessTheyHaveDuties) {
    workplace.periods = {{{2027, 2, 27}, 2}};
    const QByteArray header = "February 2027\nName,23,24,25,26,27,28,29,30,31\n";
    EXPECT_EQ(read(header + "Ada,,,,,D,N"), "DN..");
    EXPECT_THAT(read(header + "Ada,,,,,D,N,N"), HasSubstr("“29” is impossible"));
    EXPECT_EQ(read("March 2027\nName,27,28,1,2,3,4,5\nAda,D,N,D"), "DN..");
}

TEST_F(Layouts, WorkbooksOfBothEpochsWithMergedCellsAndALegend) {
    for (const bool from1904 : {false, true}) {
        QString header = "Name";
        for (int day = 0; day < 7; ++day) header += "|d" + QString::number((from1904 ? 44988 : 46450) + day);
        const QByteArray roster = sheetXml(
            {"Ward 3", header, "Ada|D||N|U|||<c t='str'><f>B3</f><v>D</v></c>", "Müller, Jo|N||D|D|||N"},
            "<mergeCells><mergeCell ref='A1:H1'/><mergeCell ref='B3:C3'/></mergeCells>");
        EXPECT_EQ(read(workbookOf({sheetXml({"Read me"}), roster,
                                   sheetXml({"Tag|D|7|19|ja", "Nacht|N|19|7|ja", "Fortbildung|U|0|24|nein"})},
                                  from1904)),
                  right);
    }
    EXPECT_THAT(notices.join('\n').toStdString(),
                AllOf(HasSubstr("sheet “1”: skipped"), HasSubstr("“U” is “Fortbildung”")));
}

TEST_F(Layouts, ADemandTableMayRunAcrossBeLongOrBeAWorkbook) {
    const QByteArrayList forms{
        "Date,People needed,\n,Day,Night\n2027-03-04,3,1\n2027-03-05,4,2\n2027-03-06,5,0",
        "March 2027\nShift,Thu 4,Fri 5,Sat 6,Total\nDay,3,4,5,12\nNight,1,2,0,3",
        "Date,Shift,Required\n4.3.2027,Day,3\n4.3.2027,Night,1\n5.3.2027,night,2\n5.3.2027,Day,4\n6.3.2027,"
        "Day,5\n6.3.2027,Night,0",
        "Date,Expected "
        "calls,Day,Night,Hours\n2027-03-04,310,3,1,48\n2027-03-05,420,4,2,72\n2027-03-06,390,5,0,60",
        "Bedarf 2027\nDatum;Tag;Nacht\n4.3.;3;1\n5.3.;4;2\n6.3.;5;0",
        workbookOf(
            {sheetXml({"Notes"}), sheetXml({"Date|Day|Night", "d46450|3|1", "d46451|4|2", "d46452|5|0"})})};
    const Demand plain =
        openInput(write("plain.csv", "Date,Day,Night\n2027-03-04,3,1\n2027-03-05,4,2\n2027-03-06,5,0"))
            .workplace.demand;
    for (const QByteArray& form : forms)
        EXPECT_EQ(refusalOf([&] { EXPECT_TRUE(openInput(write("demand", form)).workplace.demand == plain); }),
                  "nothing was refused")
            << form.toStdString();
    EXPECT_THAT(refusalOf([&] { openInput(write("demand", "Date,Day\n4 March,1\n5 March,1")); }),
                HasSubstr("has no year"));
    EXPECT_THAT(refusalOf([&] {
                    openInput(write("demand", "Shift,2027-03-04,2027-03-05,2027-03-06\nDay,3,many,5"));
                }),
                HasSubstr("column 3, row Day: The demand “many”"));
}

TEST_F(Layouts, WhatPassesALimitOrIsDamagedIsRefusedWithTheCause) {
    QByteArray manyDates = "Name,Date,Shift";
    for (int day = 0; day <= mostDateTexts; ++day)
        manyDates += "\nAda," + QDate(2027, 3, 4).addDays(day).toString(Qt::ISODate).toLatin1() + ",D";
    const std::vector<std::pair<QByteArray, std::string>> cases{
        {manyDates, "more than 50000 dates"},
        {QByteArray("a\n").repeated(mostTableRows + 1), "more than 500000 rows"},
        {QByteArray(",").repeated(mostTableColumns) + "a", "more than 16384 columns"},
        {QByteArray("a").repeated(mostCellLength + 1), "more than 32767 characters"},
        {workbookOf({QByteArray(mostUnpackedBytes + 1, ' ')}), "unpacks to more than 64 MB"},
        {workbookOf({"<!DOCTYPE a [<!ENTITY b 'c'>]>" + sheetXml({"a"})}), "damaged"},
        {workbookOf({sheetXml({"<c t='s'><v>7</v></c>"})}), "a cell's text is missing"},
        {workbookOf({sheetXml({"a"})}).chopped(30), "damaged or cut short"},
        {workbookOf({sheetXml({"Name|d46450|d46451", "Ada|<c><f>A1</f></c>|D"})}),
         "“=A1” has no stored result"},
        {zipOf({{"a.xml", "<a/>"}}), "no XLSX or ODS workbook"},
        {"\xD0\xCF\x11\xE0", "no workbook, or it is damaged"},
        {"Name,Date,Shift\nAda,2027-03-04,D\nAda,2047-03-04,D", "more than 3660 days"}};
    for (const auto& [bytes, message] : cases) EXPECT_THAT(read(bytes), HasSubstr(message));
}

TEST_F(Layouts, TheOutsideFebruariesAllHoldTheSameRoster) {
    const QDir sheets(ROSTERFRONT_DATA "/sheets");
    if (!sheets.exists()) GTEST_SKIP() << "no outside data in " ROSTERFRONT_DATA;
    workplace.periods = {monthAround({2027, 2, 1})};
    workplace.people.clear();
    const Tables tables = readTables(sheets.filePath("feb-clean.csv"), notices);
    for (const TableRow& row : tables.front().rows)
        if (row.line > 1) workplace.people.push_back({freshPersonId(workplace), row[0]});
    const std::string clean = read(contentOf(sheets.filePath("feb-clean.csv")));
    EXPECT_THAT(clean, testing::StartsWith("DDNN...DD"));
    for (const QFileInfo& file : sheets.entryInfoList({"feb-*"}))
        EXPECT_EQ(read(contentOf(file.filePath())), clean) << qPrintable(file.fileName());
}

}  // namespace
}  // namespace rosterfront
