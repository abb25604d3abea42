#include "files/layout/pointing.h"
#include "files/sheet_fixture.h"
#include "files/workbook_maker.h"

namespace rosterfront {
namespace {

/// Workbooks that have more sheets than the roster, or keep it in colours.
class KeptWorkbooks : public SheetFixture {
protected:
    std::string doubts() const { return last.doubts.join('\n').toStdString(); }

    /// "r" and "g" are empty cells in red and green, and "t" one in a tint of the theme's blue.
    static QByteArray inColours(QStringList rows) {
        for (QString& row : rows) {
            QStringList cells = row.split('|');
            for (QString& cell : cells)
                if (const qsizetype style = QStringList{"r", "g", "t"}.indexOf(cell); style >= 0)
                    cell = QString("<c s='%1'/>").arg(style + 1);
            row = cells.join('|');
        }
        const auto fill = [](const QByteArray& colour) {
            return "<fill><patternFill patternType='solid'><fgColor " + colour + "/></patternFill></fill>";
        };
        return workbookOf(
            {sheetXml(rows)}, false,
            {{"xl/styles.xml", "<styleSheet><fills><fill><patternFill patternType='none'/></fill>" +
                                   fill("rgb='FFFF0000'") + fill("indexed='11'") +
                                   fill("theme='0' tint='0.6'") +
                                   "</fills><cellXfs><xf/><xf fillId='1'/><xf fillId='2'/><xf "
                                   "fillId='3'/></cellXfs></styleSheet>"},
             {"xl/theme.xml", "<theme><sysClr lastClr='000000'/><srgbClr val='0000C0'/></theme>"}});
    }

