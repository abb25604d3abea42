#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QStatusBar>
#include <QTabBar>
#include <QTreeWidget>

#include "ui/grid/grid_panel.h"
#include "ui/window_fixture.h"

namespace rosterfront {
namespace {

/// Four people's first week, published.
class AfterPublishing : public Window {
protected:
    AfterPublishing() {
        type(0, 0, "dd");
        type(1, 0, "nn");
        type(2, 3, "dd");
        press("publishButton");
        published = document().workplace();
    }

    static QStringList linesOf(const QDialog& dialog, const char* name) {
        QStringList lines;
        for (QTreeWidgetItemIterator item(dialog.findChild<QTreeWidget*>(name)); *item; ++item) {
            QStringList texts;
            for (int column = 0; column < (*item)->columnCount(); ++column) texts << (*item)->text(column);
            lines << texts.join('|');
        }
        return lines;
    }
    static void chooseLine(const QDialog& dialog, const char* name, const QString& text, int column = 0) {
        auto& list = *dialog.findChild<QTreeWidget*>(name);
        const QList<QTreeWidgetItem*> found = list.findItems(text, Qt::MatchStartsWith, column);
        ASSERT_FALSE(found.isEmpty()) << linesOf(dialog, name).join('\n').toStdString();
        click(list, list.indexFromItem(found.front()));
    }
    static void waitForPlans(const QDialog& dialog) {
        waitUntil([&] { return dialog.findChild<QLabel*>("plansTitle")->text() == "Plans"; });
    }
    void setTimes(int person, int day, const QString& start, const QString& end) {
        click(grid(), cellAt(person, day));
        expectDialog([=](QDialog& dialog) {
            retype(dialog, "start", start);
            retype(dialog, "end", end);
            clickIn(dialog, "accept");
        });
        press("timesAndNoteButton");
    }
    void expectOneUndoStep() {
        EXPECT_NE(document().workplace(), published);
        trigger("undo");
        EXPECT_EQ(document().workplace(), published);
    }

