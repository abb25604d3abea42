#include <QDir>

#include "files/import/importer.h"
#include "files/scratch_folder.h"
#include "files/tables/text_file.h"
#include "workplace/assignments.h"
#include "workplace/edits.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

class Import : public ScratchFolder {
protected:
    Import() {
        base.shifts = dayAndNightShifts();
        base.people = {{PersonId{1}, "Ada"}, {PersonId{2}, "Jo Li"}};
    }

    Workplace import(ImportKind kind, const QByteArray& bytes) {
        last = importInto(base, kind, {"file.csv", bytes}, march(1), inquiry);
        return last.workplace;
    }
    static QDate march(int day) { return {2027, 3, day}; }

    /// Answers the only open question with the option that has this text in it.
    void answer(const QString& part) {
        ASSERT_EQ(inquiry.openQuestions(), 1);
        const Question open = *std::ranges::find_if(
            inquiry.questions(), [](const Question& question) { return !question.answer; });
        ASSERT_EQ(open.options.filter(part).size(), 1) << qPrintable(open.options.join('|'));
        inquiry.answer(open.key, open.options.filter(part).front());
    }

    static std::string codesOf(const Workplace& workplace, const Period& period, int person, int days) {
        std::string codes;
        for (Assignment shift : std::span(period.roster.value().at(PersonId{person})).first(days))
            codes += shift == noShift ? "." : codeOf(workplace, shift).toStdString();
        return codes;
    }

    Workplace base = newWorkplace("Desk", march(1));
    Inquiry inquiry;
    Imported last;
    const QDir outside{ROSTERFRONT_DATA};
};

TEST_F(Import, ARosterFillsItsMonthsAndTakesACorrectionOfAnUnknownCode) {
    const QByteArray file = "Name,2027-02-28,2027-03-01,2027-03-02,2027-03-03\nAda,N,AL,Q,D\nBo,,D,,";
    inquiry.answer("code q", "N: Night");
    const Workplace result = import(ImportKind::Roster, file);
    EXPECT_EQ(inquiry.openQuestions(), 0);
    ASSERT_EQ(result.periods.size(), 2);
    EXPECT_EQ(result.periods[0].roster.value().at(PersonId{1}).back(), ShiftId{2});
    EXPECT_EQ(codesOf(result, result.periods[1], 1, 4), ".ND.");
    EXPECT_EQ(result.people[0].absences.at(march(1)), AbsenceKindId{1});
    EXPECT_EQ(result.people.back().name, "Bo");
}

TEST_F(Import, TwoShiftsOnOneDateAskWhichToKeep) {
    const QByteArray file = "Name,2027-03-01,2027-03-02\nAda,D,D\nAda,N,";
    import(ImportKind::Roster, file);
    answer("N");
    const Workplace result = import(ImportKind::Roster, file);
    EXPECT_EQ(codesOf(result, result.periods[0], 1, 2), "ND");
}

TEST_F(Import, WhatNothingSettlesIsAsked) {
    const QByteArray oneDate = "Name,Date\nAda,03/04/2027";
    import(ImportKind::Leave, oneDate);
    answer("April");
    EXPECT_TRUE(import(ImportKind::Leave, oneDate).people[0].absences.contains({2027, 4, 3}));

    const QByteArray thousands = "Date;Day\n2027-03-01;1,250";
    import(ImportKind::Demand, thousands);
    answer("comma");
    EXPECT_EQ(demandOn(import(ImportKind::Demand, thousands), march(1)).at(ShiftId{1}).people, 1.25);

    const QByteArray noPeriod = "Name,1,2,3,4,5,6,7\nAda,D";
    import(ImportKind::Roster, noPeriod);
    answer("May 2027");
    EXPECT_EQ(import(ImportKind::Roster, noPeriod).periods.back().first, QDate(2027, 5, 1));
}

