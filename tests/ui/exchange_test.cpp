#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPrintPreviewWidget>
#include <QTableWidget>
#include <QTreeWidget>

#include "files/tables/text_file.h"
#include "ui/algorithms/algorithms_dialog.h"
#include "ui/window_fixture.h"
#include "workplace/named_rules.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

class Exchanging : public Window {
protected:
    static QAbstractButton& buttonIn(QDialog& dialog, const char* name) {
        return *dialog.findChild<QAbstractButton*>(name);
    }
    static void pickIn(QDialog& dialog, const char* name, const QString& part) {
        auto& box = *dialog.findChild<QComboBox*>(name);
        const int wanted = box.findText(part, Qt::MatchContains);
        ASSERT_GE(wanted, 0);
        QTest::keyClick(&box, Qt::Key_Home);
        while (box.currentIndex() < wanted) QTest::keyClick(&box, Qt::Key_Down);
        QCoreApplication::processEvents();
    }
    static void typeIn(QDialog& dialog, const char* name, const QString& text) {
        retype(dialog, name, text);
        QTest::keyClick(dialog.findChild<QLineEdit*>(name), Qt::Key_Return);
        QCoreApplication::processEvents();
    }
    void expectExport(const char* format, const QString& name) {
        expectFormat(format);
        expectFileDialog(folder.filePath(name));
    }
};

TEST_F(Exchanging, AnImportIsPreviewedAsksWhatIsOpenAndIsOneUndoStep) {
    const Workplace before = document().workplace();
    expectFileDialog(writeFile(
        "march.csv", "Ward\nName,2027-03-01,2027-03-02,Hours\nStaff 1,D,Q,24\nStaff 2,AL,D,12\nStaff 2,,N,"));
    expectDialog([](QDialog& dialog) {
        EXPECT_THAT(dialog.findChild<QPlainTextEdit*>("skipped")->toPlainText(),
                    testing::AllOf(Says("line 1"), Says("column Hours")));
        pickIn(dialog, "code q", "Night");
        EXPECT_FALSE(buttonIn(dialog, "accept").isEnabled());
        pickIn(dialog, "both Staff 2 2027-03-02 D N", "N");
        EXPECT_EQ(dialog.findChild<QTableView*>("preview")->model()->index(0, 2).data(), "N");
        clickIn(dialog, "accept");
    });
    trigger("importRoster");
    EXPECT_EQ(rowOf(0, 2) + ' ' + rowOf(1, 2), "D,N AL,N");
    trigger("undo");
    EXPECT_EQ(document().workplace(), before);
}

TEST_F(Exchanging, ABadFileIsExplainedInThePreviewAndChangesNothing) {
    expectFileDialog(writeFile("leave.csv", "Name,From,To\nStaff 1,2027-03-05,soon"));
    expectDialog([](QDialog& dialog) {
        EXPECT_FALSE(buttonIn(dialog, "accept").isEnabled());
        EXPECT_TRUE(std::ranges::any_of(dialog.findChildren<QLabel*>(), [](QLabel* label) {
            return label->text().contains("line 2, column To");
        }));
        dialog.reject();
    });
    trigger("importLeave");
    EXPECT_FALSE(document().isModified());
}

TEST_F(Exchanging, TheClipboardIsTakenForWhatItLooksLike) {
    for (const char* table :
         {"Name\tFrom\tTo\tType\nStaff 1\t15.3.2027\t16.3.2027\tSick\n", "Date\tDay\n2027-03-01\t9\n",
          "Name\tHours\nBo\t160\n", "Name\t1.3.27\t2.3.27\nBo\tN\tN\nStaff 2\t\tD\n"}) {
        QGuiApplication::clipboard()->setText(table);
        expectDialog([](QDialog& dialog) { clickIn(dialog, "accept"); });
        trigger("importClipboard");
    }
    EXPECT_EQ(codeAt(0, 15), "SL");
    EXPECT_EQ(demandOn(document().workplace(), {2027, 3, 1}).at(ShiftId{1}).people, 9);
    EXPECT_EQ(rowOf(4, 2), "N,N");
}

TEST_F(Exchanging, OpeningARosterStartsAWorkplaceThatCanBePlannedAndPrinted) {
    expectFileDialog(writeFile("Ward 3.csv",
                               "Name,22.2.27,23.2.27,24.2.27,25.2.27,26.2.27,27.2.27,28.2.27\n张伟,E,E,E,,L,"
                               "L,\nAda,L,L,,E,E,,E\nBo,,,L,L,,E,L"));
    expectDialog([](QDialog& dialog) {
        for (int page = 0; page < 2; ++page) clickIn(dialog, "accept");
    });
    trigger("open");
    EXPECT_EQ(document().title(), "Ward 3");
    EXPECT_EQ(document().period().first, QDate(2027, 3, 1));
    plan();
    EXPECT_EQ(sheet().hardBreaches(), 0);
    expectDialog([](QDialog& dialog) {
        clickIn(dialog, "pdf-people");
        clickIn(dialog, "print");
    });
    expectDialog([](QDialog& dialog) {
        EXPECT_EQ(dialog.findChild<QPrintPreviewWidget*>()->pageCount(), 3);
        dialog.reject();
    });
    press("exportButton");
}

