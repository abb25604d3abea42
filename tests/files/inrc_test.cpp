#include <QDir>

#include "files/input/open_input.h"
#include "files/input/roster_reader.h"
#include "files/project/project_file.h"
#include "files/scratch_folder.h"
#include "rules/assess.h"

namespace rosterfront {
namespace {

class Inrc : public ScratchFolder {
protected:
    static Assessment score(const Workplace& workplace, const QString& roster) {
        const PeriodProblem period = periodProblem(workplace, 0);
        QStringList notices;
        return assess(*period.problem, readRoster(roster, workplace, period, notices).roster);
    }
    Assessment scoreRow(const QByteArray& instance, const QByteArray& row) const {
        return score(
            parseInput("tiny.txt", instance).workplace,
            write("row.csv",
                  "Staff,2024-01-01,2024-01-02,2024-01-03,2024-01-04,2024-01-05,2024-01-06,2024-01-07\nAnn," +
                      row));
    }
    QByteArray changed(const char* from, const char* to) const { return QByteArray(tiny).replace(from, to); }

    const QByteArray tiny = contentOf(ROSTERFRONT_TESTS_DIR "/fuzz/cases/instance/inrc");
};

TEST_F(Inrc, CountsEachDayOfARunAndTheHistoryOnce) {
    const QByteArray row = "Early/Nurse,Early/Nurse,,,Late/Nurse,Late/Nurse,Late/Nurse";
    EXPECT_EQ(scoreRow(tiny, row).measures.penalty, 0);
    // Four days of Early were paid for. Two more are two too many, and the last is past five working days.
    EXPECT_EQ(scoreRow(changed("Early 1 1 0", "Early 4 4 0"), row).measures.penalty, 2 * 15 + 30);
    // The history's one Late lacks two days, and the two of Early lack one.
    EXPECT_EQ(scoreRow(changed("Early 1 1 0", "Late 1 1 0").replace("Late 1 Early", "Late 0"), row)
                  .measures.penalty,
              2 * 15 + 15);
    EXPECT_EQ(scoreRow(changed("Ann 0 0", "Ann 2 1"), row).measures.penalty, 20 + 30);
    EXPECT_EQ(scoreRow(changed("Any Wed", "Any Tue"), row).measures.penalty, 10);
    EXPECT_EQ(scoreRow(changed("(1,1) (0,0)", "(1,3) (0,0)"), row).measures.penalty, 60);
}

TEST_F(Inrc, AMissedMinimumOrAShiftWithoutASkillIsInvalid) {
    EXPECT_EQ(scoreRow(tiny, ",,,,,,").measures.brokenMusts, 1);
    EXPECT_FALSE(scoreRow(tiny, "Early/Nurse,Early,,,,,").keepsHardRules());
    EXPECT_FALSE(scoreRow(tiny, "Early/Nurse,Early/Head,,,,,").keepsHardRules());
}

TEST_F(Inrc, BadInputIsNamedByItsLine) {
    const auto refusal = [&](const QByteArray& bytes) {
        return refusalOf([&] { parseInput("tiny.txt", bytes); });
    };
    EXPECT_THAT(refusal(changed("Ann Full", "Ann Ful")),
                AllOf(HasSubstr("line 15"), HasSubstr("“Ful” is none of: Full")));
    EXPECT_THAT(refusal(changed("(1,1) (0,0)", "(2,1) (0,0)")),
                HasSubstr("“1” is not a whole number from 2"));
    EXPECT_THAT(refusal(changed("WEEKS = 1", "WEEKS = 2")), HasSubstr("has 2 weeks"));
    EXPECT_THAT(refusal(changed("REQUESTS = 1", "REQUESTS = 0")), HasSubstr("“Ann” was not expected"));
    EXPECT_THAT(refusal(tiny.left(tiny.indexOf("HISTORY"))), HasSubstr("cut short"));
}

TEST_F(Inrc, RecordRostersHaveTheirCostsAlsoAfterSaving) {
    const QDir folder(ROSTERFRONT_DATA "/inrc2");
    const QFileInfoList rosters = QDir(folder.filePath("rosters")).entryInfoList({"*.csv"});
    if (rosters.isEmpty()) GTEST_SKIP() << "no outside data";
    for (const QFileInfo& roster : rosters) {
        SCOPED_TRACE(qPrintable(roster.fileName()));
        const Workplace opened = openInput(folder.filePath(roster.baseName() + ".txt")).workplace;
        for (const Workplace& workplace : {opened, parseProject({"saved", projectJson(opened)})}) {
            const Assessment verdict = score(workplace, roster.filePath());
            EXPECT_TRUE(verdict.keepsHardRules());
            EXPECT_EQ(verdict.measures.penalty, roster.fileName().section('.', 1, 1).toDouble());
        }
    }
}

}  // namespace
}  // namespace rosterfront
