#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>

#include "app/command_line_fixture.h"
#include "app/interrupt.h"
#include "files/project/project_file.h"
#include "support/patterns.h"
#include "support/systems.h"
#include "workplace/edits.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

TEST_F(CommandLine, ImportSaysWhenItsReadingIsDoubtful) {
    write("sheet.csv", "Name,2027-03-01,2027-03-02\nIvo Lund,D,N\nUna Reyes,N,D\n2nd floor,D,D");
    EXPECT_EQ(run("import sheet.csv --out ward.rosterfront"), 0);
    EXPECT_EQ(score["doubts"].toArray().size(), 1);
    EXPECT_THAT(errors, AllOf(HasSubstr("Check the reading."), HasSubstr("2nd floor")));
}

TEST_F(CommandLine, ImportMakesAProjectThatCanBePlannedAndAccountsForTheSheet) {
    write("past.csv", "Name,22,23,24,25,26,27,28,Remark\nIvo Lund,D,D,D,,,N,,new\nUna Reyes,,N,,D,D,,D");
    write("staff.csv", "Name,Hours\nIvo Lund,37.5/w");
    write("leave.csv", "Name,From,To,Kind\nUna Reyes,2027-03-08,2027-03-09,Annual");
    EXPECT_EQ(run("import past.csv --out ward.rosterfront"), 2);
    EXPECT_THAT(errors, AllOf(HasSubstr("The dates have no month"), HasSubstr("--month")));
    EXPECT_FALSE(QFile::exists(path("ward.rosterfront")));
    EXPECT_EQ(run("import past.csv --month 2027-02 --out past.csv"), 2);

    ASSERT_EQ(
        run("import past.csv --month 2027-02 --staff staff.csv --leave leave.csv --out ward.rosterfront"), 0)
        << errors;
    EXPECT_EQ(
        QJsonDocument(score).toJson(QJsonDocument::Compact).toStdString(),
        R"({"doubts":[],"duties":8,"first":"2027-02-22","last":"2027-02-28","people":2,"unread":["I1: Remark","I2: new"]})");
    EXPECT_THAT(errors, AllOf(HasSubstr("Accepted: Una Reyes works 48 h a week"),
                              HasSubstr("07:00–19:00 (guessed times)")));
    const Workplace made = loadProject(path("ward.rosterfront"));
    ASSERT_EQ(made.periods.size(), 2);
    EXPECT_EQ(made.people[0].contract.on({2027, 3, 1}).target, Minutes{2250});
    EXPECT_EQ(made.people[1].absences.size(), 2);
    EXPECT_EQ(run("solve ward.rosterfront --month 2027-03 --generations 2 --out march"), 0) << errors;
}

TEST_F(CommandLine, ImportTakesTheComputersZoneByAnyNameOrSaysThatItIsUnknown) {
    if (onWindows) GTEST_SKIP() << "Windows has no variable that sets the zone of one program.";
    write("past.csv", "Name,2027-02-22,2027-02-23,2027-02-24\nIvo Lund,D,D,N\nUna Reyes,N,,D");
    for (const auto& [setting, zone, message] :
         {std::tuple{"Asia/Calcutta", "Asia/Kolkata", "as on this computer"},
          {"Nonsense", "UTC", "time zone is unknown"}}) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("TZ", setting);
        process.setProcessEnvironment(environment);
        ASSERT_EQ(run("import past.csv --out ward.rosterfront"), 0) << errors;
        EXPECT_THAT(errors, HasSubstr(message));
        EXPECT_EQ(loadProject(path("ward.rosterfront")).timeZone, zone);
    }
}

TEST_F(CommandLine, ScoreAgreesWithEveryLineOfTheFront) {
    for (const QString algorithm : {"tuned", "moead", "nsga2", "rvea", "piceag"}) {
        const QString problem = " demand.csv --staff 4 --max-consecutive 3 --coverage raw ";
        ASSERT_EQ(
            run("solve" + problem + "--generations 3 --population 6 --out out --algorithm " + algorithm), 0)
            << errors;
        QByteArrayList lines = contentOf(path("out/front.csv")).trimmed().split('\n');
        EXPECT_EQ(lines.takeFirst(), "roster,coverage,fairness,satisfaction,penalty\r");
        EXPECT_EQ(QDir(path("out")).entryList(QDir::Files).size(), lines.size() + 2);
        for (const QByteArray& line : lines) {
            QByteArrayList cells = line.trimmed().split(',');
            ASSERT_EQ(run("score" + problem + "--roster out/" + cells.takeFirst()), 0) << errors;
            for (const char* measure : {"coverage", "fairness", "satisfaction", "penalty"})
                EXPECT_EQ(score[measure].toDouble(-1), cells.takeFirst().toDouble()) << measure;
        }
    }
}

