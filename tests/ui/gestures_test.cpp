#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <random>

#include "ui/window_fixture.h"

namespace rosterfront {
namespace {

class Gestures : public Window {
protected:
    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        trigger("paste");
    }
    void dragCell(int person, int day, int toPerson, int toDay) {
        drag(*grid().viewport(), grid().visualRect(cellAt(person, day)).center(),
             grid().visualRect(cellAt(toPerson, toDay)).center());
    }
    QStringList names() {
        QStringList shown;
        for (int row = 0; row < grid().model()->rowCount(); ++row)
            shown << grid().model()->headerData(row, Qt::Vertical).toString();
        return shown;
    }
};

TEST_F(Gestures, CopyAndPasteSpeakASpreadsheetsLanguage) {
    click(grid(), cellAt(0, 1));
    paste("d\t\t\"Night\"\r\n\t\t\r\nOFF\tAL\tN\r\n");
    EXPECT_EQ(rowOf(0, 4), ",D,,N");
    EXPECT_EQ(rowOf(2, 4), ",,AL,N");
    EXPECT_EQ(undoName(), "Paste");
    QTest::keySequence(&grid(), QKeySequence::Copy);
    EXPECT_EQ(QApplication::clipboard()->text(), "D\t\tN\n\t\t\n\tAL\tN\n");
    trigger("undo");
    EXPECT_FALSE(document().isModified());
}

TEST_F(Gestures, APatternRepeatsOverTheSelectionAndCutClearsIt) {
    select(0, 0, 5);
    paste("D\tN\t\n");
    EXPECT_EQ(rowOf(0, 7), "D,N,,D,N,,");
    trigger("cut");
    EXPECT_EQ(rowOf(0, 3), ",,");
    EXPECT_EQ(QApplication::clipboard()->text(), "D\tN\t\tD\tN\t\n");
}

TEST_F(Gestures, APasteThatDoesNotFitOrHasAnUnknownCodeSaysSoAndChangesNothing) {
    const auto expectRefusal = [this](const char* cause) {
        expectDialog([cause](QDialog& dialog) {
            EXPECT_THAT(dynamic_cast<QMessageBox&>(dialog).text(), Says(cause));
            dialog.accept();
        });
    };
    click(grid(), cellAt(3, 29));
    expectRefusal("has 1 × 3 cells, and from the selected cell there is room for 1 × 2");
    paste("D\tD\tD");
    expectRefusal("has 2 × 1 cells");
    paste("D\nD");
    expectRefusal("“X”, in row 1 and column 2");
    paste("AL\tX");
    expectRefusal("no text");
    paste("");
    EXPECT_FALSE(document().isModified());
}

TEST_F(Gestures, FillRepeatsTheFirstColumnOrRow) {
    type(0, 0, "n");
    select(0, 0, 2);
    QTest::keyClick(&grid(), Qt::Key_R, Qt::ControlModifier);
    click(grid(), cellAt(1, 2), Qt::ShiftModifier);
    QTest::keyClick(&grid(), Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(rowOf(1, 4), "N,N,N,");
    EXPECT_EQ(undoName(), "Fill down");
}

TEST_F(Gestures, DraggingASelectedShiftMovesOrSwapsItAndAnyOtherDragSelects) {
    type(0, 0, "dn");
    type(1, 0, "n");
    dragCell(0, 0, 0, 1);
    EXPECT_EQ(grid().selectionModel()->selectedIndexes().size(), 2);
    dragCell(0, 1, 1, 1);
    EXPECT_EQ(rowOf(0, 3) + '|' + rowOf(1, 3), "N,,|D,N,");
    EXPECT_EQ(undoName(), "Swap");
    QTest::keyClick(&grid(), Qt::Key_Right, Qt::AltModifier);
    EXPECT_EQ(rowOf(1, 3), ",D,N");
    EXPECT_EQ(undoName(), "Move");
}

TEST_F(Gestures, FindingFilteringAndSortingKeepEditsWithTheirPerson) {
    Workplace workplace = smallWorkplace(3);
    workplace.skills = {{SkillId{1}, "Senior"}};
    workplace.people[0].name = "Zoë";
    workplace.people[1].name = "Inés";
    workplace.people[2].name = "Ada";
    workplace.people[1].skills = {SkillId{1}};
    load(workplace);
    QTest::keyClick(&find<QComboBox>("order"), Qt::Key_Down);
    EXPECT_EQ(names(), (QStringList{"Ada", "Inés", "Zoë"}));
    type(0, 0, "n");
    EXPECT_EQ(sheet().roster().at(PersonIndex{2}, Day{0}), 2);
    QTest::keyClick(&find<QComboBox>("order"), Qt::Key_Down);
    EXPECT_EQ(names(), (QStringList{"Inés", "Zoë", "Ada"}));
    QTest::keyClick(&find<QComboBox>("skillFilter"), Qt::Key_Down);
    EXPECT_EQ(names(), QStringList{"Inés"});
    QTest::keyClick(&find<QComboBox>("skillFilter"), Qt::Key_Up);

    trigger("find");
    QTest::keyClicks(window->focusWidget(), "zoe");
    EXPECT_EQ(names(), QStringList{"Zoë"});
    QTest::keyClick(window->focusWidget(), Qt::Key_Return);
    QTest::keyClicks(window->focusWidget(), "d");
    EXPECT_EQ(names().size(), 3);
    EXPECT_EQ(sheet().roster().at(PersonIndex{0}, Day{0}), 1);
}

TEST_F(Gestures, ZoomScalesTheRowsAndComesBack) {
    const int usual = grid().rowHeight(0);
    trigger("zoomIn");
    trigger("zoomIn");
    EXPECT_GT(grid().rowHeight(0), usual);
    trigger("zoomReset");
    EXPECT_EQ(grid().rowHeight(0), usual);
}

TEST_F(Gestures, UndoingAThousandRandomOnesGivesBackTheFirstRoster) {
    plan();
    const Workplace atFirst = document().workplace();
    const int start = document().undoStack().index();
    std::mt19937 random(1);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    const std::array commands{"cut", "fillRight", "fillDown", "moveLeft", "moveRight", "moveUp", "moveDown"};
    for (int gesture = 0; gesture < 1000; ++gesture) {
        const int person = below(3);
        const int day = below(26);
        const int steps = document().undoStack().index();
        click(grid(), cellAt(person, day));
        click(grid(), cellAt(person + below(2), day + below(3)), Qt::ShiftModifier);
        switch (below(7)) {
            case 0:
                QTest::keyClicks(&grid(), QStringList{"d", "n", " ", "al"}[below(4)]);
                break;
            case 1:
                QTest::keyClick(&grid(), Qt::Key_Delete);
                break;
            case 2:
                paste(QStringList{"D\tN\n\tD\n", "N", "SL\tD"}[below(3)]);
                break;
            case 3:
                dragCell(person, day, person == 0 ? 1 : 0, day + 2);
                break;
            case 4:
                chooseForCells(
                    QStringList{"Pin as planned", "Unpin", "To be off", "Remove absence"}[below(4)]);
                break;
            default:
                trigger(commands[below(commands.size())]);
        }
        ASSERT_LE(document().undoStack().index(), steps + 1);
        ASSERT_FALSE(undoName().isEmpty());
        ASSERT_EQ(sheet().measures(),
                  assess(sheet().problem(),
                         sheet().period().toRoster(document().period().roster.value_or(StoredRoster())))
                      .measures);
    }
    EXPECT_GT(document().undoStack().index(), 500);
    while (document().undoStack().index() > start) trigger("undo");
    EXPECT_EQ(document().workplace(), atFirst);
}

}  // namespace
}  // namespace rosterfront
