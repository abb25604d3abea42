#include <QDir>
#include <QRegularExpression>

#include "files/handed_out_ward.h"
#include "files/import/importer.h"
#include "files/project/project_file.h"
#include "workplace/assignments.h"

namespace rosterfront {
namespace {

class Handouts : public HandedOutWard {
protected:
    std::string calendarOf(const QString& name) {
        exportHandout(handout(), ExportFormat::Calendars, path("out"));
        return contentOf(path("out") + '/' + name + ".ics").toStdString();
    }
    std::string idIn(const QString& name) {
        return QRegularExpression("UID:\\S+")
            .match(QString::fromStdString(calendarOf(name)))
            .captured()
            .toStdString();
    }
};

TEST_F(Handouts, OtherTimesAndNotesReachPayrollChangesAndCalendars) {
    publishIt();
    timesMark(ward.shifts[0], {{7, 0}, {17, 0}})(ward.people[0], first);
    timesMark(ward.shifts[1], {{1, 0}, {7, 0}})(ward.people[1], first.addDays(2));
    noteMark("dentist")(ward.people[0], first);
    noteMark("ring the office")(ward.people[2], first);
    EXPECT_THAT(payrollCsv(handout()).toStdString(),
                AllOf(HasSubstr("Ada,2027-03-01,D,2027-03-01 07:00,2027-03-01 17:00,10\r"),
                      HasSubstr("Bo,2027-03-03,N,2027-03-04 01:00,2027-03-04 07:00,6\r")));
    EXPECT_THAT(changesCsv(handout()).toStdString(), HasSubstr("Ada,2027-03-01,D 07:00–19:00,D 07:00–17:00"));
    EXPECT_THAT(calendarOf("Ada"),
                AllOf(HasSubstr("DTEND:20270301T170000Z"), HasSubstr("DESCRIPTION:dentist")));
    EXPECT_THAT(calendarOf("Cy"), HasSubstr("SUMMARY:ring the office"));
    publishIt();
    EXPECT_EQ(parseProject({"saved", projectJson(ward)}), ward);
    expectEveryGridToReadBack();
}

TEST_F(Handouts, ADutyThatStartsOnAnotherDateComesBackOnItsOwn) {
    ward.shifts[0].times = {{{0, 0}, {8, 0}}};
    timesMark(ward.shifts[0], {{23, 0}, {8, 0}})(ward.people[0], first);
    timesMark(ward.shifts[1], {{0, 30}, {7, 0}})(ward.people[1], first.addDays(2));
    EXPECT_THAT(payrollCsv(handout()).toStdString(), AllOf(HasSubstr("Ada,2027-03-01,D,2027-02-28 23:00"),
                                                           HasSubstr("Bo,2027-03-03,N,2027-03-04 00:30")));
    expectEveryGridToReadBack();
}

TEST_F(Handouts, ACalendarNamesLeaveButNotSickness) {
    ward.people[0].absences = {{first.addDays(1), AbsenceKindId{1}}, {first.addDays(2), AbsenceKindId{2}}};
    const auto namesLeave =
        AllOf(HasSubstr("Annual leave"), HasSubstr("Absent"), testing::Not(HasSubstr("Sick")));
    EXPECT_THAT(calendarOf("Ada"), AllOf(namesLeave, HasSubstr("DTSTART;VALUE=DATE:20270302")));
    publishIt();
    ward.people[0].absences.erase(first.addDays(1));
    EXPECT_THAT(calendarOf("Ada"), HasSubstr("SUMMARY:Cancelled: Absent"));
}

TEST_F(Handouts, ALeaversDutiesAreCancelledWhetherOrNotTheRosterStillHasThem) {
    publishIt();
    ward.people[0].employed.last = first.addDays(-1);
    for (const bool isReplanned : {false, true}) {
        if (isReplanned) {
            ward.periods[0].roster->erase(PersonId{1});
            publishIt();
        }
        EXPECT_THAT(calendarOf("Ada"),
                    AllOf(HasSubstr("STATUS:CANCELLED"), HasSubstr("SUMMARY:Cancelled: Day")));
        EXPECT_THAT(changesCsv(handout()).toStdString(), HasSubstr("Ada,2027-03-01,D 07:00–19:00,off"));
        QDir(path("out")).removeRecursively();
    }
}

TEST_F(Handouts, IdsDoNotDependOnTheOrderOfTheStaff) {
    const std::string id = idIn("Cy");
    std::swap(ward.people[0].name, ward.people[2].name);
    ward.periods[0].roster->erase(PersonId{1});
    EXPECT_EQ(idIn("Cy"), id);
    EXPECT_NE(idIn("Ada"), id);
}

TEST_F(Handouts, AReleasedProjectKeepsItsIdsAndWhatItPublished) {
    ward = parseProject({"old", R"({"format": "rosterfront-project", "version": 2, "workplace": {
        "name": "Desk", "timeZone": "Europe/Oslo", "demand": {}, "rules": {},
        "shifts": [{"id": 1, "code": "A", "times": {"initial": {"start": "08:00", "end": "16:00"}}}],
        "people": [{"id": 7, "name": "Ida"}, {"id": 9, "name": "Ole"}],
        "months": [{"first": "2027-03-01", "days": 2, "published": true, "roster": {"9": "0 1"},
                    "publications": [{"7": "1 0", "9": "0 1"}, {"9": "0 1"}]}]}})"});
    EXPECT_EQ(handout().version(), 2);
    EXPECT_THAT(calendarOf("Ida"), HasSubstr("STATUS:CANCELLED"));
    ward = parseProject({"saved", projectJson(ward)});
    EXPECT_EQ(idIn("Ole"), "UID:20270302-9-210e51e019366706@rosterfront");
}

TEST_F(Handouts, NoCalendarIsEmpty) {
    EXPECT_THAT(calendarOf("Cy"), AllOf(HasSubstr("BEGIN:VEVENT"), HasSubstr("SUMMARY:No duties")));
}

TEST_F(Handouts, NoFileHasANameThatWindowsReserves) {
    for (const auto& [name, file] : {std::pair{"Aux. Nurse", "Aux_. Nurse"},
                                     {"prn.a.b", "prn_.a.b"},
                                     {"COM²", "COM²_"},
                                     {"lpt1 .x", "lpt1_ .x"},
                                     {"Conny", "Conny"},
                                     {"Con Smith", "Con Smith"}})
        EXPECT_EQ(asFileName(name).toStdString(), file);
}

TEST_F(Handouts, ACodeThatLooksLikeADateOrATimeSurvivesEveryGrid) {
    for (const char* code : {"2027-03-01", "1.3.2027", "3/1", "1 Mar", "07:00", "46447"}) {
        ward.shifts[0].code = ward.shifts[0].name = code;
        SCOPED_TRACE(code);
        expectEveryGridToReadBack();
    }
}

TEST_F(Handouts, ACodeThatLooksLikeADateSurvivesIntoANewWorkplace) {
    const ShiftId day{1};
    const ShiftId night{2};
    ward.periods = {{first, 5,
                     StoredRoster{{PersonId{1}, {day, night, noShift, day, day}},
                                  {PersonId{2}, {night, noShift, day, night, noShift}},
                                  {PersonId{3}, {noShift, day, night, noShift, night}}}}};
    for (const QString code : {"2027-03-01", "2026-07-03", "1.3.2027", "1 Mar", "46447"}) {
        ward.shifts[0].code = ward.shifts[0].name = code;
        for (ExportFormat format : {ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Payroll}) {
            SCOPED_TRACE(code.toStdString() + " in " + allExports[static_cast<int>(format)].key);
            exportHandout(handout(), format, path("roster"));
            Inquiry inquiry;
            const Workplace made = importInto({}, ImportKind::NewWorkplace,
                                              {"roster", contentOf(path("roster"))}, first, inquiry)
                                       .workplace;
            EXPECT_EQ(made.shifts.at(0).title(), code);
            QStringList rows;
            for (const Person& person : made.people) {
                rows << person.name;
                for (Assignment cell : std::span(made.periods.at(0).roster.value().at(person.id)).first(5))
                    rows.back() += ',' + codeOf(made, cell);
            }
            rows.sort();
            EXPECT_EQ(rows.join(' ').toStdString(),
                      u"Ada,%1,N,,%1,%1 Bo,N,,%1,N, Cy,,%1,N,,N"_qs.arg(code).toStdString());
        }
    }
}

}  // namespace
}  // namespace rosterfront
