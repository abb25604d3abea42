#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <csignal>

#include "files/project_file.h"
#include "files/scratch_folder.h"
#include "plan/samples.h"

namespace rosterfront {
namespace {

/// Runs the real program in a folder with a week of demand.
class CommandLine : public ScratchFolder {
protected:
    CommandLine() {
        QByteArray demand = "Date,Day,Night\n";
        for (int day = 1; day <= 7; ++day)
            demand += "2027-03-0" + QByteArray::number(day) + (day % 2 == 0 ? ",3,1\n" : ",2,2\n");
        write("demand.csv", demand);
        process.setWorkingDirectory(path(""));
    }

    void start(const QString& arguments) {
        process.start(ROSTERFRONT_CLI, arguments.split(' ', Qt::SkipEmptyParts));
    }
    /// Returns the exit code.
    int finish() {
        EXPECT_TRUE(process.waitForFinished(120'000));
        EXPECT_EQ(process.exitStatus(), QProcess::NormalExit);
        score = QJsonDocument::fromJson(process.readAllStandardOutput()).object();
        errors = process.readAllStandardError().toStdString();
        return process.exitCode();
    }
    int run(const QString& arguments) {
        start(arguments);
        return finish();
    }
    QByteArray filesIn(const QString& folder) const {
        QByteArray all;
        for (const QFileInfo& file : QDir(path(folder)).entryInfoList(QDir::Files))
            all += contentOf(file.filePath());
        return all;
    }

    const QByteArray week =
        "Staff,2027-03-01,2027-03-02,2027-03-03,2027-03-04,2027-03-05,2027-03-06,2027-03-07\n";
    QProcess process;
    QJsonObject score;
    std::string errors;
};

TEST_F(CommandLine, ScoreAgreesWithEveryLineOfTheFront) {
    for (const QString algorithm : {"tuned", "moead"}) {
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
    kill(static_cast<pid_t>(process.processId()), SIGINT);
    EXPECT_EQ(finish(), 0);
    EXPECT_THAT(errors, HasSubstr("Interrupted"));
    EXPECT_EQ(run("score demand.csv --staff 4 --roster out/best.csv"), 0);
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
        {"solve demand.csv --staff 4 --out empty.csv/out", "empty.csv/out: The folder cannot be made"},
        {"solve demand.csv --staff 4 --pins best.csv --out .", "would replace this input"},
        {"solve demand.csv --staff 4 --seconds nan --out out", "--seconds needs a number above 0"},
        {"solve demand.csv --staff 4 --coverage full --out out",
         "--coverage needs capped or raw, not “full”"},
        {"solve demand.csv --staff 4 --month 2027-13 --out out", "--month needs a month"},
        {"solve demand.csv --staff 4 --fast --out out", "fast"},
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
