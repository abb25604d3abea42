#include <QDir>

#include "files/input/open_input.h"
#include "files/input/roster_reader.h"
#include "files/scratch_folder.h"
#include "rules/assess.h"

namespace rosterfront {
namespace {

class BenchmarkInstance : public ScratchFolder {
protected:
    Assessment score(const QString& instance, const QString& roster) {
        const Input input = openInput(instance);
        EXPECT_EQ(input.kind, InputKind::Benchmark);
        const PeriodProblem period = periodProblem(input.workplace, 0);
        QStringList notices;
        return assess(*period.problem, readRoster(roster, input.workplace, period, notices).roster);
    }

    const QByteArray tiny =
        "# comment\nSECTION_HORIZON\n3\nSECTION_SHIFTS\nE,480,\nL,600,E\nSECTION_STAFF\n"
        "A,E=3|L=3,1440,480,3,2,1,1\nB,E=0|L=3,600,0,3,1,1,1\nSECTION_DAYS_OFF\nB,2\n"
        "SECTION_SHIFT_ON_REQUESTS\nA,2,E,2\nSECTION_SHIFT_OFF_REQUESTS\nB,1,L,3\n"
        "SECTION_COVER\n0,E,2,50,1\n1,L,-0,100,7\n";
};

TEST_F(BenchmarkInstance, HasTheBenchmarksRulesAndPenalty) {
    const auto scoreRows = [&](const QByteArray& rows) {
        return score(write("tiny.txt", tiny),
                     write("roster.csv", "Staff,2024-01-01,2024-01-02,2024-01-03\n" + rows));
    };
    const Assessment valid = scoreRows("A,E,,\nB,,L,");
    EXPECT_TRUE(valid.keepsHardRules());
    EXPECT_EQ(valid.measures.penalty, 50 + 7 + 2 + 3);
    std::set<std::string_view> broken;
    const Assessment invalid = scoreRows("A,,E,\nB,,L,E");
    for (const Breach& breach : invalid.breaches)
        if (breach.rule->isHard()) broken.insert(breach.rule->name());
    EXPECT_THAT(broken, ElementsAre("barred-succession", "fewest-days-in-a-row", "most-hours", "shift-cap",
                                    "unavailable"));
}

TEST_F(BenchmarkInstance, BadInputNamesTheFileThePlaceAndTheCause) {
    const auto refusal = [&](const char* good, const char* bad) {
        return refusalOf([&] { openInput(write("tiny.txt", QByteArray(tiny).replace(good, bad))); });
    };
    EXPECT_THAT(refusal("L,600,E", "L,600,X"), HasSubstr("tiny.txt, line 6, column 3: The shift “X”"));
    EXPECT_THAT(refusal("B,2\n", "B,3\n"),
                HasSubstr("line 11, column 2: “3” is not a whole number from 0 to 2"));
    EXPECT_THAT(refusal("A,2,E", "C,2,E"), HasSubstr("“C” is not in SECTION_STAFF"));
    EXPECT_THAT(refusal("0,E,2,50,1\n1,L,-0,100,7\n", ""), HasSubstr("SECTION_COVER is missing or empty"));
}

TEST_F(BenchmarkInstance, PublishedRostersAreValidWithThePenaltyInTheirNames) {
    const QDir data(ROSTERFRONT_DATA "/benchmark");
    if (!data.exists()) GTEST_SKIP() << "no outside data in " ROSTERFRONT_DATA;
    const QFileInfoList rosters = QDir(data.filePath("rosters")).entryInfoList({"*.csv"});
    EXPECT_EQ(rosters.size(), 15);
    for (const QFileInfo& roster : rosters) {
        SCOPED_TRACE(roster.fileName().toStdString());
        const QStringList name = roster.baseName().split('-');
        const Assessment assessment = score(data.filePath(name[0] + ".txt"), roster.filePath());
        EXPECT_TRUE(assessment.keepsHardRules());
        EXPECT_EQ(assessment.measures.penalty, name[1].toDouble());
    }
}

}  // namespace
}  // namespace rosterfront