TEST_F(Exchanging, TwoSpellingsOfANameAreJoinedInThePreview) {
    expectFileDialog(
        writeFile("desk.csv", ";1.3.27;2.3.27;3.3.27\nDay;Bill;William;Una\nNight;Una;Una;Bill"));
    expectDialog([](QDialog& dialog) {
        clickIn(dialog, "readAs");
        QDialog& correction = *dialog.findChild<QDialog*>("readAsDialog");
        QTest::keyClicks(correction.findChild<QComboBox*>("replaced"), "Bill");
        auto& other = *correction.findChild<QComboBox*>("replacement");
        other.setCurrentIndex(other.findText("William"));
        clickIn(correction, "readAsOk");
        QCoreApplication::processEvents();
        EXPECT_THAT(dialog.findChild<QLabel*>("summary")->text(), Says("People: 2. 6 of 6 duties read"));
        dialog.reject();
    });
    trigger("startFromSpreadsheet");
}

TEST_F(Exchanging, ASheetThatIsNotUnderstoodIsMendedByPointingAndItsHabitsAreTicked) {
    expectFileDialog(writeFile(
        "gates.csv", "Office;Badge;a;b;c\nNorth Gate;Ivo;Q;N;\nSouth Gate;Una;;Q;N\nEast Gate;Pia"));
    expectDialog([](QDialog& dialog) {
        QTableView& cells = *dialog.findChild<QTableView*>("sheet");
        const auto pointAt = [&](int row, int column, const char* button) {
            QTest::mouseClick(cells.viewport(), Qt::LeftButton, {},
                              cells.visualRect(cells.model()->index(row, column)).center());
            clickIn(dialog, button);
            QCoreApplication::processEvents();
        };
        EXPECT_FALSE(buttonIn(dialog, "accept").isEnabled());
        pointAt(0, 2, "pointDates");
        typeIn(dialog, "startsOn", "26 Feb 2027");
        pointAt(1, 1, "pointNames");
        EXPECT_EQ(cells.model()->index(2, 1).data(Qt::AccessibleDescriptionRole), "Names");
        EXPECT_EQ(cells.model()->index(2, 0).data(Qt::AccessibleDescriptionRole), "Not used");
        EXPECT_THAT(dialog.findChild<QLabel*>("summary")->text(), Says("4 of 4 duties read"));
        EXPECT_EQ(dialog.findChild<QTableWidget*>("codes")->item(0, 6)->text(), "A guess");
        typeIn(dialog, "start of q", "9:00");
        clickIn(dialog, "accept");

        QTreeWidget& list = *dialog.findChild<QTreeWidget*>("proposals");
        ASSERT_TRUE(list.isVisible());
        list.setCurrentItem(
            list.findItems("Pia had no duties", Qt::MatchContains | Qt::MatchRecursive).at(0));
        QTest::keyClick(&list, Qt::Key_Space);
        auto& zone = *dialog.findChild<QComboBox*>("timeZone");
        zone.setCurrentIndex(zone.findText("Europe/Lisbon"));
        auto& name = *dialog.findChild<QLineEdit*>("workplaceName");
        name.selectAll();
        QTest::keyClicks(&name, "Rose Ward");
        clickIn(dialog, "accept");
    });
    trigger("startFromSpreadsheet");
    const Workplace& made = document().workplace();
    ASSERT_EQ(made.people.size(), 3);
    EXPECT_TRUE(made.people[2].employed.last.isNull());
    EXPECT_EQ(made.shifts[0].times.initial.start, QTime(9, 0));
    EXPECT_EQ(made.timeZone, "Europe/Lisbon");
    EXPECT_EQ(made.name, "Rose Ward");
    EXPECT_EQ(document().period().first, QDate(2027, 3, 1));
}

TEST_F(Exchanging, ThePaperSizeIsUsedAndRememberedForEachKindOfPage) {
    load(smallWorkplace(6, 1, 1));
    plan();
    for (bool chooses : {true, false}) {
        expectDialog([chooses](QDialog& dialog) {
            clickIn(dialog, "pdf-people");
            EXPECT_NE(dialog.findChild<QComboBox*>("paperSize")->currentText(), "A3");
            clickIn(dialog, "pdf");
            if (chooses) QTest::keyClicks(dialog.findChild<QComboBox*>("paperSize"), "A3");
            clickIn(dialog, "save");
        });
        const QString file = folder.filePath(chooses ? "first.pdf" : "second.pdf");
        expectFileDialog(file);
        press("exportButton");
        EXPECT_TRUE(readBytes(file).contains("/MediaBox [0 0 1191"));
    }
}

