#include "files/layout/pointing.h"
#include "files/sheet_fixture.h"

namespace rosterfront {
namespace {

/// Rosters with names in their cells, as they are typed over the months.
class KeptNames : public SheetFixture {
protected:
    std::string doubts() const { return last.doubts.join('\n').toStdString(); }
    std::string people() const {
        QStringList names;
        for (const Person& person : last.workplace.people) names << person.name;
        names.sort();
        return names.join('|').toStdString();
    }

    const QByteArray dates = ";1.3.27;2.3.27;3.3.27;4.3.27\n";
};

TEST_F(KeptNames, SignsBetweenNamesMayChangeFromCellToCell) {
    start(dates + "Day;Ivo / Una;Lund, Eli;Pia/;Ivo /Pia\nNight;Pia,Ivo;Lund, Eli,una;Ivo -> Una;Pia / Una");
    EXPECT_EQ(people(), "Ivo|Lund, Eli|Pia|Una");
}

TEST_F(KeptNames, ARemarkIsNoPartOfANameAndMaySayThatSomeoneIsAway) {
    EXPECT_EQ(start(dates + "Day;Ivo;Una pm;Ivo (sick);Una 1430\nNight;Una;Ivo;Una-off;Ivo"),
              "03-01 Ivo D N SL N; Una N D . D");
}

TEST_F(KeptNames, TelephoneNumbersAreDroppedUnlessTheyTellPeopleApart) {
    start(dates + "Day;林一13900000001;周二13900000001;林一13900000002;吴三 13900000003");
    EXPECT_EQ(people(), "吴三|周二|林一");
    start(dates + "Day;Agent 100000001;Agent 100000002;Agent 100000003;Agent 100000001");
    EXPECT_EQ(last.workplace.people.size(), 3);
}

TEST_F(KeptNames, AnArrowRepeatsTheDayBefore) {
    EXPECT_EQ(start(dates + "Day;Ivo;→;→;Una\nNight;Una;〃;Pia;→"),
              "03-01 Ivo D D D .; Pia . . N N; Una N N . D");
}

TEST_F(KeptNames, DotsMakeNoOtherPersonAndASlipIsOffered) {
    const QByteArray sheet =
        dates + "Day;Lund I.V.;Lund I. V;Lund I.V.;Lund I.V.\nNight;Marianne;Marianne;Marainne;Marianne";
    start(sheet);
    EXPECT_EQ(people(), "Lund I.V.|Marainne|Marianne");
    EXPECT_THAT(doubts(), HasSubstr("other spellings of someone's name: “Marainne”"));
    inquiry.answer("person Marainne", "Marianne");
    EXPECT_EQ(start(sheet), "03-01 Lund I.V. D D D D; Marianne N N N N");
    EXPECT_EQ(doubts(), "");
    inquiry = {};
    start(QByteArray(sheet).replace(".3.", ".4.").replace("I. V", "I.V."), ImportKind::Roster);
    EXPECT_EQ(people(), "Lund I.V.|Marianne");
}

TEST_F(KeptNames, PeopleWhoWorkOnOneDayAreNotOffered) {
    start(dates + "Day;Kristin;Kristin;Kristin;Kristin\nNight;Kristina;Ivo;Ivo;Ivo");
    EXPECT_FALSE(inquiry.find("person Kristina"));
}

TEST_F(KeptNames, AColumnOfBlocksHasNoPeople) {
    EXPECT_EQ(start("Block;Date;Day;Night\nB1;1.3.27;Ivo;Una\nB1;2.3.27;Pia;Ivo\nB2;3.3.27;Una;Eli\nB2;4.3."
                    "27;Eli;Pia"),
              "03-01 Eli . . N D; Ivo D N . .; Pia . D . N; Una N . D .");
}

TEST_F(KeptNames, RanksAreNoPeopleAndADayMayGoOnInTheNextRow) {
    EXPECT_EQ(start(";Day;Day;Night;Night\nDate;Rank;Name;Rank;Name\n1.3.27;Major;Ivo;Private;Una\n"
                    "2.3.27;Major;Pia;Private;Eli\n;Major;Ivo\n3.3.27;Major;Pia;Private;Una\n"
                    "4.3.27;Major;Ivo;Private;Eli\n5.3.27;Major;Pia;Private;Una"),
              "03-01 Eli . N . N .; Ivo D D . D .; Pia . D D . D; Una N . N . N");
}

TEST_F(KeptNames, ACalendarOfWorkingDaysHasItsWeekdaysOnce) {
    EXPECT_EQ(
        start("March 2027\n;Monday;Tuesday;Wednesday;Thursday;Friday\n;1;2;3;4;5\nDay;Ivo;Una;Ivo;Una;Ivo\n"
              ";8;9 (Fair);10;11;12\nDay;Una;Una;Ivo;Ivo;Una"),
        "03-01 Ivo D . D . D . . . . D D .; Una . D . D . . . D D . . D");
}

TEST_F(KeptNames, ASunOnlyOnSundaysIsNobodyAndAMonthNoShift) {
    QByteArray days = "2027\nMarch";
    QByteArray names = "\nMarch";
    for (int day = 1; day <= 31; ++day) {
        days += ';' + QByteArray::number(day);
        names += day % 7 == 0 ? ";Sun" : day % 2 == 0 ? ";Ivo" : ";Una";
    }
    EXPECT_THAT(start(days + names), HasSubstr("03-01 Ivo . Duty . Duty . Duty . Duty"));
    EXPECT_EQ(people(), "Ivo|Una");
}

TEST_F(KeptNames, WhatIsWorkedOnEveryDayIsAShift) {
    QByteArray sheet = "Date;Old Mill;North Dock\n";
    const QByteArrayList names{"Ivo Lund", "Una Reyes", "Pia Holm"};
    for (int day = 1; day <= 21; ++day)
        sheet += QByteArray::number(day) + ".3.27;" + names[day % 3] + ';' + names[(day + 1) % 3] + '\n';
    start(sheet);
    EXPECT_EQ(people(), "Ivo Lund|Pia Holm|Una Reyes");
    EXPECT_THAT(doubts(), testing::Not(HasSubstr("nearly as well")));
}

TEST_F(KeptNames, HebrewWeekdaysAndTimesFromRightToLeft) {
    start(
        ";א' 7/3/2027;;ב' 8/3/2027;;ג' 9/3/2027\nשער בוקר;נועה לוי;;דן כהן;;נועה לוי\nשער בוקר;15:00;07:00");
    ASSERT_EQ(last.workplace.shifts.size(), 1);
    EXPECT_EQ(last.dates.first, QDate(2027, 3, 7));
    EXPECT_EQ(last.duties, 3);
    EXPECT_EQ(last.workplace.shifts.front().times.initial.start, QTime(7, 0));
}

TEST_F(KeptNames, AWeekMayRunFromOneHourToAnother) {
    EXPECT_EQ(start("2027\nWeek;Night\n15.03 9:00 - 22.03 9:00;Ivo Lund\n22.03 9:00 - 29.03 9:00;Una Reyes"),
              "03-15 Ivo Lund N N N N N N N . . . . . . .; Una Reyes . . . . . . . N N N N N N N");
}

TEST_F(KeptNames, ATableForEachDayMayListSeveralPeople) {
    EXPECT_EQ(start("1.3.27;;2.3.27;\nDay;Ivo / Una;Day;Pia\nNight;Pia;Night;Una / Ivo"),
              "03-01 Ivo D N; Pia N D; Una D N");
}

TEST_F(KeptNames, ARankMayHaveAFigureAndAColumnOfWeekdaysHasNoPeople) {
    EXPECT_EQ(start("Data;Dia;Militar\n1.3.27;SEGUNDA-FEIRA;3S SGT LUND\n2.3.27;TERÇA-FEIRA;2S SGT REYES\n"
                    "3.3.27;QUARTA-FEIRA;3S SGT LUND"),
              "03-01 2S SGT REYES . Duty .; 3S SGT LUND Duty . Duty");
}

TEST_F(KeptNames, ARareLongTextAmongNamesIsDoubted) {
    QByteArray sheet = "Date;Day\n1.3.27;Summer Garden Party\n";
    for (int day = 2; day <= 31; ++day)
        sheet += QByteArray::number(day) + ".3.27;" +
                 QByteArrayList{"Ivo", "Una", "Pia", "Eli", "Tom"}[day % 5] + '\n';
    start(sheet);
    EXPECT_THAT(doubts(), HasSubstr("do not look like names: “Summer Garden Party”."));
}

TEST_F(KeptNames, NumberedShiftsFollowEachOtherAndTypedTimesEndAGuess) {
    inquiry.answer(keys::timesOf("Desk"), "9:00-15:00");
    start(dates + "1st Shift;Ivo;Una\n2nd Shift;Una;Pia\n3rd Shift;Pia;Ivo\nDesk;;;Ivo;Una");
    QList<int> starts;
    for (const ShiftType& shift : last.workplace.shifts) starts << shift.times.initial.start.hour();
    EXPECT_EQ(starts, QList({6, 9, 14, 22}));
    EXPECT_FALSE(
        inquiry.find(keys::kindOf("Desk"))->code.value_or(CodeFacts{.code = {}, .isGuess = true}).isGuess);
}

TEST_F(KeptNames, AWordForLeaveMayStandBeforeOrAfterAName) {
    EXPECT_EQ(start(dates + "Day;Ivo;Una - Sick;Vacation: Ivo;una sick\nNight;Una;Ivo;Una;Ivo"),
              "03-01 Ivo D N AL N; Una N SL N SL");
}

TEST_F(KeptNames, OneMistypedNameDoesNotJoinThoseOfACell) {
    start(dates +
          "Day;Ivo / Una;Pia / Eli;Ivo / Pia;Una / Eli\nNight;Pia,Eli;Ivo,Una;Una,Eli;Ivoo,Pia\n"
          "Late;Tom / Zoe;Zoe / Tom");
    EXPECT_EQ(people(), "Eli|Ivo|Ivoo|Pia|Tom|Una|Zoe");
}

TEST_F(KeptNames, TheStartOfANameIsOffered) {
    start(dates + "Day;Alexandra;Alexandra;Alex;Alex\nNight;Ivo;Una;Ivo;Una");
    ASSERT_TRUE(inquiry.find("person Alex"));
    EXPECT_EQ(inquiry.find("person Alex")->options.back(), "Alexandra");
}

TEST_F(KeptNames, TheOwnerSaysWhatATextIsAndTheNextSheetKeepsIt) {
    const QByteArray rows = "Day;Bill;Bill / Una;William;Billie\nNight;Bill Reyes;Party;Una;Una";
    Pointing(&inquiry).readAs("Bill", "William");
    Pointing(&inquiry).readAs("Party", "");
    EXPECT_EQ(start(dates + rows), "03-01 Bill Reyes N . . .; Billie . . . D; Una . D N N; William D D D .");
    EXPECT_THAT(notices(), HasSubstr("“Bill” is read as “William”: 2."));
    EXPECT_EQ(last.sheets.front().rows[1][2], "William / Una");
    inquiry = {};
    start(QByteArray(dates).replace(".3.", ".4.") + rows, ImportKind::Roster);
    EXPECT_EQ(people(), "Bill Reyes|Billie|Una|William");
}

TEST_F(KeptNames, AFigureIsReplacedOnlyAsAWholeCell) {
    Pointing(&inquiry).readAs("1", "\\1 D");
    start(dates + "Ivo Lund;1;N;N\nUna Reyes;N;1");
    EXPECT_EQ(last.sheets.front().rows[1][1], "\\1 D");
    EXPECT_EQ(last.dates.first, QDate(2027, 3, 1));
}

TEST_F(KeptNames, ACellWithSeveralLinesCanBeSaidToBeNobody) {
    Pointing(&inquiry).leaveOut("Open Day All Welcome");
    start(dates + "Day;Ivo;Una;\"Open Day\nAll Welcome\";Ivo\nNight;Una;Ivo;Ivo;Una");
    EXPECT_EQ(people(), "Ivo|Una");
}

TEST_F(KeptNames, AnyWordsMayStandUnderADateAndALegendIsNoShift) {
    EXPECT_EQ(start("2027\n;\"13.03\nMarket\";\"14.03\nQuiet\";\"15.03\nQuiet\"\nDay;Ivo;Una;Ivo\nNight;Una;"
                    "Ivo;Una\n\n"
                    "Legend:;Ivo;Una"),
              "03-13 Ivo D N D; Una N D N");
}

TEST_F(KeptNames, AFewNamesOffToTheSideAreShownAsNotRead) {
    EXPECT_EQ(start("Date;Day\n1.3.27;Ivo;;;Una\n2.3.27;Una\n3.3.27;Ivo\n4.3.27;Una\n5.3.27;Ivo"),
              "03-01 Ivo D . D . D; Una . D . D .");
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("5 of 6"));
}

}  // namespace
}  // namespace rosterfront
