#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QTabWidget>
#include <QToolTip>
#include <random>

#include "ui/advice/advice_dialog.h"
#include "ui/front/choice_wording.h"
#include "ui/front/label_place.h"
#include "ui/front/picks_panel.h"
#include "ui/window_fixture.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

class Choosing : public Window {
protected:
    void planWard() {
        load(wardSample(20));
        window->planner().setGenerations(8);
        plan();
        waitForPicks();
    }
    void waitForPicks() {
        waitUntil([this] { return !find<PicksPanel>("picks").isBusy(); });
    }
    void startEndlessRun() {
        load(wardSample(10));
        window->planner().setGenerations(1'000'000);
        press("planButton");
        waitUntil([this] { return sheet().hasRoster(); });
    }
    void stop() {
        press("planButton");
        waitUntilIdle();
    }
    QString listInView() {
        const auto& lists = find<QTabWidget>("lists");
        return lists.tabText(lists.currentIndex());
    }
};

TEST_F(Choosing, TheGridFollowsTheSuggestionAndTheWholeRunIsOneUndoStep) {
    startEndlessRun();
    EXPECT_TRUE(window->planner().isRunning());
    EXPECT_EQ(label("heading"), "Suggested so far");
    EXPECT_EQ(label("rulesVerdict"), "Keeps every hard rule");
    const Roster first = sheet().roster();
    waitUntil([&] { return sheet().roster() != first; });
    stop();
    EXPECT_TRUE(document().showsSuggestion());
    EXPECT_EQ(document().undoStack().count(), 1);
    trigger("undo");
    EXPECT_EQ(document().workplace(), wardSample(10));
}

TEST_F(Choosing, AnEditDuringARunEndsTheFollowing) {
    startEndlessRun();
    type(0, 0, "nnnnnnn");
    const Roster edited = sheet().roster();
    const double since = window->planner().progress().seconds;
    waitUntil([&] { return window->planner().progress().seconds > since + 1; });
    EXPECT_EQ(label("heading"), "Your own roster");
    stop();
    EXPECT_EQ(sheet().roster(), edited);
}

TEST_F(Choosing, APickSaysWhatItGainsAndOpensAsOneUndoStep) {
    planWard();
    EXPECT_EQ(listInView(), "Picks");
    EXPECT_GE(plot().front().picks.size(), 3);
    EXPECT_EQ(find<QPushButton>("pick1").text(), "Suggested");
    EXPECT_THAT(label("pickText1"), Says("This one is open"));
    const auto fairest = std::ranges::find(plot().front().picks, PickKind::Fairest, &Pick::kind);
    ASSERT_NE(fairest, plot().front().picks.end());
    const QByteArray number = QByteArray::number(fairest - plot().front().picks.begin() + 1);
    EXPECT_THAT(label(("pickText" + number).constData()),
                testing::AllOf(Says("Gains:"), Says("fairer"), Says("Costs:")));

    const double before = sheet().measures().fairness;
    press(("pick" + number).constData());
    waitForPicks();
    EXPECT_LT(sheet().measures().fairness, before);
    EXPECT_TRUE(find<QPushButton>(("pick" + number).constData()).isChecked());
    EXPECT_THAT(label("pickText1"), Says("less fair"));
    trigger("undo");
    EXPECT_TRUE(document().showsSuggestion());

    type(0, 0, "nnnnnnn");
    EXPECT_EQ(listInView(), "Findings");
}

TEST_F(Choosing, AfterPublishingChangesShowAndAPickThatNoLongerHoldsSaysSoFirst) {
    planWard();
    press("publishButton");
    select(1, 11, 24);
    chooseForCells("Annual leave");
    QTest::keyClick(&grid(), Qt::Key_Delete);
    waitUntilIdle();
    waitForPicks();
    EXPECT_EQ(label("heading"), "Published, with changes");
    EXPECT_THAT(find<QTabBar>("months").tabText(0), Says("changed"));
    find<QTabWidget>("lists").setCurrentIndex(0);
    EXPECT_EQ(label("pickText1"), "It breaks hard rules as things stand now.");
}

TEST_F(Choosing, HoveringOverADotSaysTheSameAsItsPick) {
    planWard();
    const QPoint at = plot().pixelOf(plot().front().picks.at(1).roster);
    QMouseEvent move(QEvent::MouseMove, at, plot().mapToGlobal(at), Qt::NoButton, {}, {});
    QCoreApplication::sendEvent(&plot(), &move);
    EXPECT_THAT(QToolTip::text(), Says("Gains:"));
    EXPECT_EQ(plot().state().compared(plot().front().picks[1].roster).join(' '), label("pickText2"));
}

TEST_F(Choosing, OtherMeasuresGoOnTheAxesWithTheBetterEndOnTheRight) {
    planWard();
    const std::vector<FrontPoint> points = plot().front().points;
    const auto [least, most] = std::ranges::minmax_element(
        points, {}, [](const FrontPoint& point) { return point.measures.penalty; });
    find<QPushButton>("axesButton").menu()->popup({});
    QTest::keyClick(&find<QComboBox>("across"), Qt::Key_End);
    QCoreApplication::processEvents();
    EXPECT_EQ(plot().state().axes().across, PlotMeasure::Drawbacks);
    EXPECT_GT(plot().pixelOf(static_cast<int>(least - points.begin())).x(),
              plot().pixelOf(static_cast<int>(most - points.begin())).x() + 100);
    press("usualAxes");
    EXPECT_EQ(plot().state().axes(), PlotAxes{});
}

