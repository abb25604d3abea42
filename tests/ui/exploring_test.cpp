#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QImage>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

#include "files/project/project_file.h"
#include "ui/front/front_table.h"
#include "ui/window_fixture.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

class Exploring : public Window {
protected:
    Exploring() {
        load(wardSample(10));
        plan();
        find<QTabWidget>("lists").setCurrentIndex(3);
        QCoreApplication::processEvents();
    }
    int lastPoint() { return static_cast<int>(plot().front().points.size()) - 1; }
    FrontTable& table() { return find<FrontTable>("frontTable"); }
};

TEST_F(Exploring, ThePlotZoomsPansAndShowsAllAgain) {
    const auto span = [this] { return plot().pixelOf(lastPoint()).x() - plot().pixelOf(0).x(); };
    const QPoint home = plot().pixelOf(0);
    const int whole = span();
    QTest::keyClick(&plot(), Qt::Key_Plus);
    EXPECT_GT(span(), whole + 20);
    const QPoint zoomed = plot().pixelOf(0);
    drag(plot(), {200, 60}, {230, 50});
    EXPECT_LE((plot().pixelOf(0) - zoomed - QPoint(30, -10)).manhattanLength(), 3);
    press("showAll");
    QCoreApplication::processEvents();
    EXPECT_EQ(plot().pixelOf(0), home);
}

TEST_F(Exploring, TheTableSortsAndIsLinkedToThePlot) {
    table().sortByColumn(FrontModel::Coverage, Qt::AscendingOrder);
    click(table(), table().model()->index(0, 1));
    EXPECT_EQ(plot().state().openPoint(), 0);
    QTest::keyClick(&plot(), Qt::Key_Right);
    EXPECT_EQ(plot().state().openPoint(), 1);
    EXPECT_EQ(table().selectedPoints(), std::vector{1});
}

TEST_F(Exploring, AFilterNarrowsTheTableAndTheWalkAlongTheFront) {
    const double middle = 100 * plot().front().points[lastPoint() / 2].measures.coverage;
    expectDialog([middle](QDialog& dialog) {
        dialog.findChild<QDoubleSpinBox*>("limit00")->setValue(middle);
        dialog.accept();
    });
    press("filterButton");
    EXPECT_THAT(table().model()->rowCount(), testing::AllOf(testing::Gt(1), testing::Lt(lastPoint())));
    for (Qt::Key key : {Qt::Key_Right, Qt::Key_Left})
        for (int step = 0; step < lastPoint(); ++step) QTest::keyClick(&plot(), key);
    EXPECT_GE(100 * sheet().measures().coverage, middle - 0.01);
    EXPECT_LT(sheet().measures().coverage, plot().front().points.back().measures.coverage);
}

TEST_F(Exploring, TheShortlistKeepsAnEditedRosterThroughPlanningAndSaving) {
    type(0, 0, "nnnnnn");
    const Roster edited = sheet().roster();
    press("shortlistButton");
    plan();
    saveProject(folder.filePath("ward.rosterfront"), document().workplace());
    load(loadProject(folder.filePath("ward.rosterfront")));
    waitUntilIdle();
    ASSERT_NE(sheet().roster(), edited);
    EXPECT_EQ(table().model()->index(0, 0).data(), "Shortlist 1");
    click(table(), table().model()->index(0, 0));
    EXPECT_EQ(sheet().roster(), edited);
}

TEST_F(Exploring, AComparisonShowsTheCellsAndTheBalanceInWords) {
    int day = 0;
    while (sheet().roster().at(PersonIndex{1}, Day{day}) == dayOff) ++day;
    type(1, day, " ");
    expectDialog([](QDialog& dialog) {
        EXPECT_THAT(dialog.findChild<QLabel*>("balance")->text(),
                    testing::AllOf(Says("1 more shift covered"), Says("Cells that differ: 1.")));
        EXPECT_EQ(dialog.findChild<QTableWidget*>("right")->rowCount(), 1);
        dialog.findChild<QPushButton*>("openRight")->click();
    });
    expectMessage("edits of yours", "Replace my edits");
    press("compareButton");
    EXPECT_EQ(label("heading"), "Suggested roster");
}

TEST_F(Exploring, SearchingARegionCrowdsTheRostersThere) {
    const QPoint centre = plot().pixelOf(lastPoint() / 2);
    press("searchHereButton");
    drag(plot(), centre - QPoint(40, 30), centre + QPoint(40, 30));
    ASSERT_TRUE(window->planner().focus());
    const Region region = window->planner().focus().value_or(Region{});
    const auto inside = [&] {
        return std::ranges::count_if(plot().front().points,
                                     [&](const FrontPoint& point) { return region.admits(point.measures); });
    };
    const auto before = inside();
    waitUntilIdle();
    EXPECT_GT(before, 0);
    EXPECT_GT(inside(), before);
}

TEST_F(Exploring, APausedSearchGoesOnWhenResumedAndCanBeStopped) {
    window->planner().setGenerations(1'000'000);
    press("planButton");
    press("pauseButton");
    EXPECT_THAT(label("searchStatus"), Says("Paused"));
    waitUntil([this] { return window->planner().progress().front.suggested.roster != nullptr; });
    const int generation = window->planner().progress().generation;
    press("pauseButton");
    waitUntil([&] { return window->planner().progress().generation > generation + 1; });
    press("pauseButton");
    press("planButton");
    waitUntilIdle();
    EXPECT_THAT(label("searchStatus"), Says("Stopped"));
}

TEST_F(Exploring, PlanningAgainStartsFromWhatIsKnown) {
    const double penalty = sheet().measures().penalty;
    window->planner().setGenerations(0);
    plan();
    EXPECT_LE(sheet().measures().penalty, penalty);
}

TEST_F(Exploring, EveryPlotSavesAsPngOrPdf) {
    expectFileDialog(folder.filePath("front"));
    trigger("savePlot");
    EXPECT_EQ(QImage(folder.filePath("front.png")).width(), 1800);
    trigger("viewCharts");
    for (const char* button : {"coverChartSave", "loadChartSave"}) {
        QFile file(folder.filePath(QString(button) + ".pdf"));
        expectFileDialog(file.fileName());
        press(button);
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        EXPECT_EQ(file.read(4), "%PDF");
    }
}

TEST_F(Window, TheMainJobTakesNoMouse) {
    load(wardSample(10));
    const auto key = [this](Qt::Key code, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window->focusWidget(), code, modifiers);
    };
    key(Qt::Key_F5);
    waitUntilIdle();
    key(Qt::Key_F6);
    key(Qt::Key_Left);
    EXPECT_EQ(label("heading"), "Your pick");
    key(Qt::Key_F6);
    key(Qt::Key_F6);
    QTest::keyClicks(window->focusWidget(), "nnnnnn");
    EXPECT_THAT(label("rulesVerdict"), Says("breach"));
    while (label("heading") != "Your pick") key(Qt::Key_Z, Qt::ControlModifier);
    expectDialog([](QDialog& dialog) {
        for (int step = 0; step < 3; ++step) QTest::keyClick(dialog.focusWidget(), Qt::Key_Down);
        QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
    });
    expectFileDialog(folder.filePath("roster.csv"));
    key(Qt::Key_E, Qt::ControlModifier);
    EXPECT_TRUE(QFile::exists(folder.filePath("roster.csv")));
}

}  // namespace
}  // namespace rosterfront