TEST_F(Import, StaffAreAddedOrBroughtUpToDate) {
    const Workplace result = import(ImportKind::Staff,
                                    "Name;Qualifikation;Wochenstunden;Eintritt;Telefon\nLi, Jo;Senior, "
                                    "ICU;30;;1\nBo;senior;37,5 h;15.03.2027;2");
    ASSERT_EQ(result.people.size(), 3);
    EXPECT_EQ(result.skills.size(), 2);
    EXPECT_EQ(result.people[1].contract.on(march(1)).target, std::chrono::hours{30});
    EXPECT_EQ(result.people[1].contract.initial.target, std::nullopt);
    EXPECT_THAT(result.people[2].skills, ElementsAre(SkillId{1}));
    EXPECT_EQ(result.people[2].employed.first, march(15));
    EXPECT_THAT(last.notices.join(' ').toStdString(), HasSubstr("Telefon"));
}

TEST_F(Import, OneAccentIsTakenForWesternWindows) {
    const Workplace result = import(ImportKind::Staff, "Name,Skills\nZo\xeb New,Senior\n");
    EXPECT_EQ(result.people.back().name, "Zoë New");
}

TEST_F(Import, LeaveComesAsDaysRangesOrAGrid) {
    const std::map<QDate, AbsenceKindId> right{
        {march(15), AbsenceKindId{1}}, {march(16), AbsenceKindId{1}}, {march(17), AbsenceKindId{1}}};
    for (const QByteArray file :
         {"Name,From,To,Type,Status\nAda,15/03/2027,17/03/2027,Holiday,ok\nAda,20/03/2027,,Holiday,Rejected",
          "Mitarbeiter;Datum;Art\nada;15.-17.03.2027;Urlaub", "Name;Dates\nAda;March 15-17, 2027",
          "Name;Dates\nAda;15-17 March", "To;From;Name\n2027-03-17;2027-03-15;Ada",
          "Nombre;Desde;Hasta;Motivo\nAda;15 de marzo;17 de marzo;vacaciones",
          "姓名,日期,假别\nAda,2027年3月15日至17日,年假",
          "Name,Date\nAda,2027-03-15; 2027-03-16 to 2027-03-17",
          "March 2027\nName,12,13,14,15,16,17,18\nAda,D,,,x,AL,U,-"}) {
        EXPECT_EQ(refusalOf([&] {
                      EXPECT_TRUE(import(ImportKind::Leave, file).people[0].absences == right)
                          << file.toStdString();
                  }),
                  "nothing was refused");
        EXPECT_EQ(inquiry.openQuestions(), 0) << file.toStdString();
    }
    EXPECT_THAT(refusalOf([&] { import(ImportKind::Leave, "Name,From,To\nAda,2027-03-05,2027-03-01"); }),
                HasSubstr("line 2, column From: The range ends before"));
    import(ImportKind::Leave, "Name,Date\nAdda,2027-03-05");
    answer("Jo Li");
    EXPECT_EQ(import(ImportKind::Leave, "Name,Date\nAdda,2027-03-05").people[1].absences.size(), 1);
}

TEST_F(Import, WishesAreForOrAgainstAShiftOrForADayOff) {
    const Person ada = import(ImportKind::Wishes,
                              "Name,From,To,Wish,Weight\nAda,2027-03-01,2027-03-02,off,\nAda,2027-03-03,,"
                              "no nights,7\nAda,2027-03-04,,D,")
                           .people[0];
    EXPECT_THAT(ada.wishes.at(march(2)), ElementsAre(DayWish{false}));
    EXPECT_THAT(ada.wishes.at(march(3)), ElementsAre(DayWish{false, ShiftId{2}, 7}));
    EXPECT_THAT(ada.wishes.at(march(4)), ElementsAre(DayWish{true, ShiftId{1}}));
}

