#include <QDir>
#include <QMenu>
#include <QTimer>

#include "files/project/project_file.h"
#include "files/project/safe_copies.h"
#include "support/systems.h"
#include "ui/shell/project_files.h"
#include "ui/window_fixture.h"

namespace rosterfront {
namespace {

class Safety : public Window {
protected:
    Safety() { window->start(project); }

    QStringList autosaves() const { return QDir(recovery).entryList({"*.rosterfront"}); }
    void awaitAutosave() {
        ASSERT_TRUE(find<QTimer>("autosaveTimer").isActive());
        find<QTimer>("autosaveTimer").start(0);
        waitUntil([this] { return !autosaves().isEmpty(); });
    }
    /// What is on the disk stays, but for the locks of a process that is gone.
    void crash() {
        const QString aside = folder.filePath("aside");
        ASSERT_TRUE(QDir().rename(recovery, aside));
        restart();
        ASSERT_TRUE(QDir().rename(aside, recovery));
        for (const QFileInfo& lock : QDir(recovery).entryInfoList({"*.lock"})) QFile::remove(lock.filePath());
    }

    QString lockOnAnotherComputer() {
        return writeFile(".desk.rosterfront.lock", "4711\nrosterfront\nward-pc\nabc\ndef\n");
    }

    const QString project = writeFile("desk.rosterfront", projectJson(smallWorkplace()));
    const QString recovery = QFileInfo(Autosave().path()).path();
};

TEST_F(Safety, UnsavedWorkIsOfferedAfterACrashUntilItIsSaved) {
    type(0, 0, "dn");
    awaitAutosave();
    crash();
    expectMessage("not closed properly", "Cancel");
    window->start();
    EXPECT_EQ(rowOf(0, 2), ",");
    restart();
    expectMessage("not closed properly", "Recover them");
    window->start();
    EXPECT_EQ(rowOf(0, 2), "D,N");
    EXPECT_TRUE(document().isModified());
    EXPECT_EQ(autosaves().size(), 1);
    trigger("save");
    EXPECT_EQ(loadProject(project), document().workplace());
    waitUntil([this] { return autosaves().isEmpty(); });
}

TEST_F(Safety, RecoveredWorkIsNotSavedOverANewerFileSilently) {
    type(0, 0, "d");
    awaitAutosave();
    crash();
    saveProject(project, smallWorkplace(2));
    expectMessage("not closed properly", "Recover them");
    window->start();
    expectMessage("changed by someone else", "Cancel");
    trigger("save");
    EXPECT_EQ(loadProject(project), smallWorkplace(2));
}

TEST_F(Safety, WorkThatIsLetGoLeavesNoCopy) {
    type(0, 0, "d");
    awaitAutosave();
    expectMessage("Save the changes", "Don't save");
    window->close();
    restart();
    EXPECT_TRUE(autosaves().isEmpty());
}

TEST_F(Safety, ABackupIsRestoredFromTheMenuAndOfferedForADamagedFile) {
    for (const char* code : {"d", "n"}) {
        type(0, 0, code);
        trigger("save");
    }
    auto& backups = find<QMenu>("backups");
    emit backups.aboutToShow();
    ASSERT_EQ(backups.actions().size(), 2);
    backups.actions().front()->trigger();
    EXPECT_EQ(codeAt(0, 0), "D");
    trigger("undo");
    EXPECT_EQ(codeAt(0, 0), "N");

    restart();
    writeFile("desk.rosterfront", "{\"form");
    expectDialog([](QDialog& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
    window->start(project);
    EXPECT_EQ(codeAt(0, 0), "D");
}

TEST_F(Safety, AFileThatIsOpenTwiceIsNoticedOnOpeningAndOnSaving) {
    const std::unique_ptr<MainWindow> first = std::move(window);
    restart();
    expectMessage("open in another window", "Open it anyway");
    window->start(project);
    type(0, 0, "d");
    expectMessage("open in another window", "Cancel");
    trigger("save");
    EXPECT_EQ(loadProject(project), smallWorkplace());
}

TEST_F(Safety, ALockLeftOnAnotherComputerIsTakenOverOnce) {
    for (const bool isCutShort : {false, true}) {
        restart();
        const QString lock = isCutShort ? writeFile(".desk.rosterfront.lock", "") : lockOnAnotherComputer();
        expectMessage(isCutShort ? "open in another window." : "ward-pc", "Open it anyway");
        window->start(project);
        for (const char* code : {"d", "n"}) {
            type(0, 0, code);
            trigger("save");
            EXPECT_EQ(loadProject(project), document().workplace());
        }
        restart();
        EXPECT_FALSE(QFile::exists(lock));
    }
}

TEST_F(Safety, AWindowWhoseLockWasTakenOverIsToldAndLeavesItAlone) {
    if (onWindows) GTEST_SKIP() << "On Windows, nobody can take the lock of a window that is open.";
    const auto loseLock = [this] {
        QFile::remove(folder.filePath(".desk.rosterfront.lock"));
        return lockOnAnotherComputer();
    };
    loseLock();
    type(0, 0, "d");
    expectMessage("ward-pc", "Save over it");
    trigger("save");
    type(0, 0, "n");
    trigger("save");
    EXPECT_EQ(loadProject(project), document().workplace());
    const QString lock = loseLock();
    restart();
    EXPECT_TRUE(readBytes(lock).contains("ward-pc"));
}

TEST_F(Safety, WorkGoesOnDuringASaveAndWhatCameAfterItIsUnsaved) {
    type(0, 0, "d");
    const Workplace whenSaved = document().workplace();
    find<QAction>("save").trigger();
    document().setCells("Edit", {{PersonIndex{1}, Day{0}, Shift{1}}});
    window->findChild<ProjectFiles*>()->finishSaving();
    EXPECT_EQ(loadProject(project), whenSaved);
    EXPECT_TRUE(document().isModified());

    // Closing waits for it, and then has nothing to ask.
    find<QAction>("save").trigger();
    EXPECT_TRUE(window->close());
    EXPECT_EQ(loadProject(project), document().workplace());
}

TEST_F(Safety, ACopyForOtherThreadsIsSharedOnlyUntilTheNextChange) {
    std::vector copies{document().snapshot(), document().snapshot()};
    EXPECT_EQ(&copies[0](), &copies[1]());
    for (const std::function<void()>& change : std::vector<std::function<void()>>{
             [this] { type(0, 0, "d"); }, [this] { type(0, 0, "n"); }, [this] { trigger("undo"); },
             [this] {
                 document().change("Rename", [](Workplace& workplace) { workplace.name = "Other"; });
             }}) {
        change();
        EXPECT_EQ(copies.emplace_back(document().snapshot())(), document().workplace());
    }
    EXPECT_EQ(copies[0](), smallWorkplace());
}

TEST_F(Safety, ClosingDuringASaveThatFailsKeepsTheWorkOpen) {
    type(0, 0, "d");
    ASSERT_TRUE(QFile::remove(project) && QDir().mkdir(project));
    expectMessage("changed by someone else", "Save over it");
    expectMessage("was not saved", "OK");
    expectMessage("Save the changes", "Cancel");
    find<QAction>("save").trigger();
    EXPECT_FALSE(window->close());
}

}  // namespace
}  // namespace rosterfront
