#include <QScrollBar>
#include <QTabBar>

#include "ui/window_fixture.h"

namespace rosterfront {
namespace {

class Periods : public Window {
protected:
    QTabBar& strip() { return find<QTabBar>("months"); }
    void turnTo(int period) {
        QTest::mouseClick(&strip(), Qt::LeftButton, {}, strip().tabRect(period).center());
        waitUntilIdle();
    }
};

TEST_F(Periods, EachKeepsItsFrontAndItsRosterThroughSavingAndReopening) {
    plan();
    press("publishButton");
    const Roster march = sheet().roster();
    const std::size_t points = plot().front().points.size();
    turnTo(1);
    EXPECT_FALSE(sheet().hasRoster());
    plan();
    type(0, 5, "n ");
    trigger("addMonth");
    EXPECT_EQ(strip().currentIndex(), 2);

    expectFileDialog(folder.filePath("desk"));
    trigger("save");
    const Workplace saved = document().workplace();
    EXPECT_TRUE(window->close());
    restart();
    window->start();

    EXPECT_EQ(document().workplace(), saved);
    EXPECT_EQ(strip().tabText(0), "Mar 2027 · published");
    EXPECT_EQ(strip().tabText(1), "Apr 2027 · draft");
    EXPECT_EQ(strip().tabText(2), "May 2027 · empty");
    turnTo(0);
    EXPECT_EQ(sheet().roster(), march);
    EXPECT_EQ(plot().front().points.size(), points);
}

TEST_F(Periods, ARunAcrossTheBorderShowsOnBothSides) {
    turnTo(1);
    type(0, 0, "ddd");
    press("publishButton");
    turnTo(0);
    type(0, 28, "ddd");
    waitUntilIdle();
    EXPECT_EQ(paintedAt(0, 30).severity, Severity::Hard);
    EXPECT_THAT(strip().tabToolTip(1), Says("breaks a hard rule"));

    turnTo(1);
    EXPECT_EQ(codeAt(0, -1), "D");
    EXPECT_EQ(cellAt(0, -1).flags(), Qt::NoItemFlags);
    EXPECT_EQ(paintedAt(0, 0).severity, Severity::Hard);
    EXPECT_EQ(grid().horizontalScrollBar()->maximum(), 0);
}

TEST_F(Periods, UndoGoesBackToTheMonthOfTheEdit) {
    type(0, 0, "dn");
    turnTo(1);
    trigger("undo");
    EXPECT_EQ(strip().currentIndex(), 0);
    EXPECT_EQ(codeAt(0, 0), "D");
    EXPECT_EQ(codeAt(0, 1), "");
}

TEST_F(Periods, APublishedMonthPointsToSmallChanges) {
    type(0, 0, "d");
    press("publishButton");
    EXPECT_THAT(label("advice"), Says("press Sick call"));
    type(0, 0, "n");
    expectMessage("March 2027 is published", "Cancel");
    press("planButton");
}

TEST_F(Periods, ARemovedMonthComesBackWithUndo) {
    type(0, 0, "d");
    expectMessage("Remove March 2027", "Remove it");
    trigger("removeMonth");
    EXPECT_EQ(strip().count(), 1);
    trigger("undo");
    EXPECT_EQ(strip().count(), 2);
    EXPECT_EQ(codeAt(0, 0), "D");
}

}  // namespace
}  // namespace rosterfront
