#include <QDir>
#include <random>
#include <thread>

#include "files/atomic_write.h"
#include "files/project/project_file.h"
#include "files/project/safe_copies.h"
#include "files/scratch_folder.h"
#include "support/systems.h"
#include "workplace/samples.h"

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#endif

namespace rosterfront {
namespace {

constexpr auto ownerOnly =
    QFileDevice::ReadOwner | QFileDevice::WriteOwner | QFileDevice::ReadUser | QFileDevice::WriteUser;

using Writing = ScratchFolder;

TEST_F(Writing, ASmallWriteThatFailsNamesItsCauseAndLeavesTheOldFile) {
#ifdef Q_OS_WIN
    GTEST_SKIP() << "Windows has no limit on the size of the files that a program writes.";
#else
    const QString old = write("old", "precious");
    rlimit usual{};
    ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &usual), 0);
    const rlimit tight{1000, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    const std::string atomic = refusalOf([&] { writeAtomically(old, QByteArray(2000, 'x')); });
    const std::string quick = refusalOf([&] { writeQuickly(path("new"), QByteArray(2000, 'x')); });
    const std::string large = refusalOf([&] { writeAtomically(old, QByteArray(2'000'000, 'x')); });
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);

    EXPECT_THAT(atomic, HasSubstr("old: It cannot be written: File too large"));
    EXPECT_EQ(large, atomic);
    EXPECT_THAT(quick, HasSubstr("new: It cannot be written: File too large"));
    EXPECT_EQ(contentOf(old), "precious");
    EXPECT_EQ(QDir(path("")).entryList(QDir::Files | QDir::Hidden), QStringList{"old"});
#endif
}

TEST_F(Writing, AnUnwritableFolderIsNamed) {
    const QString file = write("file", "x");
    EXPECT_THAT(refusalOf([&] { prepareFolder(file); }), HasSubstr("file: This is a file, not a folder"));
    EXPECT_THAT(refusalOf([&] { prepareFolder(file + "/out"); }),
                HasSubstr("out: The folder cannot be made"));
    EXPECT_THAT(refusalOf([&] { writeAtomically(path("lost/a.csv"), "x"); }),
                HasSubstr("a.csv: It cannot be"));
    prepareFolder(path("locked"));
    QFile::setPermissions(path("locked"), QFile::ReadOwner | QFile::ExeOwner);
    // Nothing is locked to root, and on Windows that mark locks no folder.
    if (onWindows || QFileInfo(path("locked")).isWritable()) return;
    EXPECT_THAT(refusalOf([&] { prepareFolder(path("locked")); }), HasSubstr("locked: It cannot be written"));
}

class Saving : public ScratchFolder {
protected:
    Saving() { qputenv("ROSTERFRONT_DATA_FOLDER", path("data").toUtf8()); }

    const QString project = path("ward.rosterfront");
    const Workplace older = wardSample(2);
    const Workplace newer = wardSample(6);
};

#ifdef Q_OS_UNIX
/// Saves over and over in a process of its own, until that is killed or a write fails at `sizeLimit`.
pid_t startSaving(const QString& project, const std::array<const Workplace*, 2>& versions, rlim_t sizeLimit,
                  bool survivesLimit) {
    const pid_t child = fork();
    if (child != 0) return child;
    const rlimit limit{sizeLimit, sizeLimit};
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_FSIZE, &limit);
    setrlimit(RLIMIT_CORE, &noCore);
    std::signal(SIGXFSZ, survivesLimit ? SIG_IGN : SIG_DFL);
    try {
        for (int round = 0;; ++round) saveProject(project, *versions[round % 2]);
    } catch (const InputError&) {
        _exit(2);
    }
}