TEST_F(CommandLine, ScoreGivesHandWorkedMeasuresAndOneEntryForEachBreach) {
    write("roster.csv", week + "Staff 1,N,D,D,D,D,D,D");
    EXPECT_EQ(run("score demand.csv --staff 1 --roster roster.csv"), 1);
    EXPECT_EQ(score["valid"], false);
    EXPECT_NEAR(score["coverage"].toDouble(), (4 / 2.0 + 3 / 3.0) / 14, 1e-11);
    EXPECT_NEAR(score["satisfaction"].toDouble(), 1 - 1 / 6.0, 1e-11);
    EXPECT_EQ(score["penalty"], 21 * 100 + 10);
    const QJsonArray violations = score["violations"].toArray();
    ASSERT_EQ(violations.size(), 2);
    EXPECT_EQ(violations[0].toObject(),
              (QJsonObject{{"rule", "most-days-in-a-row"},
                           {"hard", true},
                           {"staff", "Staff 1"},
                           {"date", "2027-03-01"},
                           {"message",
                            "Staff 1 works 7 days in a row from 2027-03-01 to 2027-03-07; the most is 5."}}));
    EXPECT_EQ(violations[1]["hard"], false);
}

TEST_F(CommandLine, ASeedGivesTheSameFilesAtAnyNumberOfThreads) {
    const QString solve = "solve demand.csv --staff 4 --generations 4 --population 10 --seed 7 ";
    ASSERT_EQ(run(solve + "--threads 1 --out one"), 0);
    ASSERT_EQ(run(solve + "--threads 3 --out three"), 0);
    EXPECT_EQ(filesIn("one"), filesIn("three"));
}

TEST_F(CommandLine, KeepsHistoryAndPinsAndNamesWhatIsShort) {
    write("staff.csv", "Name,Performance\nAda,1\nJo,2");
    write("history.csv", "Staff,2027-02-27,2027-02-28\nAda,D,D");
    write("pins.csv", week + "Jo,OFF,N,,,,,");
    ASSERT_EQ(
        run("solve demand.csv --staff staff.csv --max-consecutive 2 --history history.csv --pins pins.csv "
            "--fairness people --generations 3 --population 6 --out out"),
        0);
    EXPECT_THAT(contentOf(path("out/best.csv")).toStdString(),
                AllOf(HasSubstr("\nAda,,"), HasSubstr("\nJo,,N,")));
    EXPECT_THAT(errors, AllOf(HasSubstr("Cannot be covered"),
                              HasSubstr("Gap on 2027-03-01: Day 2 short, Night 2 short"),
                              HasSubstr("generation"), HasSubstr("Proven for every valid roster")));
}

TEST_F(CommandLine, FromMendsARosterWithTheFewestChanges) {
    write("old.csv", week + "Staff 1,D,D,D,,,,\nStaff 2,N,N,N,,,,");
    write("pins.csv", week + "Staff 1,,OFF,,,,,");
    ASSERT_EQ(run("solve demand.csv --staff 3 --pins pins.csv --from old.csv --out out"), 0) << errors;
    EXPECT_THAT(contentOf(path("out/best.csv")).toStdString(),
                HasSubstr("Staff 1,D,,D,,,,\r\nStaff 2,N,N,N,,,,\r\nStaff 3,,D,,,,,\r"));
    EXPECT_THAT(errors, HasSubstr("Changed: Staff 3 on 2027-03-02 from off to D."));
    EXPECT_EQ(run("solve demand.csv --staff 3 --from out/best.csv --out out"), 2);
}

TEST_F(CommandLine, ACollisionIsNamedAndAllFilesAreWritten) {
    write("pins.csv", week + "Staff 2,D,D,D,D,D,D,");
    EXPECT_EQ(run("solve demand.csv --staff 4 --pins pins.csv --generations 2 --population 6 --out out"), 1);
    EXPECT_THAT(errors, AllOf(HasSubstr("The hard rules of Staff 2 collide"), HasSubstr("at most 5 days"),
                              HasSubstr("pinned on 2027-03-06")));
    EXPECT_THAT(contentOf(path("out/best.csv")).toStdString(), HasSubstr("Staff 2,D,D,D,D,D,D,\r"));
    EXPECT_TRUE(QFile::exists(path("out/front.csv")));
}

TEST_F(CommandLine, ASizeThatCannotBeHandledInTheTimeIsRefusedBeforeAnySearch) {
    QString table = "Date,Day,Night\n";
    for (int day = 0; day < 100; ++day)
        table += QDate(2027, 1, 1).addDays(day).toString(Qt::ISODate) + ",9,5\n";
    write("long.csv", table.toUtf8());
    EXPECT_EQ(run("solve long.csv --staff 50000 --seconds 0.5 --out out"), 2);
    EXPECT_THAT(errors, testing::HasSubstr("50000 people and 100 days take about 4 s"));
}

