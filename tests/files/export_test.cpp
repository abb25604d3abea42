#include <QDir>
#include <random>

#include "files/export/exports.h"
#include "files/handed_out_ward.h"
#include "files/tables/archive_reader.h"
#include "files/tables/table_reader.h"
#include "workplace/edits.h"
#include "workplace/presets.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

using testing::Not;

/// Ada works the night on which the clocks go forward, and is then sick.
class Export : public HandedOutWard {
protected:
    Export() {
        ward.timeZone = "Europe/Berlin";
        ward.people = {{.id = PersonId{1}, .name = "Ada", .absences = {{{2027, 3, 29}, AbsenceKindId{2}}}},
                       {PersonId{2}, "=1+1"}};
        ward.periods = {{{2027, 3, 27},
                         3,
                         StoredRoster{{PersonId{1}, {ShiftId{2}, noShift, noShift}},
                                      {PersonId{2}, {noShift, noShift, ShiftId{1}}}}}};
    }

    QByteArray calendarOfAda(const QDateTime& now) const {
        const Handout out = handout();
        return personCalendar(out, out.recipients().front(), now);
    }
};

TEST_F(Export, AnyRosterSurvivesCsvPayrollAndXlsx) {
    const QStringList names{
        "Müller, Jo", "张伟",  "=1+1", "@home", "<b>Al</b>", "'=1", "Jo \"J\" Li", "Jo",         "Jo",
        "jo",         "Total", "a;b",  "Name",  "D",         "7",   "46450",       "2027-03-01", "_x0041_",
        "<r>a</r>",   "Date",  "Mon",  "May",   "A & B",     "-5",  "Hours",       "Night",      "😀"};
    const QStringList codes{"D",    "N",   "d",  "+N",  "1",  "2",   "3", "早",
                            "7-15", "E,L", "Mo", "1.5", "=A", "<i>", "×", "Frei"};
    for (unsigned seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const auto below = [&](qsizetype limit) {
            return static_cast<int>(random() % static_cast<unsigned>(limit));
        };
        ward.people.clear();
        ward.shifts.clear();
        ward.periods = {
            {QDate(2027, 1, 1).addDays(below(400)), 1 + below(below(2) == 0 ? 5 : 45), StoredRoster{}}};
        for (QStringList unused = codes; ward.shifts.empty() || (below(4) > 0 && !unused.isEmpty());)
            ward.shifts.push_back({freshShiftId(ward), unused.takeAt(below(unused.size()))});
        while (ward.people.empty() || below(8) > 0) {
            Person& person =
                ward.people.emplace_back(Person{freshPersonId(ward), names[below(names.size())]});
            person.unavailable = {ward.periods[0].first};
            for (int day = 0; day < ward.periods[0].days; ++day)
                (*ward.periods[0].roster)[person.id].push_back(ShiftId{below(std::ssize(ward.shifts) + 1)});
        }
        ASSERT_TRUE(validate(ward).empty());
        expectEveryGridToReadBack();
    }
}

TEST_F(Export, PayrollHasTheTrueHoursOfEachDuty) {
    EXPECT_EQ(payrollCsv(handout()).toStdString(),
              "Name,Date,Shift,Start,End,Hours\r\nAda,2027-03-27,N,2027-03-27 19:00,2027-03-28 "
              "07:00,11\r\n'=1+1,2027-03-29,D,2027-03-29 07:00,2027-03-29 19:00,12\r\n");
}

