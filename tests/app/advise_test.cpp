#include "app/command_line_fixture.h"
#include "files/tables/csv.h"

namespace rosterfront {
namespace {

TEST_F(CommandLine, EachPieceOfAdviceComesWithAProjectAndARosterThatScoreAccepts) {
    write("staff.csv", "Name\n=Ada\nBo");
    ASSERT_EQ(run("advise demand.csv --staff staff.csv --generations 2 --out advice"), 0) << errors;
    const QByteArray first = filesIn("advice");
    const std::vector<QStringList> rows =
        parseClipboard(QString::fromUtf8(contentOf(path("advice/advice.csv"))));
    ASSERT_GT(rows.size(), 2);
    EXPECT_EQ(rows[0][0], "advice,missing_before,missing_after,project,roster");
    double fewest = 0;
    for (const QStringList& row : std::span(rows).subspan(1)) {
        // The first field may hold commas.
        const auto fromEnd = [&](int place) { return row[0].section(',', -place, -place); };
        ASSERT_EQ(run(u"score advice/%1 --roster advice/%2"_qs.arg(fromEnd(2), fromEnd(1))), 0) << errors;
        const double missing = fromEnd(3).toDouble();
        EXPECT_EQ(score["missing"].toDouble(-1), missing);
        EXPECT_LT(missing, fromEnd(4).toDouble());
        EXPECT_GE(missing, std::exchange(fewest, missing));
    }

    ASSERT_EQ(run("advise demand.csv --staff staff.csv --generations 2 --threads 1 --out advice"), 0);
    EXPECT_EQ(filesIn("advice"), first);
    EXPECT_EQ(run("advise advice/advice-01.rosterfront --out advice"), 2);
    EXPECT_THAT(errors, HasSubstr("would replace this input"));
    ASSERT_EQ(run("advise demand.csv --staff 9 --seconds 5 --out advice"), 0);
    EXPECT_EQ(filesIn("advice"), "advice,missing_before,missing_after,project,roster\r\n");
}

TEST_F(CommandLine, AdviceThatIsNotAllAsciiOpensRightInASpreadsheet) {
    write("demand.csv", contentOf(path("demand.csv")).replace("Day,Night", "Früh,Spät"));
    ASSERT_EQ(run("advise demand.csv --staff 2 --generations 2 --out advice"), 0) << errors;
    EXPECT_THAT(contentOf(path("advice/advice.csv")).toStdString(),
                AllOf(testing::StartsWith("\uFEFFadvice,"), HasSubstr("Früh")));
}

}  // namespace
}  // namespace rosterfront