TEST_F(Import, DemandComesByDateOrByWeekday) {
    EXPECT_EQ(demandOn(import(ImportKind::Demand, "Date,Night,Day\n2027-03-01,2,5\n2027-03-09,,4"), march(9)),
              (DayDemand{{ShiftId{1}, {4}}}));
    for (const QByteArray week :
         {"Weekday,Day,Night\nMon,5,2\nTue,5,2\nWed,5,2\nThu,5,2\nFri,5,2\nSat,3,1\nSun,3,1",
          "Schicht;Mo;Di;Mi;Do;Fr;Sa;So\nTag;5;5;5;5;5;3;3\nNacht;2;2;2;2;2;1;1"})
        EXPECT_EQ(demandOn(import(ImportKind::Demand, week), march(13)),
                  (DayDemand{{ShiftId{1}, {3}}, {ShiftId{2}, {1}}}));
}

TEST_F(Import, HolidaysRepeatAndGetASundaysDemandOrClose) {
    base.demand.weekly.initial.fill({{ShiftId{1}, {5}}, {ShiftId{2}, {2}}});
    base.demand.weekly.initial[6] = {{ShiftId{1}, {3}}};
    const QByteArray file =
        "BEGIN:VCALENDAR\r\nBEGIN:VEVENT\r\nDTSTART;VALUE=DATE:20200308\r\nRRULE:FREQ=YEARLY\r\nSUMMARY:"
        "Frauen\r\n tag\r\nEND:VEVENT\r\n"
        "BEGIN:VEVENT\r\nDTSTART;VALUE=DATE:20271224\r\nDTEND;VALUE=DATE:20271226\r\nSUMMARY:"
        "Christmas\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n";
    inquiry.answer("holiday Christmas", "Closed");
    const Workplace result = import(ImportKind::Holidays, file);
    EXPECT_EQ(demandOn(result, march(8)), (DayDemand{{ShiftId{1}, {3}}, {ShiftId{2}, {0}}}));
    EXPECT_THAT(last.preview.rows.front().join('|').toStdString(),
                HasSubstr("8 Mar 2027|Frauentag|Demand as on a Sunday"));
    EXPECT_THAT(result.demand.closed, ElementsAre(QDate(2027, 12, 24), QDate(2027, 12, 25)));
    EXPECT_THAT(refusalOf([&] { import(ImportKind::Holidays, file.left(90)); }), HasSubstr("cut short"));
}

TEST_F(Import, OneRosterProposesAWorkplace) {
    const Workplace result =
        import(ImportKind::NewWorkplace,
               "Februar 2027\nName;22;23;24;25;26;27;28\nAda;f;F;S;S;N;x;U\nBo;F;S;F;N;x;F;F\nN = Nacht "
               "21:30-06:15");
    EXPECT_EQ(inquiry.openQuestions(), 0);
    ASSERT_EQ(result.shifts.size(), 3);
    EXPECT_EQ(result.shifts[2].times.initial, (ShiftTimes{{21, 30}, {6, 15}}));
    EXPECT_TRUE(result.shifts[2].night && !result.shifts[1].night);
    EXPECT_EQ(result.people[0].absences.size(), 1);
    EXPECT_TRUE(result.periods.at(0).published);
    EXPECT_EQ(result.periods.at(1), monthAround(march(1)));
    EXPECT_EQ(demandOn(result, march(1)), (DayDemand{{result.shifts[0].id, {2}}}));
}

TEST_F(Import, TheLastImportedMonthsGetTheRulesThatTheyKeep) {
    const QDate february(2027, 2, 1);
    const auto rulesOn = [](const Workplace& made, QDate date) {
        WorkRules rules = made.rules;
        std::erase_if(rules, [date](const WorkRule& rule) { return !rule.dates.contains(date); });
        for (WorkRule& rule : rules) rule.dates = {};
        return rules;
    };
    const WorkRule rest = namedRule(RuleKind::RestBetweenShifts, 11 * 60);
    const Workplace rested = import(ImportKind::NewWorkplace, "Name;2027-02-01;2027-02-02\nAda;E;L");
    EXPECT_THAT(rulesOn(rested, february), testing::Contains(rest));

    const Workplace hurried =
        import(ImportKind::NewWorkplace, "Name;2026-12-01;2027-01-01;2027-02-01;2027-02-02\nAda;E;E;L;E");
    EXPECT_EQ(rulesOn(hurried, {2026, 12, 31}), WorkRules{});
    EXPECT_THAT(rulesOn(hurried, february), testing::Not(testing::Contains(rest)));
    EXPECT_THAT(rulesOn(hurried, february), testing::Contains(namedRule(RuleKind::WeeklyRest, 35 * 60)));
    EXPECT_THAT(rulesOn(hurried, march(1)),
                testing::UnorderedElementsAreArray(presetRules(Preset::EuMinimums, hurried.shifts)));
}