    Workplace published;
};

TEST_F(AfterPublishing, ChangesAreMarkedUntilTheNextVersion) {
    EXPECT_FALSE(find<QPushButton>("publishButton").isEnabled());
    type(0, 0, " ");
    EXPECT_TRUE(document().period().published);
    EXPECT_TRUE(paintedAt(0, 0).isChanged);
    EXPECT_FALSE(paintedAt(0, 1).isChanged);
    EXPECT_THAT(cellAt(0, 0).data(Qt::ToolTipRole).toString(), Says("Version 1 has: Day"));
    EXPECT_EQ(find<QPushButton>("publishButton").text(), "Publish version 2");
    press("publishButton");
    EXPECT_FALSE(paintedAt(0, 0).isChanged);
    EXPECT_EQ(find<QTabBar>("months").tabText(0), "Mar 2027 · version 2");
    trigger("undo");
    EXPECT_TRUE(paintedAt(0, 0).isChanged);
    expectOneUndoStep();
    EXPECT_FALSE(paintedAt(0, 0).isChanged);
}

TEST_F(AfterPublishing, HandingOutMakesTheNextVersionOnlyOnceItIsWritten) {
    type(3, 9, "d");
    expectMessage("1 cell has changed since version 1", "Hand out version 2");
    expectDialog([](QDialog& dialog) { dialog.reject(); });
    press("exportButton");
    EXPECT_TRUE(paintedAt(3, 9).isChanged);
    for (const char* answer : {"Hand out a draft", "Hand out version 2"}) {
        EXPECT_EQ(document().period().versions.size(), 1);
        expectMessage("1 cell has changed", answer);
        expectFormat("pdf");
        expectFileDialog(folder.filePath(QString(answer) + ".pdf"));
        press("exportButton");
    }
    EXPECT_EQ(document().period().versions.size(), 2);
    EXPECT_FALSE(paintedAt(3, 9).isChanged);
}

TEST_F(AfterPublishing, TheVersionsListTheirChangesAndOneCanBeGoneBackTo) {
    type(0, 1, " ");
    press("publishButton");
    type(3, 9, "n");
    published = document().workplace();
    expectDialog([](QDialog& dialog) {
        EXPECT_THAT(linesOf(dialog, "versionList"),
                    testing::ElementsAre("Not handed out yet", Says("|day off|Night"), Says("Version 2 of"),
                                         Says("|Day|day off"), Says("Version 1 of")));
        chooseLine(dialog, "versionList", "Version 1");
        clickIn(dialog, "goBack");
    });
    trigger("versions");
    EXPECT_EQ(codeAt(0, 1) + codeAt(3, 9), "D");
    EXPECT_EQ(document().period().versions.size(), 2);
    expectOneUndoStep();
}

TEST_F(AfterPublishing, TwoSelectedShiftsAreSwappedAfterTheEffectIsShown) {
    for (const char* button : {"", "accept"}) {
        click(grid(), cellAt(0, 1));
        click(grid(), cellAt(2, 3), Qt::ControlModifier);
        expectDialog([this, button](QDialog& dialog) {
            EXPECT_THAT(
                dialog.findChild<QLabel*>("swapEffect")->text(),
                testing::AllOf(Says("Staff 3 takes Day on"), Says("the same hours"), Says("No hard rule")));
            EXPECT_EQ(document().workplace(), published);
            *button ? clickIn(dialog, button) : dialog.reject();
        });
        press("swapButton");
    }
    EXPECT_EQ(rowOf(0, 5), "D,,,D,");
    EXPECT_EQ(rowOf(2, 5), ",D,,,D");
    expectOneUndoStep();
}

TEST_F(AfterPublishing, OneSelectedShiftListsWhoCouldSwapAndWhoCannot) {
    type(3, 1, "al");
    published = document().workplace();
    click(grid(), cellAt(0, 1));
    expectDialog([](QDialog& dialog) {
        const QStringList lines = linesOf(dialog, "swaps");
        EXPECT_THAT(lines, testing::IsSupersetOf(
                               {Says("Staff 2|Night on"), Says("Staff 3|Day on"), Says("Staff 3|nothing")}));
        EXPECT_THAT(lines.back(), Says("Staff 4|nothing|breaks a hard rule"));
        chooseLine(dialog, "swaps", "Staff 4");
        EXPECT_EQ(dialog.findChild<QPushButton*>("accept")->text(), "&Swap anyway");
        EXPECT_FALSE(dialog.findChild<QPushButton*>("accept")->isDefault());
        chooseLine(dialog, "swaps", "Staff 3");
        clickIn(dialog, "accept");
    });
    press("swapButton");
    EXPECT_EQ(codeAt(0, 1) + ',' + codeAt(2, 1), ",D");
    EXPECT_EQ(codeAt(0, 3) + codeAt(0, 4), "D");
    expectOneUndoStep();
}

TEST_F(AfterPublishing, ASwapWithoutAShiftSaysWhatToSelect) {
    click(grid(), cellAt(3, 9));
    press("swapButton");
    EXPECT_THAT(window->statusBar()->currentMessage(), Says("Select a shift"));
}

TEST_F(AfterPublishing, ASickCallOffersPlansThatAskDifferentPeople) {
    click(grid(), cellAt(0, 1));
    expectDialog([](QDialog& dialog) {
        waitForPlans(dialog);
        EXPECT_THAT(
            linesOf(dialog, "plans"),
            testing::IsSupersetOf({Says("|2|0|Staff 3"), Says("|2|0|Staff 4"), Says("|1|1|nobody else's")}));
        EXPECT_THAT(
            linesOf(dialog, "standIns"),
            testing::UnorderedElementsAre(Says("Staff 3|+12 h, loses a day off"), Says("Staff 4|+12 h")));
        chooseLine(dialog, "plans", "Staff 3", 3);
        EXPECT_THAT(linesOf(dialog, "changes"), testing::Contains(Says("+12 h")));
        clickIn(dialog, "accept");
    });
    press("sickCallButton");
    EXPECT_EQ(codeAt(0, 1) + ',' + codeAt(2, 1), "SL,D");
    EXPECT_TRUE(document().period().published);
    EXPECT_TRUE(paintedAt(2, 1).isChanged);
    expectOneUndoStep();
}

TEST_F(AfterPublishing, ThePlansFollowWhatPeopleAnswer) {
    click(grid(), cellAt(0, 1));
    expectDialog([](QDialog& dialog) {
        chooseLine(dialog, "standIns", "Staff 4");
        clickIn(dialog, "saysNo");
        waitForPlans(dialog);
        EXPECT_THAT(linesOf(dialog, "plans").front(), Says("|2|0|Staff 3"));
        chooseLine(dialog, "standIns", "Staff 4");
        clickIn(dialog, "saysYes");
        waitForPlans(dialog);
        EXPECT_THAT(linesOf(dialog, "plans"), testing::ElementsAre(Says("|2|0|Staff 4")));
        clickIn(dialog, "accept");
    });
    press("sickCallButton");
    EXPECT_EQ(codeAt(3, 1), "D");
    expectOneUndoStep();
}

TEST_F(AfterPublishing, AYesAgainstAHardRuleMovesThatPersonsOtherShifts) {
    type(3, 4, "ddddd");
    click(grid(), cellAt(2, 3));
    expectDialog([](QDialog& dialog) {
        EXPECT_THAT(linesOf(dialog, "standIns").back(), Says("Staff 4|only if other shifts of theirs move"));
        chooseLine(dialog, "standIns", "Staff 4");
        clickIn(dialog, "saysYes");
        waitForPlans(dialog);
        clickIn(dialog, "accept");
    });
    press("sickCallButton");
    EXPECT_EQ(codeAt(3, 3), "D");
    EXPECT_EQ(sheet().hardBreaches(), 0);
}

TEST_F(AfterPublishing, AnEarlyFinishChangesTheHours) {
    click(grid(), cellAt(0, 0));
    expectDialog([](QDialog& dialog) {
        retype(dialog, "end", "soon");
        EXPECT_FALSE(dialog.findChild<QPushButton*>("accept")->isEnabled());
        retype(dialog, "end", "17");
        retype(dialog, "note", "dentist");
        EXPECT_EQ(dialog.findChild<QLabel*>("paid")->text(), "10 h paid, in place of 12 h");
        clickIn(dialog, "accept");
    });
    press("timesAndNoteButton");
    EXPECT_EQ(cellAt(0, 32).data(), "22");
    EXPECT_TRUE(paintedAt(0, 0).hasOwnTimes && paintedAt(0, 0).hasNote && paintedAt(0, 0).isChanged);
    expectOneUndoStep();

    trigger("redo");
    expectDialog([](QDialog& dialog) {
        clickIn(dialog, "usualTimes");
        clickIn(dialog, "accept");
    });
    press("timesAndNoteButton");
    EXPECT_EQ(cellAt(0, 32).data(), "24");
    EXPECT_FALSE(paintedAt(0, 0).isChanged);
}

TEST_F(AfterPublishing, MendingKeepsALateFinishAndMovesTheShiftAfterIt) {
    published.rules.push_back({.form = Form::RestBetweenShifts, .number = 11 * 60});
    load(published);
    setTimes(0, 0, "7", "23");
    EXPECT_EQ(paintedAt(0, 1).severity, Severity::Hard);
    expectDialog([](QDialog& dialog) {
        waitForPlans(dialog);
        clickIn(dialog, "accept");
    });
    trigger("replan");
    EXPECT_EQ(rowOf(0, 2), "D,");
    EXPECT_EQ(sheet().hardBreaches(), 0);
}

TEST_F(AfterPublishing, ASentenceBecomesANoteAndOverwritesNoDay) {
    for (const char* sentence : {"left 2h early", "nd n dental visit", "and so on", " sl?", "al a"}) {
        SCOPED_TRACE(sentence);
        type(2, 3, sentence);
        QTest::keyClick(&grid(), Qt::Key_Return);
        QTest::keyClick(&grid(), Qt::Key_Right);
        if (find<QLineEdit>("noteField").isVisible()) QTest::keyClick(&grid(), Qt::Key_Return);
        Workplace noted = published;
        noted.people[2].notes[{2027, 3, 4}] = QString(sentence).trimmed();
        EXPECT_EQ(document().workplace(), noted);
        expectOneUndoStep();
    }
}

TEST_F(AfterPublishing, ASlipInARowOfCodesLosesNothing) {
    type(3, 10, "ddx");
    QTest::keyClick(&find<QLineEdit>("noteField"), Qt::Key_Escape);
    EXPECT_EQ(document().workplace(), published);
    trigger("redo");
    trigger("redo");
    EXPECT_EQ(codeAt(3, 10) + codeAt(3, 11), "DD");
}

TEST_F(AfterPublishing, BackspaceWhileTypingTakesBackTheLastLetter) {
    type(2, 2, "nn");
    QTest::keyClick(&grid(), Qt::Key_Backspace);
    EXPECT_EQ(rowOf(2, 5), ",,N,D,D");
    QTest::keyClicks(&grid(), "ote");
    QTest::keyClick(&grid(), Qt::Key_Return);
    EXPECT_EQ(rowOf(2, 5), ",,,D,D");
    EXPECT_THAT(cellAt(2, 2).data(Qt::ToolTipRole).toString(), Says("Note: note"));
}

TEST_F(AfterPublishing, ASickCallFindsSicknessInAWorkplaceOfAnotherLanguage) {
    published.absenceKinds[1].code = published.absenceKinds[1].name = "K";
    load(published);
    click(grid(), cellAt(0, 1));
    expectDialog([](QDialog& dialog) {
        waitForPlans(dialog);
        clickIn(dialog, "accept");
    });
    press("sickCallButton");
    EXPECT_EQ(codeAt(0, 1), "K");
}

TEST_F(AfterPublishing, ANoteStaysWithItsCellWhenAnotherIsClicked) {
    type(3, 10, "dd");
    type(0, 0, "note");
    click(grid(), cellAt(1, 5));
    EXPECT_TRUE(paintedAt(0, 0).hasNote);
    EXPECT_EQ(codeAt(0, 0) + codeAt(3, 10) + codeAt(3, 11), "DDD");
}

TEST_F(AfterPublishing, AWishShowsWhatIsWishedFor) {
    for (const auto& [choice, shown, avoids] :
         {std::tuple{"To be off", "off", false}, {"For Night", "N", false}, {"To avoid Day", "D", true}}) {
        click(grid(), cellAt(3, 8));
        chooseForCells(choice);
        EXPECT_EQ(paintedAt(3, 8).wished, shown);
        EXPECT_EQ(paintedAt(3, 8).wishAvoids, avoids);
        trigger("undo");
    }
}

TEST_F(AfterPublishing, RowsCloseUpToBringTwentyPeopleIntoView) {
    load(smallWorkplace(20));
    GridPanel panel(document());
    auto& rows = *panel.findChild<QTableView*>("grid");
    const int line = rows.fontMetrics().height();
    panel.show();
    for (const int lines : {40, 28}) {
        panel.resize(1340, lines * line);
        QCoreApplication::processEvents();
        EXPECT_LE(rows.verticalHeader()->length(), rows.viewport()->height());
        EXPECT_EQ(rows.rowHeight(0) < line + 5, lines == 28);
    }
}

}  // namespace
}  // namespace rosterfront