    const QString dates = "Name|1.3.27|2.3.27|3.3.27|4.3.27|5.3.27|6.3.27|7.3.27";
    const QByteArray roster = sheetXml({dates, "Ivo Lund|D|D|N||||D", "Una Reyes|N||D|D||N|"});
    const std::string week = "03-01 Ivo Lund D D N . . . D; Una Reyes N . D D . N .";
};

TEST_F(KeptWorkbooks, TheSameDaysInOtherWordsAreSkippedUnlessTheOwnerWantsThem) {
    const QByteArray book =
        workbookOf({roster, sheetXml({dates, "Ivo Lund|W1|W1|W2", "Una Reyes|W2||W1|W1"})});
    EXPECT_EQ(start(book), week);
    EXPECT_EQ(last.workplace.shifts.size(), 2);
    EXPECT_THAT(doubts(), HasSubstr("“2” was skipped"));
    ASSERT_TRUE(inquiry.find("also 2"));
    inquiry.answer("also 2", "Read it too");
    start(book);
    EXPECT_EQ(last.workplace.shifts.size(), 4);
}

TEST_F(KeptWorkbooks, ASheetOfOtherPeopleCodesAndYearsIsSkipped) {
    const QByteArray cover =
        sheetXml({"|1.3.21|2.3.21|3.3.21", "Last Quarter|Q1|Q2|Q1", "Next Quarter|Q2|Q2|Q1"});
    EXPECT_EQ(start(workbookOf({cover, roster})), week);
    EXPECT_THAT(unread(), HasSubstr("1!A2: Last Quarter"));
}

TEST_F(KeptWorkbooks, AFurtherMonthIsReadHoweverOddItsCodes) {
    const QByteArray next =
        sheetXml({"Name|8.3.27|9.3.27|10.3.27", "Ivo Lund|Front Desk||Front Desk", "Una Reyes||Front Desk"});
    start(workbookOf({roster, next}));
    EXPECT_THAT(last.summary.toStdString(), HasSubstr("10 Mar 2027. People: 2. 11 of 11"));
}

TEST_F(KeptWorkbooks, ASheetWithoutItsNamesIsNotSkippedInSilence) {
    const QByteArray next = sheetXml({"No|8.3.27|9.3.27|10.3.27|11.3.27", "4711|D|D|N|N", "4712|N|N|D|D"});
    EXPECT_EQ(start(workbookOf({roster, next})), week);
    EXPECT_THAT(doubts(), HasSubstr("“2” was skipped"));
    for (int sheet : {0, 1})
        Pointing(&inquiry).pointAtRanges(RangeUse::Only, Table{.file = {}, .position = sheet},
                                         {{0, 1, 9, 3}});
    start(workbookOf({roster, next}));
    EXPECT_EQ(last.workplace.people.size(), 4);
}

TEST_F(KeptWorkbooks, TotalsOfEachCodeAreNoTimes) {
    start(workbookOf({roster, sheetXml({"Code|Ivo|Una|Sum", "D|3|2|5", "N|1|2|3"})}));
    EXPECT_EQ(last.workplace.shifts.front().times.initial.start, QTime(7, 0));
}

TEST_F(KeptWorkbooks, ColoursAreCodesWhereThereIsNoText) {
    const QByteArray book = inColours(
        {dates, "Ivo Lund|r|r||g||t|t", "Una Reyes||g|r|r||t|t", "Pia Holm|g||||r|t|t", "", "|g|Vacation"});
    EXPECT_EQ(start(book),
              "03-01 Ivo Lund Red Red . AL . . .; Pia Holm AL . . . Red . .; Una Reyes . AL Red "
              "Red . . .");
    EXPECT_THAT(doubts(), HasSubstr("colours were read as codes"));
    EXPECT_EQ(last.sheets.front().rows[1][1], "‹Red›");
    EXPECT_EQ(last.workplace.shifts.front().colour, "#ff0000");
    EXPECT_EQ(unread(), "");
    inquiry.answer(keys::colours, "Are empty");
    EXPECT_THAT(start(book), testing::Not(HasSubstr("Red")));
}

TEST_F(KeptWorkbooks, TheNextMonthsColoursAreTheSameShifts) {
    start(inColours({dates, "Ivo Lund|r|r||r", "Una Reyes|||r||r"}));
    start(inColours({QString(dates).replace(".3.", ".4."), "Ivo Lund|r||r", "Una Reyes||r||r|r"}),
          ImportKind::Roster);
    EXPECT_EQ(last.duties, 5);
    EXPECT_EQ(last.workplace.shifts.size(), 1);
}

TEST_F(KeptWorkbooks, AThemeHasColoursToo) {
    EXPECT_EQ(start(inColours({dates, "Ivo Lund|t|t||t", "Una Reyes|||t||t"})),
              "03-01 Ivo Lund Blue Blue . Blue . . .; Una Reyes . . Blue . Blue . .");
}

TEST_F(KeptWorkbooks, ColouredDaysOffAmongCodesStayEmpty) {
    EXPECT_EQ(start(inColours({dates, "Ivo Lund|D|D|N|g|g|g|D", "Una Reyes|N|g|D|D|g|N|g"})), week);
    EXPECT_EQ(doubts(), "");
}

TEST_F(KeptWorkbooks, AnOdsFileHasColoursToo) {
    QByteArray xml =
        "<doc><style name='a'><table-cell-properties background-color='#ffff00'/></style><table>";
    const auto addRow = [&](const QString& texts, const QByteArray& more) {
        xml += "<table-row>";
        for (const QString& text : texts.split('|'))
            xml += "<table-cell><p>" + text.toUtf8() + "</p></table-cell>";
        xml += more + "</table-row>";
    };
    addRow(dates, {});
    addRow("Ivo Lund", "<table-cell style-name='a' number-columns-repeated='3'/>");
    addRow("Una Reyes|||", "<table-cell style-name='a' number-columns-repeated='2'/>");
    EXPECT_EQ(start(zipOf({{"content.xml", xml + "</table></doc>"}})),
              "03-01 Ivo Lund Yellow Yellow Yellow . . . .; Una Reyes . . . Yellow Yellow . .");
}

TEST_F(KeptWorkbooks, ColoursPastTheLimitAreReported) {
    QByteArray stripes = "<row>";
    for (int cell = 0; cell < 5000; ++cell) stripes += "<c s='1'/><c s='2'/>";
    const QString below =
        "<c/></row>" + QByteArray(stripes + "</row>").repeated(mostFills / 10'000) + "<row>";
    start(inColours({dates, "Ivo Lund|r|r||r", "Una Reyes|||r||r", below}));
    EXPECT_THAT(doubts(), HasSubstr("not all of them were read"));
}

}  // namespace
}  // namespace rosterfront