TEST_F(Exchanging, TheFirstStartOffersTheWayToOnesOwnSheet) {
    window->start();
    expectFileDialog(writeFile("Ward 3.csv", "Name,22.2.27,23.2.27,24.2.27\nAda,L,L,\nBo,,E,L"));
    expectDialog([](QDialog& dialog) {
        for (int page = 0; page < 2; ++page) clickIn(dialog, "accept");
    });
    EXPECT_TRUE(window->findChild<QWidget*>("ownSheetButton")->isVisible());
    press("ownSheetButton");
    EXPECT_EQ(document().title(), "Ward 3");
    EXPECT_FALSE(window->findChild<QWidget*>("ownSheetButton")->isVisible());
    EXPECT_TRUE(window->findChild<QWidget*>("importButton")->isVisible());
}

TEST_F(Exchanging, ADoubtfulReadingSaysSoUntilTheStrayCellsAreLeftOut) {
    expectFileDialog(
        writeFile("gates.csv", ";1.3.27;2.3.27;3.3.27\nIvo Lund;D;N;\nUna Reyes;;D;N\n2nd floor;D;D;D"));
    expectDialog([](QDialog& dialog) {
        QTableView& cells = *dialog.findChild<QTableView*>("sheet");
        const QLabel& notice = *dialog.findChild<QLabel*>("notice");
        const auto pressOn = [&](int firstRow, int lastRow, const char* button) {
            for (const auto& [cell, key] : {std::pair{cells.model()->index(firstRow, 0), Qt::NoModifier},
                                            {cells.model()->index(lastRow, 3), Qt::ShiftModifier}})
                QTest::mouseClick(cells.viewport(), Qt::LeftButton, key, cells.visualRect(cell).center());
            clickIn(dialog, button);
            QCoreApplication::processEvents();
        };
        EXPECT_THAT(notice.text(), Says("do not look like names"));
        EXPECT_TRUE(buttonIn(dialog, "accept").isEnabled());
        pressOn(3, 3, "leaveOutCells");
        EXPECT_FALSE(notice.isVisible());
        EXPECT_EQ(cells.model()->index(3, 1).data(Qt::AccessibleDescriptionRole), "Left out");
        clickIn(dialog, "pointAfresh");
        QCoreApplication::processEvents();
        EXPECT_TRUE(notice.isVisible());
        pressOn(0, 2, "readOnly");
        clickIn(dialog, "accept");
        clickIn(dialog, "accept");
    });
    trigger("startFromSpreadsheet");
    EXPECT_EQ(document().workplace().people.size(), 2);
}

TEST_F(Exchanging, ArrivalsBecomeTheMonthsDemand) {
    expectFileDialog(writeFile("calls.csv", "Date,Calls\n2027-02-22,480\n2027-03-02,960"));
    expectDialog([](QDialog& dialog) {
        dialog.findChild<QDoubleSpinBox*>("perHour")->setValue(5);
        clickIn(dialog, "accept");
    });
    trigger("importArrivals");
    EXPECT_EQ(cover().model()->index(0, 0).data(), "4");
    EXPECT_EQ(cover().model()->index(0, 1).data(), "8");
    trigger("undo");
    EXPECT_EQ(cover().model()->index(0, 1).data(), "1");
}

TEST_F(Exchanging, EveryFormatIsWrittenAndChangesCountFromPublishing) {
    type(0, 0, "d");
    trigger("publish");
    type(0, 0, "n");
    trigger("publish");
    for (const auto& [format, start] :
         {std::pair{"xlsx", "PK"},
          {"pdf", "%PDF"},
          {"payroll", "Name,Date,Shift"},
          {"changes", "\xEF\xBB\xBFName,Date,Was,Now\r\nStaff 1,2027-03-01,D "}}) {
        expectExport(format, QString(format) + ".out");
        press("exportButton");
        EXPECT_TRUE(readBytes(folder.filePath(QString(format) + ".out")).startsWith(start)) << format;
    }
    expectExport("ics", "");
    press("exportButton");
    EXPECT_EQ(QDir(folder.filePath("Desk 2027-03")).entryList({"*.ics"}).size(), 4);
}

TEST_F(Exchanging, AlgorithmsRaceOnTheMonthAndSayWhichRuleTheyCannotKeep) {
    document().change(
        {}, [](Workplace& workplace) { workplace.rules.push_back(namedRule(RuleKind::MostWeekends, 2)); });
    const Workplace before = document().workplace();
    expectDialog([](QDialog& dialog) {
        const Race& race = dynamic_cast<AlgorithmsDialog&>(dialog).race();
        clickIn(dialog, "toggle");
        waitUntil([&] {
            return std::ranges::none_of(allAlgorithms, [&](const AlgorithmInfo& info) {
                return race.runner(info.algorithm).laps.empty();
            });
        });
        clickIn(dialog, "toggle");
        waitUntil([&] {
            return !race.isRunning() && dialog.findChild<QLabel*>("standings")->text().contains("PICEA-g");
        });
        EXPECT_GT(race.runner(Algorithm::Rvea).laps.back().hypervolume, 0);
        clickIn(dialog, "paperRules");
        clickIn(dialog, "toggle");
        EXPECT_THAT(race.runner(Algorithm::Nsga2).refusal, Says("most-weekends"));
        dialog.reject();
    });
    trigger("compareAlgorithms");
    EXPECT_EQ(document().workplace(), before);
}

}  // namespace
}  // namespace rosterfront
