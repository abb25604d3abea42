// What version 0.1 promised to scripts. It may be added to, never taken from, and these tests pass on that
// version's program too.
#include <QJsonArray>

#include "app/command_line_fixture.h"
#include "files/tables/table_reader.h"

namespace rosterfront {
namespace {

using testing::IsSupersetOf;
using testing::StartsWith;

class Released : public CommandLine {
protected:
    Released() { write("ward.rosterfront", contentOf(ROSTERFRONT_TESTS_DIR "/app/every-rule.rosterfront")); }

    std::string textOf(const QString& name) const { return contentOf(path(name)).toStdString(); }
    void succeed(const QString& arguments) {
        EXPECT_EQ(run(arguments), 0) << arguments.toStdString() << '\n' << errors;
    }
};

TEST_F(Released, SolveTakesItsFlagsAndWritesItsFiles) {
    write("staff.csv", "Name,Performance\nAda,1\nBo,1.5\nCem,1\nDi,1\nEli,1");
    write("before.csv", "Staff,2027-02-28\nAda,N\nBo,\nCem,\nDi,\nEli,");
    write("pins.csv", "Staff,2027-03-02\nAda,OFF\nBo,N");
    const QString problem =
        "demand.csv --staff staff.csv --max-consecutive 4 --coverage raw --fairness people --history "
        "before.csv --pins pins.csv ";
    succeed("solve " + problem +
            "--algorithm tuned --generations 2 --seconds 100 --population 6 --seed 3 --threads 2 --out out");
    EXPECT_THAT(textOf("out/front.csv"),
                StartsWith("roster,coverage,fairness,satisfaction,penalty\r\nroster-001.csv,"));
    for (const char* roster : {"out/best.csv", "out/roster-001.csv"}) {
        EXPECT_THAT(textOf(roster), StartsWith(week.trimmed().toStdString() + "\r\nAda,"));
        succeed("score " + problem + "--roster " + roster);
    }
    succeed("solve " + problem + "--generations 1 --from out/best.csv --out mended");
    for (const QString algorithm : {"moead", "nsga2", "rvea", "piceag"})
        succeed(
            "solve demand.csv --staff 5 --coverage capped --fairness shifts --generations 2 --mutation 0.2 "
            "--crossover 0.8 --out out --algorithm " +
            algorithm);
}

TEST_F(Released, ExitCodesTellABreachFromBadInput) {
    write("long.csv", week + "Staff 1,D,D,D,D,D,D,");
    for (const char* fine :
         {"--help", "help", "--version", "score demand.csv --staff 1 --max-consecutive 6 --roster long.csv"})
        succeed(fine);
    for (const char* breach : {"score demand.csv --staff 1 --roster long.csv",
                               "export demand.csv --staff 1 --roster long.csv --out copy.csv",
                               "solve demand.csv --staff 1 --pins long.csv --generations 1 --out out"})
        EXPECT_EQ(run(breach), 1) << breach;
    EXPECT_TRUE(QFile::exists(path("copy.csv")) && QFile::exists(path("out/best.csv")));
    for (const char* bad :
         {"", "plan", "score demand.csv --staff 1", "score gone.csv --staff 1 --roster long.csv",
          "solve demand.csv --staff 1 --colour red --out out",
          "export ward.rosterfront --month 2027-09 --out a.csv"})
        EXPECT_EQ(run(bad), 2) << bad;
}

TEST_F(Released, ScoreHasItsKeysAndRuleNames) {
    EXPECT_EQ(run("export ward.rosterfront --out own.csv"), 1);
    write("twice.csv", "Name,Date,Shift\nAda,2027-03-01,E\nAda,2027-03-01,N\nAda,2027-03-14,E");
    std::set<std::string> rules;
    for (const QString roster : {"own.csv", "twice.csv"}) {
        ASSERT_EQ(run("score ward.rosterfront --month 2027-03 --roster " + roster), 1) << errors;
        for (const char* key : {"coverage", "fairness", "penalty", "satisfaction"})
            EXPECT_TRUE(score[key].isDouble()) << key;
        EXPECT_TRUE(score["valid"] == false);
        for (const QJsonValueRef entry : score["violations"].toArray()) {
            const QJsonObject breach = entry.toObject();
            EXPECT_TRUE(breach["hard"].isBool() && breach["message"].isString());
            EXPECT_TRUE(breach["staff"] == "Ada" || breach["staff"] == "Bo");
            EXPECT_EQ(QDate::fromString(breach["date"].toString(), Qt::ISODate).month(), 3);
            rules.insert(breach["rule"].toString().toStdString());
        }
    }
    EXPECT_THAT(rules, IsSupersetOf({"most-days-in-a-row",
                                     "fewest-days-in-a-row",
                                     "fewest-days-off-in-a-row",
                                     "barred-succession",
                                     "rest-between-shifts",
                                     "weekly-rest",
                                     "hours-in-week",
                                     "least-hours",
                                     "most-hours",
                                     "shift-cap",
                                     "most-nights-in-a-row",
                                     "rest-after-nights",
                                     "most-weekends",
                                     "weekends-in-a-row",
                                     "whole-weekends",
                                     "runs-into-leave",
                                     "fair-share",
                                     "wish",
                                     "pin",
                                     "leave",
                                     "unavailable",
                                     "closed",
                                     "not-employed",
                                     "one-shift-a-day"}));
}

TEST_F(Released, ExportsHaveTheirColumns) {
    for (const QString format : {"csv", "payroll", "changes", "xlsx", "pdf", "pdf-people", "ics"})
        EXPECT_EQ(run("export ward.rosterfront --format " + format + " --out " + format), 1) << errors;
    EXPECT_THAT(textOf("csv"), AllOf(StartsWith("Staff,2027-03-01,2027-03-02,"),
                                     HasSubstr("2027-03-14\r\nAda,N,N,N,E,,E,,E,")));
    EXPECT_THAT(
        textOf("payroll"),
        StartsWith(
            "Name,Date,Shift,Start,End,Hours\r\nAda,2027-03-01,N,2027-03-01 22:00,2027-03-02 06:00,7.5\r\n"));
    const auto listsTheChange = AllOf(StartsWith("\uFEFFName,Date,Was,Now"),
                                      HasSubstr("\r\nAda,2027-03-01,E 06:00–14:00,N 22:00–06:00"));
    EXPECT_THAT(textOf("changes"), listsTheChange);
    write("earlier.csv", contentOf(path("csv")).replace("Ada,N", "Ada,E"));
    EXPECT_EQ(run("export ward.rosterfront --roster csv --format changes --from earlier.csv --out since"), 1);
    EXPECT_THAT(textOf("since"), listsTheChange);
    for (const char* pages : {"pdf", "pdf-people"}) EXPECT_THAT(textOf(pages), StartsWith("%PDF"));
    EXPECT_THAT(
        textOf("ics/Ada.ics"),
        AllOf(HasSubstr("UID:20270301-1-49514eb9dd3d5687@rosterfront"), HasSubstr("DTSTART:20270301T210000Z"),
              HasSubstr("DTEND:20270302T050000Z"), HasSubstr("SUMMARY:Night")));

    QStringList notices;
    const Tables sheets = readTables(path("xlsx"), notices);
    const auto hasRowWith = [&](const QString& part) {
        return std::ranges::any_of(sheets, [&](const Table& sheet) {
            return std::ranges::any_of(
                sheet.rows, [&](const TableRow& row) { return row.cells.join(',').contains(part); });
        });
    };
    for (const char* part :
         {"Name,", ",Shifts,Hours,Nights,Weekends", "Ada,N,N,N,E,", "Total E,", "Code,Shift,Times"})
        EXPECT_TRUE(hasRowWith(part)) << part;
}

TEST_F(Released, StudyTakesItsFlagsAndHasItsColumns) {
    write("ceilings.csv",
          "month,staff,max_consecutive,reference_fairness,ceiling_hypervolume\n2027-03,5,4,1,1");
    const QString study =
        "study demand.csv --staff 5 --quick --runs 2 --generations 1 --algorithm moead --seed 2 --threads 1 ";
    succeed(study +
            "--tables 1,2,3,4 --rate-step 0.9 --reference-fairness 2 --coverage capped --fairness people "
            "--out all");
    succeed(study + "--tables 3 --max-consecutive 4 --ceilings ceilings.csv --out one");
    const std::string settings =
        "problem,max_consecutive,algorithm,population,generations,mutation,crossover,reference_fairness,";
    EXPECT_THAT(textOf("all/runs.csv"), StartsWith(settings + "seed,hypervolume,seconds,key"));
    for (const char* table : {"all/table-1.csv", "all/table-2.csv", "one/table-3.csv", "all/table-4.csv"})
        EXPECT_THAT(textOf(table), StartsWith(settings + "runs,mean,deviation,least,most,share_of_ceiling,"
                                                         "rank,p_against_best,p_against_moead,seconds"));
}

}  // namespace
}  // namespace rosterfront