TEST_F(CommandLine, ExportsTheHoursOfThePeriodThatHoldsADate) {
    Workplace ward = wardSample(5);
    setCycle(ward, {2, {2027, 1, 4}});
    ward.people[1].contract = {{.target = std::chrono::hours{20}, .per = Contract::Per::Week}};
    for (Period& period : ward.periods)
        period.roster = {{ward.people[1].id, std::vector<Assignment>(period.days, noShift)}};
    ward.periods[1].roster->begin()->second[0] = ShiftId{3};
    saveProject(path("ward.rosterfront"), ward);
    EXPECT_LT(run("export ward.rosterfront --period 2027-01-31 --format hours --out hours.csv"), 2) << errors;
    EXPECT_THAT(contentOf(path("hours.csv")).toStdString(),
                testing::AllOf(HasSubstr("Name,Due,Worked,Credited,Balance,Nights,Weekends,Holidays,"),
                               HasSubstr("Bruno Costa,40,9,0,-71,1,0,0,")));
    EXPECT_EQ(run("solve ward.rosterfront --period 2027-01-03 --out out"), 2);
    EXPECT_THAT(errors, HasSubstr("No period holds 2027-01-03. They run from 2027-01-04 to 2027-02-14."));
}

TEST_F(CommandLine, PlansTheChosenMonthOfAProject) {
    saveProject(path("ward.rosterfront"), wardSample(5));
    ASSERT_EQ(run("solve ward.rosterfront --month 2027-02 --generations 1 --population 3 --out out"), 0)
        << errors;
    EXPECT_EQ(run("score ward.rosterfront --month 2027-02 --roster out/best.csv"), 0) << errors;
    EXPECT_EQ(run("solve ward.rosterfront --out out"), 2);
    EXPECT_THAT(errors, HasSubstr("Choose one of its months: 2027-01, 2027-02, 2027-03"));
    EXPECT_EQ(run("solve ward.rosterfront --month 2027-02 --staff 3 --out out"), 2);
    EXPECT_THAT(errors, HasSubstr("has its own staff"));
}

TEST_F(CommandLine, AnInterruptWritesWhatWasFound) {
    start("solve demand.csv --staff 4 --generations 1000000000 --population 6 --threads 1 --out out");
    process.setReadChannel(QProcess::StandardError);
    while (!process.peek(1 << 16).contains("generation")) ASSERT_TRUE(process.waitForReadyRead(120'000));
    ASSERT_TRUE(interrupt(process));
    EXPECT_EQ(finish(), 0);
    EXPECT_THAT(errors, HasSubstr("Interrupted"));
    EXPECT_EQ(run("score demand.csv --staff 4 --roster out/best.csv"), 0);
}

TEST_F(CommandLine, ExportsEveryFormatWithoutADisplay) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) environment.remove(name);
    environment.insert("LC_ALL", "C.UTF-8");
    process.setProcessEnvironment(environment);
    write("roster.csv", week + "Staff 1,D,N");
    write("before.csv", week + "Staff 1,D,D");
    const QString command = "export demand.csv --staff 2 --roster roster.csv ";
    for (const char* more :
         {"--out a.xlsx", "--out a.pdf", "--format pdf-people --out b.pdf", "--format ics --out calendars",
          "--format payroll --out pay.csv", "--format changes --from before.csv --out changes.csv"})
        ASSERT_EQ(run(command + more), 0) << errors;
    // Wine takes that locale for the one of the United States, which has Letter.
    EXPECT_THAT(contentOf(path("a.pdf")).toStdString(),
                hasPattern(onWindows ? R"(/MediaBox \[0 0 (842|792))" : R"(/MediaBox \[0 0 842)"));
    EXPECT_EQ(contentOf(path("b.pdf")).count("/Type /Page\n"), 2);
    EXPECT_EQ(contentOf(path("calendars/Staff 1.ics")).count("BEGIN:VEVENT"), 2);
    EXPECT_THAT(contentOf(path("changes.csv")).toStdString(), HasSubstr("Staff 1,2027-03-02,D "));
    for (const QString file : {"a.xlsx", "pay.csv"}) {
        ASSERT_EQ(run("score demand.csv --staff 2 --roster " + file), 0) << errors;
        EXPECT_EQ(score["penalty"], 2600);
    }
    EXPECT_EQ(run(command + "--out roster.csv"), 2);
    EXPECT_EQ(run("export demand.csv --staff 2 --out a.csv"), 2);
    EXPECT_THAT(errors, HasSubstr("no roster for this period"));
}