TEST_F(Export, TheWorkbookHasTotalsALegendFrozenHeadersAndNoFormulaOrReason) {
    const QByteArray bytes = rosterXlsx(handout());
    QStringList notices;
    std::vector<std::string> lines;
    for (const Table& table : parseTables("book", bytes, notices))
        for (const TableRow& row : table.rows) lines.push_back(row.cells.join('|').toStdString());
    EXPECT_THAT(lines, testing::IsSupersetOf({"Ada|N||×|1|11|1|1", "=1+1|||D|1|12|0|0", "Total N|1|0|0",
                                              "N|Night|19:00–07:00", "×|absent"}));
    EXPECT_THAT(lines.front(), HasSubstr("(Draft)"));
    EXPECT_THAT(lines, testing::Each(AllOf(Not(HasSubstr("Sick")), Not(HasSubstr("SL")))));
    std::set<QString> elements;
    ArchiveReader("book", bytes).forEachElement("xl/worksheets/sheet1.xml", [&](QXmlStreamReader& xml) {
        elements.insert(xml.name().toString());
    });
    EXPECT_TRUE(elements.contains("pane") && !elements.contains("f"));
}

TEST_F(Export, ACalendarKeepsItsIdsAndCancelsWhatWasPublished) {
    const QDateTime now({2027, 3, 1}, {12, 0}, Qt::UTC);
    const auto lineOf = [](const QByteArray& calendar, const char* key) {
        return calendar.mid(calendar.indexOf(key)).split('\r').front().toStdString();
    };
    const QByteArray earlier = calendarOfAda(now);
    EXPECT_THAT(earlier.toStdString(),
                AllOf(HasSubstr("DTSTART:20270327T180000Z"), HasSubstr("DTEND:20270328T050000Z"),
                      HasSubstr("SUMMARY:Night"), Not(HasSubstr("Sick"))));

    publish(ward, ward.periods[0]);
    const Workplace before = ward;
    ward.name = "Ward 4; east,\nEND:VEVENT";
    ward.people[0].name = "Ada B.";
    keepCalendarIds(before, ward);
    ward.periods[0].roster->at(PersonId{1})[0] = noShift;
    const QByteArray later = calendarOfAda(now.addSecs(5));
    EXPECT_EQ(lineOf(later, "UID"), lineOf(earlier, "UID"));
    EXPECT_GT(lineOf(later, "SEQUENCE"), lineOf(earlier, "SEQUENCE"));
    EXPECT_THAT(later.toStdString(),
                AllOf(HasSubstr("STATUS:CANCELLED"), HasSubstr("LOCATION:Ward 4\\; east\\,\\nEND:VEVENT")));
}

TEST_F(Export, WithoutATimeZoneACalendarShowsTheShiftsOwnTimes) {
    ward.timeZone = "UTC";
    EXPECT_THAT(calendarOfAda(QDateTime::currentDateTimeUtc()).toStdString(),
                HasSubstr("DTSTART:20270327T190000\r"));
}

TEST_F(Export, EveryCalendarGetsAFileOfItsOwnInTheFolder) {
    for (const char* name : {"../up", "ada", "???", "NUL"})
        ward.people.push_back({freshPersonId(ward), name});
    exportHandout(handout(), ExportFormat::Calendars, path("out"));
    EXPECT_EQ(QDir(path("out")).entryList(QDir::Files, QDir::Name).join('|').toStdString(),
              "5.ics|=1+1.ics|Ada.ics|NUL_.ics|ada 4.ics|up.ics");
}

TEST_F(Export, ChangesCountFromWhatPeopleLastSaw) {
    EXPECT_THAT(refusalOf([&] { exportHandout(handout(), ExportFormat::Changes, path("changes.csv")); }),
                HasSubstr("never been published"));
    Period& period = ward.periods[0];
    period.roster->at(PersonId{1})[2] = ShiftId{2};
    const auto absences = std::exchange(ward.people[0].absences, {});
    publish(ward, period);
    ward.people[0].absences = absences;
    period.roster->at(PersonId{1})[2] = noShift;
    for (const bool isPublishedAgain : {false, true}) {
        if (isPublishedAgain) publish(ward, period);
        exportHandout(handout(), ExportFormat::Changes, path("changes.csv"));
        EXPECT_THAT(contentOf(path("changes.csv")).toStdString(),
                    testing::EndsWith("Name,Date,Was,Now\r\nAda,2027-03-29,N 19:00–07:00,absent\r\n"));
    }
}

}  // namespace
}  // namespace rosterfront