TEST_F(Import, SdIsALateShiftOnlyBesideFd) {
    const auto nameOfSd = [this](const QByteArray& other) {
        const Workplace made =
            import(ImportKind::NewWorkplace, "Name;2027-02-01;2027-02-02\nAda;SD;" + other);
        return std::ranges::find(made.shifts, "SD", &ShiftType::code)->name;
    };
    EXPECT_EQ(nameOfSd("FD"), "Late");
    EXPECT_EQ(nameOfSd("E"), "");
}

TEST_F(Import, ACurledApostropheNamesTheSamePerson) {
    base.people[0].name = "Ada O'Neill";
    EXPECT_EQ(import(ImportKind::Leave, "Name,From,To\nAda O’Neill,2027-03-01,2027-03-02")
                  .people[0]
                  .absences.size(),
              2);
}

TEST_F(Import, AProposedWorkplaceIsNamedAfterTheTitleWithoutItsMonth) {
    const auto nameFor = [&](const QByteArray& title) {
        return import(ImportKind::NewWorkplace, title + "\nName;2027-02-01;2027-02-02\nAda;D;N").name;
    };
    EXPECT_EQ(nameFor("Ward 3 - February 2027"), "Ward 3");
    EXPECT_EQ(nameFor("Turnos de febrero de 2027"), "Turnos");
    EXPECT_EQ(nameFor("2027年2月内科排班表"), "内科排班表");
}

TEST_F(Import, TheOutsideSheetsReadAsTheirNotesSay) {
    if (!outside.exists()) GTEST_SKIP() << "no outside data in " ROSTERFRONT_DATA;
    const auto propose = [&](const QString& name) {
        return import(ImportKind::NewWorkplace, readBytes(outside.filePath("sheets/" + name)));
    };
    const Workplace clean = propose("feb-clean.csv");
    for (const QString& name : QDir(outside.filePath("sheets")).entryList({"feb-*"})) {
        const Workplace other = propose(name);
        EXPECT_EQ(inquiry.openQuestions(), 0) << qPrintable(name);
        ASSERT_EQ(other.people.size(), 5) << qPrintable(name);
        for (const Person& person : other.people)
            EXPECT_EQ(
                codesOf(other, other.periods[0], static_cast<int>(person.id), 28),
                codesOf(clean, clean.periods[0],
                        static_cast<int>(std::ranges::find(clean.people, person.name, &Person::name)->id),
                        28));
    }

    const Workplace unit = propose("pl_grafik_2021-03.xlsx");
    EXPECT_EQ(inquiry.openQuestions(), 0);
    EXPECT_EQ(unit.people.size(), 24);
    EXPECT_EQ(unit.periods[0].first, QDate(2021, 3, 1));
    EXPECT_EQ(findById(unit.absenceKinds, unit.people[1].absences.at({2021, 3, 16}))->code, "AL");
    EXPECT_EQ(std::ranges::find(unit.shifts, "P1", &ShiftType::code)->times.initial,
              (ShiftTimes{{15, 0}, {21, 0}}));

    inquiry.answer("start ", "2028");
    const Workplace year = propose("es_turnos.csv");
    EXPECT_EQ(year.people.size(), 11);
    EXPECT_EQ(year.periods.size(), 13);
    EXPECT_EQ(codesOf(year, year.periods[1], 1, 10), "MMM.MMMMN.");
}

}  // namespace
}  // namespace rosterfront
