#include <QDateEdit>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

#include "ui/grid/grid_panel.h"
#include "ui/window_fixture.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

class Mending : public Window {
protected:
    static QStringList textsOf(const QMenu& menu) {
        QStringList texts;
        for (const QAction* action : menu.actions()) texts << action->text();
        return texts;
    }
    /// Waits for the proposal, shows it to `inspect`, and accepts or cancels it.
    void expectProposal(bool accept, const std::function<void(QDialog&)>& inspect = {}) {
        expectDialog([accept, inspect](QDialog& dialog) {
            auto* button = dialog.findChild<QPushButton*>("accept");
            waitUntil([button] { return button->isEnabled(); });
            if (inspect) inspect(dialog);
            QTest::keyClick(&dialog, accept ? Qt::Key_Return : Qt::Key_Escape);
        });
    }
};

TEST_F(Mending, ClearingACellChangesTotalsMeasuresBreachesAndTheMarkerAtOnce) {
    plan();
    type(0, 0, "dddddd");
    const std::optional<QPointF> marker = plot().editedMarker();
    const QString hours = cellAt(0, 32).data().toString();
    const QString verdict = label("coverVerdict");
    ASSERT_THAT(label("rulesVerdict"), Says("breach"));
    select(0, 0, 5);
    QTest::keyClick(&grid(), Qt::Key_Delete);
    EXPECT_NE(cellAt(0, 32).data().toString(), hours);
    EXPECT_NE(label("coverVerdict"), verdict);
    EXPECT_EQ(label("rulesVerdict"), "Keeps every hard rule");
    EXPECT_NE(plot().editedMarker(), marker);
}

TEST_F(Mending, ACellsMenuTellsWhatEachChoiceWouldDo) {
    type(0, 0, "ddddd");
    QTest::keyClick(&grid(), Qt::Key_Return);
    QMenu& menu = *window->findChild<GridPanel*>()->cellMenu();
    EXPECT_EQ(textsOf(menu)[0], "Day\tbreaks a hard rule: at most 5 days of work in a row");
    EXPECT_EQ(textsOf(menu)[2], "Day off\tas it is now");
    menu.close();
    click(grid(), cellAt(1, 0));
    QTest::keyClick(&grid(), Qt::Key_Return);
    EXPECT_THAT(textsOf(menu)[1], testing::AllOf(Says("1 more shift covered"), Says("drawbacks −1,000")));
    menu.close();
}

TEST_F(Mending, AGapListsWhoCanFillItBestFirst) {
    type(0, 0, "ddddd");
    type(1, 4, "n");
    type(2, 5, "al");
    click(cover(), cover().model()->index(0, 5));
    auto& menu = find<QMenu>("fillers");
    const QStringList texts = textsOf(menu);
    EXPECT_THAT(texts[1], Says("Staff 4\t1 more shift covered"));
    EXPECT_THAT(texts[2], testing::AllOf(Says("Staff 2\t"), Says("1 more soft breach")));
    EXPECT_TRUE(menu.actions()[3]->isSeparator());
    QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.actions()[1]).center());
    EXPECT_EQ(codeAt(3, 5), "D");
    EXPECT_THAT(undoName(), Says("Put Staff 4 on Day"));
}

TEST_F(Mending, ABreachOffersFixesAndASwapKeepsTheCover) {
    type(0, 0, "dddddd");
    const QString verdict = label("coverVerdict");
    clickFinding("6 days in a row");
    EXPECT_THAT(findings(), testing::Contains(Says("Give Staff 1 the day off")));
    clickFinding("Swap Staff 1 with");
    EXPECT_EQ(label("rulesVerdict"), "Keeps every hard rule");
    EXPECT_EQ(label("coverVerdict"), verdict);

    trigger("undo");
    clickFinding("6 days in a row");
    expectProposal(true);
    clickFinding("Replan with the fewest changes");
    EXPECT_EQ(label("rulesVerdict"), "Keeps every hard rule");
    EXPECT_EQ(label("coverVerdict"), verdict);
}

TEST_F(Mending, ASickDayWithASpareChangesTwoCellsOnceAccepted) {
    type(0, 0, "ddd");
    const Workplace before = document().workplace();
    click(grid(), cellAt(0, 1));
    expectProposal(false);
    press("sickCallButton");
    EXPECT_EQ(document().workplace(), before);

    expectProposal(true, [](QDialog& dialog) {
        EXPECT_EQ(dialog.findChild<QLabel*>("verdict")->text(), "2 cells change. No new gap opens.");
        EXPECT_EQ(dialog.findChild<QTreeWidget*>("changes")->topLevelItemCount(), 2);
    });
    press("sickCallButton");
    EXPECT_EQ(rowOf(0, 3), "D,SL,D");
    EXPECT_EQ(codeAt(1, 1) + codeAt(2, 1) + codeAt(3, 1), "D");
    trigger("undo");
    EXPECT_EQ(document().workplace(), before);
}

TEST_F(Mending, ASickCallOnTheWardKeepsTheDaysWorkedAndTheHardRules) {
    load(wardSample());
    plan();
    const Roster before = sheet().roster();
    int day = 10;
    while (codeAt(1, day) == "" || codeAt(1, day - 1) == "N") ++day;
    select(1, day, day + 2);
    expectProposal(true);
    press("sickCallButton");
    EXPECT_EQ(label("rulesVerdict"), "Keeps every hard rule");
    waitUntilIdle();
    EXPECT_THAT(label("banner"), Says("The open roster keeps them all."));
    for (const Duty& cell : differences(before, sheet().roster())) EXPECT_GE(cell.day, day);
    for (int sick = day; sick <= day + 2; ++sick) EXPECT_TRUE(paintedAt(1, sick).away);
}

TEST_F(Mending, ASickCallFindsItsPersonAfterSomeoneWhoLeftLosesTheirLastShift) {
    type(0, 0, "n");
    type(2, 0, "dd");
    Workplace workplace = document().workplace();
    workplace.people[0].employed.last = QDate(2027, 2, 28);
    load(workplace);
    type(0, 0, " ");
    click(grid(), cellAt(2, 1));
    expectProposal(true);
    press("sickCallButton");
    EXPECT_EQ(document().workplace().people[2].absences.size(), 1U);
    EXPECT_EQ(sheet().problem().people().size(), 3);
    EXPECT_EQ(codeAt(0, 1) + codeAt(2, 1), "D");
}

TEST_F(Mending, ASelectionIsPinnedAndTheRestPlanned) {
    type(0, 0, "n dd");
    select(0, 0, 3);
    expectMessage("edits of yours", "Plan and replace it");
    chooseForCells("Pin and plan the rest");
    waitUntilIdle();
    EXPECT_EQ(rowOf(0, 4), "N,,D,D");
    EXPECT_EQ(label("coverVerdict"), "Every shift is covered");
}

TEST_F(Mending, TheViewByShiftShowsWhoIsOnAndFillsGaps) {
    type(0, 0, "n");
    type(2, 0, "n");
    trigger("viewByShift");
    auto& view = find<QTableView>("shiftView");
    EXPECT_EQ(view.model()->index(0, 1).data(), "Staff\u00a01  ·  Staff\u00a03");
    EXPECT_EQ(view.model()->index(0, 0).data(), "1 short");
    click(view, view.model()->index(0, 0));
    find<QMenu>("fillers").actions()[1]->trigger();
    EXPECT_THAT(view.model()->index(0, 0).data().toString(), Says("Staff"));
}

}  // namespace
}  // namespace rosterfront
