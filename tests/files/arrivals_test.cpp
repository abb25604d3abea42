#include <QDir>

#include "files/input/arrivals_table.h"
#include "files/scratch_folder.h"
#include "files/tables/text_file.h"
#include "workplace/edits.h"
#include "workplace/forecast/erlang_c.h"
#include "workplace/forecast/staffing.h"
#include "workplace/presets.h"

namespace rosterfront {
namespace {

class ArrivalsTable : public ScratchFolder {
protected:
    static QDate march(int day) { return {2027, 3, day}; }
    static Arrivals arrivalsIn(const QByteArray& bytes) {
        QStringList notices;
        return readArrivals(parseTables("arrivals", bytes, notices), notices);
    }
};

TEST_F(ArrivalsTable, CountsComeByDayByIntervalAcrossOrOneByOne) {
    EXPECT_EQ(arrivalsIn("Date;Id;Calls\n2027-03-02;1;70\n2027-03-01;2;50").days,
              (std::map<QDate, std::vector<double>>{{march(1), {50}}, {march(2), {70}}}));
    for (const QByteArray file :
         {"when,n\n2027-03-01T08:00:00Z,2\n2027-03-01T09:00:00Z,1",
          "Datum;Uhrzeit;Anrufe\n1.3.2027;8:00-9:00;2\n1.3.2027;9:00-10:00;1",
          "Date,Hour,Calls\n2027-03-01,8,2\n2027-03-01,9,1", "Date,08:00,09:00\n2027-03-01,2,1",
          "Arrived\n2027-03-01 08:12\n2027-03-01 09:59\n2027-03-01 08:40"}) {
        std::vector<double> hours(24);
        hours[8] = 2;
        hours[9] = 1;
        EXPECT_EQ(arrivalsIn(file).days.at(march(1)), hours) << file.toStdString();
    }
    EXPECT_THAT(refusalOf([] { arrivalsIn("Date,Calls\n2027-03-01,5\n2027-03-02,many"); }),
                HasSubstr("line 3, column Calls"));
    EXPECT_THAT(refusalOf([] { arrivalsIn("Date,n\n2027-03-01,n/a\n2027-03-02,5"); }),
                HasSubstr("line 2, column n"));
}

TEST_F(ArrivalsTable, TheOutsideArrivalsBecomeDemandAndErlangCGivesThePublishedValues) {
    const QDir outside(ROSTERFRONT_DATA);
    if (!outside.exists()) GTEST_SKIP() << "no outside data in " ROSTERFRONT_DATA;
    Workplace base = newWorkplace("Desk", march(1));
    base.shifts = dayAndNightShifts();
    const Arrivals patients = arrivalsIn(readBytes(outside.filePath("arrivals/uk_ed_hourly.csv")));
    const std::vector<StaffedDay> june =
        staffFor(base, patients, {StaffingModel::Method::RateByShift, {{ShiftId{1}, 8}, {ShiftId{2}, 6}}},
                 {{2018, 6, 1}, {2018, 6, 30}});
    QStringList notices;
    const Table period = readTables(outside.filePath("months/2018-06.csv"), notices).front();
    for (int day = 0; day < 30; ++day)
        for (int shift : {1, 2})
            EXPECT_NEAR(june[day].people.at(ShiftId{shift}), period.rows[day + 1][shift].toInt(), 1) << day;

    const Arrivals calls = arrivalsIn(readBytes(outside.filePath("arrivals/vancouver_311_daily.csv")));
    EXPECT_THAT(calls.days.at({2024, 8, 30}), ElementsAre(1059));
    EXPECT_GT(staffFor(base, calls, {StaffingModel::Method::ErlangC}, {march(1), march(31)})[0].people.at(
                  ShiftId{1}),
              2);

    const Table worked = readTables(outside.filePath("arrivals/erlang-c.csv"), notices).front();
    for (const TableRow& row : std::span(worked.rows).subspan(1)) {
        const auto at = [&](int column) { return row[column].toDouble(); };
        const auto lastDigit = [&](int column) {
            return std::max(1e-10,
                            0.51 * std::pow(10, -static_cast<int>(row[column].section('.', 1).size())));
        };
        const Queue queue{at(0) / at(1), at(2)};
        EXPECT_NEAR(queue.chanceOfWaiting(row[3].toInt()), at(5), lastDigit(5));
        EXPECT_NEAR(queue.serviceLevel(row[3].toInt(), at(4)), at(6), lastDigit(6));
        EXPECT_NEAR(queue.meanWaitSeconds(row[3].toInt()), at(7), lastDigit(7));
        EXPECT_EQ(queue.agentsFor(at(8), at(4)), at(9));
    }
}

}  // namespace
}  // namespace rosterfront
