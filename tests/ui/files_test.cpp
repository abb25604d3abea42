#include <QDropEvent>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QScopeGuard>
#include <QSpinBox>

#include "files/project/project_file.h"
#include "ui/window_fixture.h"
#include "workplace/named_rules.h"
#include "workplace/queries.h"
#include "workplace/time_zones.h"

namespace rosterfront {
namespace {

class Files : public Window {
protected:
    void open(const QString& path) {
        expectFileDialog(path);
        trigger("open");
    }
    QString demandTable() {
        return writeFile("demand.csv", "Date,Day,Night\n2027-05-31,3,2\n2027-06-01,4,1\n");
    }
    void expectStaffQuestion(int people, int daysInARow) {
        expectDialog([=](QDialog& dialog) {
            dialog.findChild<QSpinBox*>("people")->setValue(people);
            dialog.findChild<QSpinBox*>("daysInARow")->setValue(daysInARow);
            dialog.accept();
        });
    }
    void expectError(const QString& file, const QString& part) {
        expectDialog([=](QDialog& dialog) {
            const QString text = dynamic_cast<QMessageBox&>(dialog).text();
            EXPECT_TRUE(text.contains(file) && text.contains(part)) << text.toStdString();
            dialog.accept();
        });
    }
};

TEST_F(Files, ADemandTableOpensFromTheMenuAsMonths) {
    expectFileDialog(demandTable());
    expectStaffQuestion(7, 3);
    trigger("open");
    const Workplace& workplace = document().workplace();
    EXPECT_EQ(workplace.periods.size(), 2);
    EXPECT_EQ(grid().model()->rowCount(), 7);
    EXPECT_EQ(findNamed(workplace.rules, RuleKind::MostDaysInARow)->number, 3);
    EXPECT_EQ(cover().model()->index(0, 0).data(), "3");
}

TEST_F(Files, ADemandTableTakesTheComputersTimeZone) {
    const QByteArray before = qgetenv("TZ");
    const auto restore = qScopeGuard([&] { before.isNull() ? qunsetenv("TZ") : qputenv("TZ", before); });
    qputenv("TZ", "Asia/Tokyo");
    expectStaffQuestion(6, 5);
    window->start(demandTable());
#ifdef Q_OS_WIN  // which has no way to set the zone of one process
    EXPECT_EQ(document().workplace().timeZone, systemTimeZone().value_or("UTC"));
#else
    EXPECT_EQ(document().workplace().timeZone, "Asia/Tokyo");
#endif
}

TEST_F(Files, ADemandTableOpensFromTheCommandLineAndFromTheRecentFiles) {
    expectStaffQuestion(6, 5);
    window->start(demandTable());
    EXPECT_EQ(grid().model()->rowCount(), 6);

    auto& recent = find<QMenu>("recent");
    emit recent.aboutToShow();
    expectStaffQuestion(9, 5);
    recent.actions().front()->trigger();
    EXPECT_EQ(grid().model()->rowCount(), 9);
}

TEST_F(Files, ABenchmarkInstanceOpensByDrop) {
    QMimeData dropped;
    dropped.setUrls({QUrl::fromLocalFile(
        writeFile("instance.txt",
                  "SECTION_HORIZON\n7\n\nSECTION_SHIFTS\nE,480,\n\nSECTION_STAFF\nA,E=7,2400,0,5,1,1,1\nB,E="
                  "7,2400,0,5,1,1,1\n\n"
                  "SECTION_DAYS_OFF\nA,0\n\nSECTION_SHIFT_ON_REQUESTS\n\nSECTION_SHIFT_OFF_REQUESTS\n\n"
                  "SECTION_COVER\n0,E,1,100,1\n"))});
    expectMessage("no line in SECTION_COVER", "OK");
    QDragEnterEvent enter({50, 50}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QDropEvent drop({50, 50}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.get(), &enter);
    QCoreApplication::sendEvent(window.get(), &drop);
    waitUntil([this] { return grid().model()->rowCount() == 2; });
    plan();
    EXPECT_EQ(codeAt(1, 0), "E");
}

TEST_F(Files, ABadFileIsExplainedAndTheOpenWorkStays) {
    type(0, 0, "dn");
    const Workplace before = document().workplace();
    const QList<std::pair<QByteArray, QString>> cases{
        {"", "empty"},
        {"Date,Day,Night\n2027-03-01,-3,2\n", "line 2"},
        {"Date,Day,Night\n2027-03-01,3,2\n2027-03-02,many,2\n", "many"},
        {"Date,Day,Night\n2027-02-28,3,2\n2027-02-30,3,2\n", "2027-02-30"},
        {"Date,Day,Night\n2027-03-01,3,2\n2027-03-03,3,2\n", "2027-03-02"},
        {"Date,Day,Night\n2027-03-01,3,2\n2027-03-01,3,2\n", "line 3"},
        {projectJson(before).left(200), "line"},
    };
    for (const auto& [bytes, part] : cases) {
        expectFileDialog(writeFile("bad.csv", bytes));
        expectError("bad.csv", part);
        trigger("open");
        EXPECT_EQ(document().workplace(), before);
    }
    trigger("undo");
    EXPECT_EQ(codeAt(0, 1), "");
}

TEST_F(Files, AFailedSaveOrExportIsExplainedAndTheWindowStaysOpen) {
    type(0, 0, "d");
    // A file where the folder should be stops even the superuser.
    const QString blocked = writeFile("blocked", "");
    const auto chooseBlocked = [&](const QString& name) {
        expectDialog([=](QDialog& dialog) {
            dynamic_cast<QFileDialog&>(dialog).selectFile(blocked + '/' + name);
            dialog.QDialog::accept();
        });
        expectError(name, "cannot be written");
    };
    expectFormat("csv");
    chooseBlocked("march.csv");
    press("exportButton");
    expectMessage("Save the changes", "Save");
    chooseBlocked("desk.rosterfront");
    EXPECT_FALSE(window->close());
    EXPECT_TRUE(document().isModified());
}

TEST_F(Files, OpeningAsksAboutUnsavedWork) {
    const QString other = writeFile("other.rosterfront", projectJson(smallWorkplace(2)));
    type(0, 0, "d");
    expectFileDialog(other);
    expectMessage("Save the changes", "Cancel");
    trigger("open");
    EXPECT_EQ(codeAt(0, 0), "D");
    expectFileDialog(other);
    expectMessage("Save the changes", "Don't save");
    trigger("open");
    EXPECT_EQ(document().workplace(), smallWorkplace(2));
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(Files, SomeoneElsesChangeIsNotSavedOverSilently) {
    const QString path = writeFile("desk.rosterfront", projectJson(smallWorkplace()));
    open(path);
    type(0, 0, "d");
    QFile theirs(writeFile("desk.rosterfront", projectJson(smallWorkplace(2))));
    ASSERT_TRUE(theirs.open(QIODevice::Append));
    theirs.setFileTime(QDateTime::currentDateTime().addSecs(60), QFile::FileModificationTime);
    expectMessage("changed by someone else", "Cancel");
    trigger("save");
    EXPECT_EQ(loadProject(path), smallWorkplace(2));
}

TEST_F(Files, ANewWorkplaceGoesOnToItsSetUp) {
    expectDialog([](QDialog& dialog) { dialog.accept(); });
    expectDialog([](QDialog& dialog) { dialog.reject(); });
    trigger("new");
    EXPECT_TRUE(document().workplace().people.empty());
    EXPECT_TRUE(document().isModified());
    EXPECT_THAT(label("advice"), Says("Nobody"));
}

TEST_F(Files, APlotIsOfferedInTheLastFolderAndOpenListsEveryKindOfTable) {
    expectFileDialog(folder.filePath("desk"));
    trigger("save");
    trigger("viewCharts");
    expectDialog([this](QDialog& dialog) {
        EXPECT_EQ(dynamic_cast<QFileDialog&>(dialog).selectedFiles().value(0),
                  folder.filePath("Load by person.png"));
        dialog.reject();
    });
    press("loadChartSave");
    expectDialog([](QDialog& dialog) {
        EXPECT_THAT(dynamic_cast<QFileDialog&>(dialog).selectedNameFilter(), Says("*.xlsm"));
        dialog.reject();
    });
    trigger("open");
}

}  // namespace
}  // namespace rosterfront
