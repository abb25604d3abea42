#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QToolTip>

#include "files/input/roster_reader.h"
#include "files/project/project_file.h"
#include "ui/front/summary_panel.h"
#include "ui/window_fixture.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

constexpr int endlessRun = 1'000'000;

/// Too few people for unequal shifts, so that coverage and fairness are at odds.
Workplace shortOfStaff() {
    return smallWorkplace(5, 4, 2);
}

class Planning : public Window {
protected:
    void startEndlessRun() {
        load(shortOfStaff());
        window->planner().setGenerations(endlessRun);
        press("planButton");
        waitUntil([this] { return plot().front().points.size() > 1; });
    }
    int farFromTheStar() {
        const int last = static_cast<int>(plot().front().points.size()) - 1;
        return plot().front().suggested > last / 2 ? 0 : last;
    }
};

TEST_F(Planning, PlanWithItsRealSettingsEndsByItself) {
    load(smallWorkplace(5, 1, 1));
    window->planner().setGenerations(std::nullopt);
    plan();
    EXPECT_EQ(label("heading"), "Suggested roster");
    EXPECT_TRUE(assess(sheet().problem(), sheet().roster()).keepsHardRules());
    EXPECT_EQ(sheet().measures().missing, 0);
    ASSERT_TRUE(window->planner().outcome());
    EXPECT_NE(window->planner().outcome()->ending, Ending::Stopped);
}

TEST_F(Planning, PlanPickBreakUndoAndExport) {
    load(shortOfStaff());
    plan();
    EXPECT_EQ(label("heading"), "Suggested roster");
    EXPECT_EQ(sheet().roster(), *plot().front().points[plot().front().suggested].roster);

    const int point = farFromTheStar();
    clickPoint(point);
    const Roster picked = *plot().front().points[point].roster;
    EXPECT_EQ(label("heading"), "Your pick");
    EXPECT_EQ(sheet().roster(), picked);
    EXPECT_FALSE(plot().editedMarker());

    select(0, 0, 5);
    QTest::keyClicks(&grid(), "d");
    EXPECT_THAT(label("rulesVerdict"), Says("1 breach"));
    EXPECT_THAT(findings(), Contains(testing::AllOf(Says("Staff 1"), Says("in a row"))));
    EXPECT_EQ(paintedAt(0, 3).severity, Severity::Hard);
    EXPECT_DOUBLE_EQ(plot().editedMarker().value_or(QPointF()).x(), sheet().measures().coverage * 100);

    expectMessage("breaks a hard rule", "Cancel");
    press("exportButton");

    trigger("undo");
    EXPECT_EQ(label("rulesVerdict"), "Keeps every hard rule");
    EXPECT_FALSE(plot().editedMarker());

    expectFormat("csv");
    expectFileDialog(folder.filePath("march"));
    press("exportButton");
    QStringList notices;
    EXPECT_EQ(
        readRoster(folder.filePath("march.csv"), document().workplace(), sheet().period(), notices).roster,
        picked);
}

TEST_F(Planning, TheFirstStartShowsTheWardAndItsMonthFits) {
    window->start();
    QCoreApplication::processEvents();
    EXPECT_EQ(document().workplace(), wardSample());
    EXPECT_FALSE(document().isModified());
    EXPECT_EQ(sheet().problem().days().size(), 31);
    EXPECT_EQ(window->size(), QSize(1366, 740));
    EXPECT_EQ(grid().horizontalScrollBar()->maximum(), 0);

    trigger("callCentreSample");
    EXPECT_EQ(document().workplace(), callCentreSample());
}

TEST_F(Planning, HoveringShowsAPointsFigures) {
    load(shortOfStaff());
    plan();
    const QPoint star = plot().pixelOf(plot().front().suggested);
    QMouseEvent move(QEvent::MouseMove, star, plot().mapToGlobal(star), Qt::NoButton, {}, {});
    QCoreApplication::sendEvent(&plot(), &move);
    EXPECT_THAT(QToolTip::text(), Says("Suggested roster"));
    EXPECT_TRUE(QToolTip::text().contains(label("coverVerdict")));
}

TEST_F(Planning, EditsAreNeverDroppedSilently) {
    load(shortOfStaff());
    plan();
    type(0, 0, "nnnnnn");
    const Roster edited = sheet().roster();

    expectMessage("edits of yours", "Cancel");
    clickPoint(0);
    expectMessage("edits of yours", "Plan and keep it");
    plan();
    press("keepSearchingButton");
    waitUntilIdle();
    expectMessage("Save the changes", "Cancel");
    EXPECT_FALSE(window->close());
    EXPECT_EQ(sheet().roster(), edited);

    expectMessage("edits of yours", "Plan and replace it");
    plan();
    EXPECT_TRUE(document().showsSuggestion());
    trigger("undo");
    EXPECT_EQ(sheet().roster(), edited);
}