TEST_F(CommandLine, AStudyResumesAfterAnInterruptAndGivesTheSameTables) {
    write("ceilings.csv",
          "month,staff,max_consecutive,reference_fairness,ceiling_hypervolume\n2027-03,4,5,2,4");
    const QString study =
        "study demand.csv --staff 4 --tables 1,3 --algorithm moead,rvea --rate-step 0.9 --runs 3 "
        "--generations 20 --ceilings ceilings.csv --out ";
    const auto withoutSeconds = [&](const QString& file) {
        return QString(contentOf(path(file))).remove(QRegularExpression(",[0-9.]+\r")).toStdString();
    };
    ASSERT_EQ(run(study + "whole --threads 1"), 0) << errors;
    const QByteArray runs = contentOf(path("whole/runs.csv"));
    EXPECT_EQ(runs.count('\n'), 1 + 3 * (2 * 4 + 2));

    QDir(path("")).mkdir("cut");
    write("cut/runs.csv", runs.left(runs.size() / 2));
    ASSERT_EQ(run(study + "cut"), 0) << errors;
    EXPECT_THAT(errors, hasPattern("already done: 1[0-9]"));
    for (const QString table : {"/table-1.csv", "/table-3.csv"})
        EXPECT_EQ(withoutSeconds("cut" + table), withoutSeconds("whole" + table));
    const QByteArrayList cells = contentOf(path("whole/table-3.csv")).split('\n')[1].split(',');
    EXPECT_EQ(cells.mid(0, 9).join(','), "demand,5,moead,105,20,0.1,0.7,2,3");
    EXPECT_NEAR(cells[13].toDouble(), cells[9].toDouble() / 4, 1e-9);

    start(study + "cut --generations 10000000");
    process.setReadChannel(QProcess::StandardError);
    while (!process.peek(1 << 16).contains("already done: 0")) ASSERT_TRUE(process.waitForReadyRead(120'000));
    ASSERT_TRUE(interrupt(process));
    EXPECT_EQ(finish(), 130);
}

TEST_F(CommandLine, BadInputExitsWithTwoBeforeAnySearch) {
    write("empty.csv", "");
    write("negative.csv", "Date,Day\n2027-03-01,-1");
    write("best.csv", week + "Staff 1,D");
    write("codes.csv", week + "Staff 1,X");
    const std::vector<std::pair<QString, std::string>> cases{
        {"", "Give a command"},
        {"solve empty.csv --staff 4 --out out", "empty.csv: The file is empty"},
        {"solve negative.csv --staff 4 --out out", "negative.csv, line 2, column Day"},
        {"solve demand.csv --out out", "There are no staff"},
        {"solve demand.csv --staff 0 --out out", "There are no staff"},
        {"solve demand.csv --staff -2 --out out", "--staff needs a whole number"},
        {"solve demand.csv --staff 4", "needs --out"},
        {"solve demand.csv --staff 4 --out empty.csv/out", onWindows
                                                               ? R"(empty.csv\out: The folder cannot be made)"
                                                               : "empty.csv/out: The folder cannot be made"},
        {"solve demand.csv --staff 4 --pins best.csv --out .", "would replace this input"},
        {"solve demand.csv --staff 4 --seconds nan --out out", "--seconds needs a number above 0"},
        {"solve demand.csv --staff 4 --coverage full --out out",
         "--coverage needs capped or raw, not “full”"},
        {"solve demand.csv --staff 4 --month 2027-13 --out out", "--month needs a month"},
        {"solve demand.csv --staff 4 --fast --out out", "fast"},
        {"solve demand.csv --staff 4 --algorithm rvea --mutation 2 --out out",
         "--mutation needs a number from 0 to 1"},
        {"study demand.csv negative.csv --staff 4 --out out", "negative.csv, line 2"},
        {"study demand.csv --staff 4 --tables 3,5 --out out", "--tables needs some of 1,2,3,4"},
        {"study demand.csv --staff 4 --ceilings demand.csv --out out", "is missing"},
        {"export demand.csv --staff 4 --roster best.csv --out out", "export needs --format"},
        {"score demand.csv --staff 4 --roster codes.csv --seed 1", "--seed is not an option of score"},
        {"score demand.csv --staff 4 --roster codes.csv",
         "codes.csv, line 2, column 2027-03-01: The shift code"}};
    for (const auto& [arguments, message] : cases) {
        EXPECT_EQ(run(arguments), 2) << message;
        EXPECT_THAT(errors, AllOf(HasSubstr(message), testing::Not(HasSubstr("generation"))));
    }
    EXPECT_FALSE(QFile::exists(path("out")));
}

}  // namespace
}  // namespace rosterfront