TEST_F(Saving, KillsAndFailedWritesLeaveTheOldFileOrTheNewOne) {
    const std::array texts{projectJson(older), projectJson(newer)};
    std::mt19937 random(1);
    for (int trial = 0; trial < 300; ++trial) {
        SCOPED_TRACE(trial);
        saveProject(project, older);
        // A kill at any moment, a death at a chosen byte, or a write that fails there.
        const bool isKilled = trial % 3 == 0;
        const bool isRefused = trial % 3 == 2;
        const pid_t child = startSaving(project, {&newer, &older},
                                        isKilled ? RLIM_INFINITY : random() % texts[1].size(), isRefused);
        if (isKilled) {
            std::this_thread::sleep_for(std::chrono::microseconds{random() % 20'000});
            kill(child, SIGKILL);
        }
        int status = 0;
        waitpid(child, &status, 0);
        EXPECT_EQ(WIFEXITED(status), isRefused);
        const QByteArray left = contentOf(project);
        ASSERT_TRUE(left == texts[0] || (isKilled && left == texts[1]));
    }
}

TEST_F(Saving, KeepsPermissionsAndBothKindsOfLink) {
    saveProject(project, older);
    const auto permissions = ownerOnly | QFileDevice::ReadGroup;
    QFile::setPermissions(project, permissions);
    QFile::link(project, path("symbolic"));
    saveProject(path("symbolic"), newer);
    EXPECT_TRUE(QFileInfo(path("symbolic")).isSymLink());
    EXPECT_EQ(loadProject(project), newer);

    ASSERT_EQ(link(qPrintable(project), qPrintable(path("hard"))), 0);
    saveProject(project, older);
    EXPECT_EQ(contentOf(path("hard")), projectJson(older));
    int status = 0;
    waitpid(startSaving(project, {&newer, &newer}, projectJson(older).size() + 9, true), &status, 0);
    EXPECT_EQ(contentOf(path("hard")), projectJson(older));
    EXPECT_EQ(QFile::permissions(project), permissions);
    EXPECT_EQ(QDir(path("")).entryList(QDir::Files | QDir::Hidden).size(), 3);
}

TEST_F(Saving, AReadOnlyOrVanishedFolderIsNamed) {
    EXPECT_THAT(refusalOf([&] { saveProject(path("gone/ward.rosterfront"), older); }),
                HasSubstr("gone/ward.rosterfront: It cannot be written: No such"));
    saveProject(project, older);
    QFile::setPermissions(path(""), QFileDevice::ReadOwner | QFileDevice::ExeOwner | QFileDevice::ReadOther |
                                        QFileDevice::ExeOther);
    // The superuser may write anywhere.
    constexpr uid_t nobody = 65534;
    const bool stepsDown = geteuid() == 0 && seteuid(nobody) == 0;
    const std::string refusal = refusalOf([&] { saveProject(project, newer); });
    ASSERT_TRUE(!stepsDown || seteuid(0) == 0);
    QFile::setPermissions(path(""), ownerOnly | QFileDevice::ExeOwner);
    EXPECT_THAT(refusal, HasSubstr("It cannot be written"));
    EXPECT_EQ(loadProject(project), older);
}
#else
TEST_F(Saving, KillsLinksAndPermissionsOfUnix) {
    GTEST_SKIP() << "These tests fork, and use the modes of Unix. SavingOnWindows has their like.";
}
#endif

/// Windows has lists in place of modes, which SavingOnWindows reads.
void expectOnlyTheOwnersMode(const QString& file) {
    EXPECT_TRUE(onWindows || QFile::permissions(file) == ownerOnly) << file.toStdString();
}

TEST_F(Saving, BackupsRotateKeepEarlierDaysAndArePrivate) {
    for (int version = 0; version < 20; ++version) {
        QFile file(write("ward.rosterfront", QByteArray::number(version)));
        ASSERT_TRUE(file.open(QIODevice::Append));
        file.setFileTime(QDateTime({2027, 3, 1 + version / 2}, {9 + version % 2, 0}),
                         QFile::FileModificationTime);
        makeBackup(project);
        makeBackup(project);
    }
    QByteArrayList kept;
    for (const Backup& backup : backupsOf(project)) {
        kept << contentOf(backup.path);
        expectOnlyTheOwnersMode(backup.path);
    }
    EXPECT_EQ(kept.join(' ').toStdString(), "19 18 17 16 15 13 11 9 7 5");
    EXPECT_EQ(backupsOf(project).front().time, QDateTime({2027, 3, 10}, {10, 0}));
}

TEST_F(Saving, AnAutosaveIsPrivateAndOrphanedOnlyOnceNobodyHasIt) {
    {
        Autosave autosave;
        autosave.write(newer, {project, "abc"});
        expectOnlyTheOwnersMode(autosave.path());
        EXPECT_TRUE(Autosave::orphans().empty());
    }
    const auto orphans = Autosave::orphans();
    ASSERT_EQ(orphans.size(), 1);
    EXPECT_EQ(loadProject(orphans[0]->path()), newer);
    EXPECT_EQ(orphans[0]->source().project, project);
    EXPECT_EQ(orphans[0]->source().fingerprint, "abc");
}

}  // namespace
}  // namespace rosterfront
