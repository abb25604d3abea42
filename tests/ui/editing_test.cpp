#include <QDoubleSpinBox>
#include <QStatusBar>
#include <QTreeView>
#include <random>

#include "ui/setup/setup_dialog.h"
#include "ui/window_fixture.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

using testing::Contains;

class Editing : public Window {
protected:
    const Person& person(int person) { return document().workplace().people[person]; }
    QString coverAt(int line, int day) { return cover().model()->index(line, day).data().toString(); }
};

TEST_F(Editing, ARowIsTypedInOneGo) {
    type(0, 0, "dd nN");
    EXPECT_EQ(rowOf(0, 6), "D,D,,N,N,");
    EXPECT_EQ(cellAt(0, 31).data(), "4");
    EXPECT_EQ(cellAt(0, 32).data(), "48");
    EXPECT_EQ(cellAt(0, 33).data(), "2");
    EXPECT_EQ(coverAt(0, 0), "1/1");
    EXPECT_EQ(coverAt(1, 0), "0/1");
    EXPECT_EQ(label("coverVerdict"), "58 shifts short");
}

TEST_F(Editing, ACodeThatStartsAnotherWaitsForTheNextKey) {
    Workplace workplace = smallWorkplace();
    workplace.shifts[1].code = "D2";
    load(workplace);
    type(0, 0, "d2ddal");
    type(0, 4, "d");
    QTest::keyClick(&grid(), Qt::Key_Return);
    EXPECT_EQ(rowOf(0, 6), "D2,D,D,AL,D,");
}