TEST_F(Choosing, TheStarIsNeverBeatenWithoutAWord) {
    planWard();
    ShownFront front{.period = plot().front().period, .points = {}, .suggested = 0};
    const auto add = [&](const Measures& measures) { front.points.push_back({{measures}, nullptr}); };
    add({.coverage = 1, .fairness = 0.4, .satisfaction = 0.99, .penalty = 10});
    add({.coverage = 0.9, .fairness = 0.2, .satisfaction = 1, .penalty = 900});
    EXPECT_EQ(ChoiceWording::defenceOfStar(front, {}), "");
    add({.coverage = 1, .fairness = 0.3, .satisfaction = 0.98, .penalty = 20});
    EXPECT_THAT(ChoiceWording::defenceOfStar(front, {}), Says("keep fewer wishes and soft rules"));
    add({.coverage = 1, .fairness = 0.35, .satisfaction = 1, .penalty = 5});
    EXPECT_THAT(ChoiceWording::defenceOfStar(front, {}), Says("As things stand now, it is not"));
    EXPECT_THAT(label("banner"), Says("Why the star?"));
}

TEST(PlotLabels, StayInThePlotAndTouchNoDot) {
    const QRectF room(0, 0, 400, 140);
    std::mt19937 random(1);
    for (int front = 0; front < 100; ++front) {
        std::vector<QRectF> dots(30);
        for (QRectF& dot : dots) {
            dot = QRectF(0, 0, 9, 9);
            dot.moveLeft(static_cast<double>(random() % 390));
            dot.moveTop(static_cast<double>(random() % 130));
        }
        const QRectF label = placeForLabel(dots[0].center(), {70, 13}, room, dots).value_or(QRectF());
        EXPECT_TRUE(room.contains(label)) << front;
        for (const QRectF& dot : dots) EXPECT_FALSE(label.intersects(dot)) << front;
    }
    EXPECT_FALSE(placeForLabel(room.center(), {70, 13}, room, std::array{room}));
}

TEST(PlotScales, SpeakInShiftsWishesAndHours) {
    const Outcome outcome{
        {.coverage = 0.992, .fairness = 0.31, .satisfaction = 0.98, .missing = 6}, 4, Minutes{45 * 60}};
    const Goals goals{.fairness = FairnessKind::People};
    const auto tickFor = [&](PlotMeasure measure) {
        const PlotScale scale(measure, goals);
        return scale.valueInWords(outcome) + '|' +
               scale.countInWords(std::array{outcome, Outcome{{.missing = 3}, 4, Minutes{60}}});
    };
    EXPECT_EQ(tickFor(PlotMeasure::Coverage), "99.2%|3–6 short");
    EXPECT_EQ(tickFor(PlotMeasure::Fairness), "± 0.31 shifts|1–45 h over");
    EXPECT_EQ(tickFor(PlotMeasure::Satisfaction), "98%|4 wishes\nrefused");
    EXPECT_EQ(tickFor(PlotMeasure::HoursOver), "45|");
}

TEST_F(Choosing, ThePlotFillsTheWindowOrFoldsAwayForTwentyPeople) {
    load(wardSample(20));
    plan();
    const int usual = plot().height();
    press("enlargePlotButton");
    QCoreApplication::processEvents();
    EXPECT_FALSE(grid().isVisible());
    EXPECT_GT(plot().height(), 2 * usual);

    press("foldPlotButton");
    QCoreApplication::processEvents();
    EXPECT_FALSE(plot().isVisible());
    EXPECT_EQ(window->size(), QSize(1366, 740));
    EXPECT_EQ(grid().verticalScrollBar()->maximum(), 0);
    EXPECT_EQ(cover().verticalScrollBar()->maximum(), 0);
    EXPECT_THAT(label("brief"), Says("Keeps every hard rule"));
    press("unfold");
    QCoreApplication::processEvents();
    EXPECT_TRUE(plot().isVisible() && grid().isVisible());
}

TEST_F(Choosing, AdviceNamesTheGapsOfTheOpenRosterWhenAnotherHasNone) {
    load(smallWorkplace(6, 1, 1));
    plan();
    document().change("Clear", [](Workplace& workplace) {
        std::ranges::fill(workplace.periods[0].roster.value().rbegin()->second, noShift);
    });
    auto& advice = find<AdviceDialog>("adviceDialog");
    advice.setGenerations(6);
    expectDialog([&](QDialog& dialog) {
        waitUntil([&] { return label("adviceHeading").contains("open roster") || !advice.isSearching(); });
        EXPECT_THAT(label("adviceHeading"), Says("shifts short, but another one covers everything"));
        EXPECT_THAT(label("adviceText1"), Says("Change nothing"));
        dialog.reject();
    });
    trigger("advise");
}

TEST_F(Choosing, AdviceIsTriedAsOneUndoStepAndStillThereAfterIt) {
    load(smallWorkplace(2, 2, 1));
    plan();
    const Workplace before = document().workplace();
    const double missing = sheet().measures().missing;
    auto& advice = find<AdviceDialog>("adviceDialog");
    advice.setGenerations(2);
    QString promise;
    expectDialog([&](QDialog&) {
        waitUntil([&] { return !advice.isSearching(); });
        EXPECT_THAT(label("adviceHeading"), Says("shifts short"));
        promise = label("adviceText1");
        press("tryAdvice1");
    });
    press("adviseButton");
    EXPECT_THAT(promise, testing::AllOf(Says("Hire"), Says("closes every gap")));
    EXPECT_GT(missing, 0);
    EXPECT_EQ(sheet().measures().missing, 0);
    EXPECT_EQ(label("rulesVerdict"), "Keeps every hard rule");
    trigger("undo");
    EXPECT_EQ(document().workplace(), before);

    expectDialog([&](QDialog& dialog) {
        EXPECT_FALSE(advice.isSearching());
        EXPECT_EQ(label("adviceText1"), promise);
        dialog.reject();
    });
    trigger("advise");
}

}  // namespace
}  // namespace rosterfront