TEST_F(Planning, ARosterPickedDuringARunStaysOpen) {
    startEndlessRun();
    EXPECT_EQ(find<QPushButton>("planButton").text(), "Stop");
    clickPoint(farFromTheStar());
    ASSERT_TRUE(sheet().hasRoster());
    const Roster picked = sheet().roster();

    press("planButton");
    waitUntilIdle();
    EXPECT_THAT(label("searchStatus"), Says("Stopped"));
    EXPECT_TRUE(document().period().front);
    EXPECT_EQ(sheet().roster(), picked);
}

TEST_F(Planning, ClosingDuringARunSavesWhatWasFound) {
    startEndlessRun();
    expectMessage("Save the changes", "Save");
    expectFileDialog(folder.filePath("desk"));
    EXPECT_TRUE(window->close());
    window.reset();
    const Period saved = loadProject(folder.filePath("desk.rosterfront")).periods.front();
    EXPECT_TRUE(saved.front && saved.roster == saved.front->suggested);
}

TEST_F(Planning, LeavingTheMonthDuringARunKeepsItsFrontThere) {
    startEndlessRun();
    trigger("nextMonth");
    waitUntilIdle();
    EXPECT_TRUE(document().workplace().periods[0].front);
    EXPECT_FALSE(document().period().front);
    EXPECT_THAT(plot().front().points, IsEmpty());
}

TEST_F(Planning, LeaveEnteredDuringARunIsKept) {
    startEndlessRun();
    window->planner().setGenerations(2);
    select(0, 0, 9);
    chooseForCells("Annual leave");
    waitUntilIdle();
    EXPECT_EQ(label("rulesVerdict"), "Keeps every hard rule");
    for (int day = 0; day < 10; ++day) EXPECT_EQ(codeAt(0, day), "AL");
}

TEST_F(Planning, AmpleStaffGiveOnePointAndAFewRostersThatReachIt) {
    load(smallWorkplace(8));
    plan();
    EXPECT_THAT(label("banner"), Says("nothing to trade off"));
    EXPECT_EQ(label("coverVerdict"), "Every shift is covered");
    press("alternative1");
    const Roster first = sheet().roster();
    press("alternative2");
    EXPECT_NE(sheet().roster(), first);
    EXPECT_EQ(sheet().measures().missing, 0);
}

TEST_F(Planning, KeepSearchingLosesNothing) {
    load(shortOfStaff());
    plan();
    const double before = sheet().measures().penalty;
    press("keepSearchingButton");
    EXPECT_TRUE(window->planner().isRunning());
    waitUntilIdle();
    EXPECT_LE(sheet().measures().penalty, before);
    EXPECT_TRUE(document().showsSuggestion());
}

TEST_F(Planning, TheOtherFairnessMeasuresTheFrontAnew) {
    load(shortOfStaff());
    plan();
    const double betweenPeople = sheet().measures().otherFairness;
    QTest::keyClick(&find<QComboBox>("fairness"), Qt::Key_Down);
    waitUntilIdle();
    EXPECT_EQ(document().workplace().goals.fairness, FairnessKind::People);
    EXPECT_DOUBLE_EQ(plot().front().points[plot().front().suggested].measures.fairness, betweenPeople);
}

TEST_F(Planning, AMonthWithoutPeopleSaysWhatToDo) {
    load(smallWorkplace(0));
    EXPECT_THAT(label("advice"), Says("Nobody"));
    expectMessage("cannot be planned yet", "Cancel");
    plan();
    EXPECT_FALSE(sheet().hasRoster());
}

TEST(Proofs, SayOnlyWhatTheBoundsShow) {
    Front front;
    front.suggested.measures.penalty = 1300;
    EXPECT_THAT(SummaryPanel::proofs(front), IsEmpty());
    front.bounds = Bounds{.penalty = 1200, .missing = 11.999};
    EXPECT_THAT(SummaryPanel::proofs(front),
                ElementsAre("No roster can be short by fewer than 11.99 shifts."));
    front.bounds = Bounds{.penalty = 1300, .missing = 0};
    EXPECT_THAT(SummaryPanel::proofs(front), ElementsAre(Says("proven best")));
}

}  // namespace
}  // namespace rosterfront