TEST_F(Editing, AltGrGoesOnWithACodeAndAShortcutEndsIt) {
    Workplace workplace = smallWorkplace();
    workplace.shifts[1].code = "D@";
    load(workplace);
    type(0, 0, "d");
    QTest::keyClick(&grid(), '@', Qt::ControlModifier | Qt::AltModifier);
    EXPECT_EQ(rowOf(0, 2), "D@,");

    QTest::keyClicks(&grid(), "d");
    QTest::keyClick(&grid(), Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(rowOf(0, 2), "D@,");
    trigger("redo");
    EXPECT_EQ(rowOf(0, 2), "D@,D");
}

TEST_F(Editing, AnUnknownCodeIsNamedAndChangesNothing) {
    type(0, 0, "x");
    EXPECT_THAT(window->statusBar()->currentMessage(),
                testing::AllOf(Says("“x” is not a code here"), Says("The codes are: D, N")));
    QTest::keyClick(&grid(), Qt::Key_Escape);
    EXPECT_FALSE(document().isModified());
}

TEST_F(Editing, ARangeIsOneNamedUndoStep) {
    click(grid(), cellAt(0, 0));
    click(grid(), cellAt(1, 2), Qt::ShiftModifier);
    chooseForCells("Night");
    EXPECT_EQ(rowOf(1, 4), "N,N,N,");
    EXPECT_EQ(find<QAction>("undo").text(), "&Undo: Set Night in 6 cells");
    EXPECT_EQ(label("coverVerdict"), "59 shifts short, 3 to spare");

    QTest::keyClick(&grid(), Qt::Key_Delete);
    EXPECT_EQ(rowOf(1, 4), ",,,");
    trigger("undo");
    EXPECT_EQ(rowOf(0, 4), "N,N,N,");
    trigger("undo");
    EXPECT_FALSE(sheet().hasRoster());
}

TEST_F(Editing, LeaveWishesAndPinsGoInForARangeAndPlanKeepsThem) {
    select(0, 0, 4);
    chooseForCells("Annual leave");
    select(1, 10, 11);
    chooseForCells("Unavailable");
    select(2, 0, 1);
    chooseForCells("Pin to Night");
    select(3, 20, 22);
    chooseForCells("To be off");
    EXPECT_EQ(person(0).absences.size(), 5);
    EXPECT_EQ(person(1).unavailable, (std::set{QDate(2027, 3, 11), QDate(2027, 3, 12)}));
    EXPECT_FALSE(sheet().hasRoster());
    EXPECT_EQ(rowOf(2, 3), "N,N,");

    plan();
    EXPECT_EQ(rowOf(0, 5), "AL,AL,AL,AL,AL");
    EXPECT_TRUE(paintedAt(1, 10).away);
    EXPECT_EQ(codeAt(1, 10), "");
    EXPECT_EQ(rowOf(2, 2), "N,N");
    EXPECT_EQ(label("wishesVerdict"), "3 of 3 wishes met");

    type(3, 21, "d");
    EXPECT_EQ(label("wishesVerdict"), "2 of 3 wishes met");
    EXPECT_EQ(paintedAt(3, 20).wish, WishState::Met);
    EXPECT_EQ(paintedAt(3, 21).wish, WishState::Refused);

    select(0, 0, 4);
    QTest::keyClick(&grid(), Qt::Key_Delete);
    EXPECT_TRUE(person(0).absences.empty());
}

TEST_F(Editing, LeaveEmptiesADraftsCellButNotAPublishedOne) {
    type(0, 0, "dd");
    type(0, 0, "sl");
    EXPECT_EQ(rowOf(0, 2), "SL,D");
    press("publishButton");
    type(0, 1, "sl");
    EXPECT_EQ(rowOf(0, 2), "SL,D");
    EXPECT_TRUE(document().period().published);
    EXPECT_THAT(findings(), Contains(Says("is absent")));
}

TEST_F(Editing, AGapIsShownBySkillAndLeadsToItsCell) {
    Workplace workplace = smallWorkplace();
    workplace.skills = {{SkillId{1}, "Senior"}};
    workplace.people[1].skills = {SkillId{1}};
    workplace.demand.exceptions[{2027, 3, 2}][ShiftId{1}] = {1, {{SkillId{1}, 1}}};
    load(workplace);
    type(0, 1, "d");
    EXPECT_EQ(coverAt(0, 1), "1/1");
    EXPECT_EQ(coverAt(1, 1), "0/1");
    clickFinding("Day (Senior): 1 short");
    EXPECT_EQ(cover().currentIndex(), cover().model()->index(1, 1));
    type(1, 1, "d");
    EXPECT_EQ(coverAt(1, 1), "1/1");
}

TEST_F(Editing, GapsAreCountedInShiftsAsInTheSummary) {
    load(smallWorkplace(4, 3, 0));
    type(0, 0, "d");
    EXPECT_EQ(label("coverVerdict"), "92 shifts short");
    EXPECT_THAT(findings(), Contains("Gaps in this roster (92 shifts short)"));
}

TEST_F(Editing, DemandChangesUnderItsDayAndAShortfallShowsBeforeAnySearch) {
    click(cover(), cover().model()->index(0, 2));
    QTest::keyClick(&cover(), Qt::Key_F2);
    auto* editor = cover().findChild<QDoubleSpinBox*>();
    ASSERT_NE(editor, nullptr);
    QTest::keyClicks(editor, "9");
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
    waitUntilIdle();
    EXPECT_EQ(demandOn(document().workplace(), {2027, 3, 3})[ShiftId{1}].people, 9);
    EXPECT_THAT(findings(), Contains(Says("Demand that no roster can meet")));
}

TEST_F(Editing, ABreachLeadsToItsCells) {
    type(2, 9, "dddddd");
    click(grid(), cellAt(0, 0));
    clickFinding("in a row");
    EXPECT_EQ(grid().currentIndex(), cellAt(2, 9));
    EXPECT_EQ(grid().selectionModel()->selectedIndexes().size(), 6);
}

TEST_F(Editing, EachFactOfACollisionIsALink) {
    select(1, 7, 12);
    chooseForCells("Pin to Day");
    waitUntilIdle();
    EXPECT_THAT(findings(), Contains(Says("cannot all hold for Staff 2")));
    clickFinding("pinned on Wed 10 Mar");
    EXPECT_EQ(grid().currentIndex(), cellAt(1, 9));

    expectDialog([](QDialog& dialog) {
        EXPECT_NE(qobject_cast<SetupDialog*>(&dialog), nullptr);
        dialog.reject();
    });
    clickFinding("at most 5 days");
}

TEST_F(Editing, EachLoadStandsAgainstItsFairShare) {
    type(0, 0, "nnnn");
    const QAbstractItemModel& shares = *find<QTreeView>("shares").model();
    EXPECT_EQ(shares.index(0, 1).data(), "48 / 186");
    EXPECT_EQ(shares.index(0, 2).data(), "4 / 7.8");
    EXPECT_EQ(shares.index(1, 2).data(), "0 / 7.8");
}

TEST_F(Editing, NamesStayText) {
    Workplace workplace = smallWorkplace();
    workplace.people[0].name = "<b>Al</b>";
    workplace.shifts[0].name = "R&D";
    load(workplace);
    type(0, 0, "d");
    EXPECT_THAT(cellAt(0, 0).data(Qt::ToolTipRole).toString(), Says("&lt;b&gt;Al&lt;/b&gt;"));
    EXPECT_EQ(find<QAction>("undo").text(), "&Undo: Set R&&D");
}

TEST_F(Editing, AnyEditsAndUndosLeaveThePlainRulesVerdict) {
    const Workplace atFirst = document().workplace();
    const QStringList choices{"Day",          "Night",   "Night",          "Day off",
                              "Annual leave", "To work", "Pin as planned", "Unpin"};
    std::mt19937 random(1);
    const auto below = [&](qsizetype limit) { return static_cast<int>(random() % limit); };
    for (int gesture = 0; gesture < 80; ++gesture) {
        const int day = below(27);
        select(below(4), day, day + below(4));
        chooseForCells(choices[below(choices.size())]);
        if (below(4) == 0) document().undoStack().undo();
        if (below(10) == 0) document().showPeriod(below(2));
        if (!sheet().hasRoster()) continue;
        const PeriodProblem period = periodProblem(document().workplace(), document().periodIndex());
        const Roster stored = period.toRoster(document().period().roster.value_or(StoredRoster()));
        ASSERT_EQ(sheet().roster(), stored);
        ASSERT_EQ(sheet().measures(), assess(*period.problem, stored).measures);
    }
    document().undoStack().setIndex(0);
    EXPECT_EQ(document().workplace(), atFirst);
}

}  // namespace
}  // namespace rosterfront
