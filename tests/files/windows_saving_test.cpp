#include <QtGlobal>

#ifdef Q_OS_WIN

#include <QDir>

#include "files/atomic_write.h"
#include "files/scratch_folder.h"
#include "support/windows_api.h"
#include "system/file_system.h"

namespace rosterfront {
namespace {

class SavingOnWindows : public ScratchFolder {
protected:
    static std::wstring native(const QString& name) { return QDir::toNativeSeparators(name).toStdWString(); }

    static std::string listOf(const QString& name) {
        std::array<std::byte, 4096> security{};
        DWORD size = 0;
        char* text = nullptr;
        if (!GetFileSecurityW(native(name).c_str(), DACL_SECURITY_INFORMATION, security.data(), 4096,
                              &size) ||
            !ConvertSecurityDescriptorToStringSecurityDescriptorA(security.data(), SDDL_REVISION_1,
                                                                  DACL_SECURITY_INFORMATION, &text, nullptr))
            return {};
        const std::string list = text;
        LocalFree(text);
        return list;
    }

    static constexpr const char* everyone = ";WD)";
    const QString file = write("ward", "old");
};

TEST_F(SavingOnWindows, APrivateFileStaysPrivate) {
    writeAtomically(file, "mine", Readers::OnlyOwner);
    const std::string list = listOf(file);
    EXPECT_THAT(list, AllOf(HasSubstr("(A;"), testing::Not(HasSubstr(everyone))));
    EXPECT_NE(list, listOf(write("usual", "")));
    writeAtomically(file, "new");
    EXPECT_EQ(listOf(file), list);
    EXPECT_EQ(contentOf(file), "new");
}

TEST_F(SavingOnWindows, AFolderCanBeMadePrivate) {
    prepareFolder(path("backups"));
    keepFolderPrivate(path("backups"));
    EXPECT_THAT(listOf(path("backups")), AllOf(HasSubstr("(A;"), testing::Not(HasSubstr(everyone))));
    writeAtomically(path("backups/ward"), "mine");
    EXPECT_EQ(contentOf(path("backups/ward")), "mine");
}

TEST_F(SavingOnWindows, AFileThatAnotherProgramHasOpenIsNamedAsSuchAndStaysWhole) {
    QFile elsewhere(file);
    ASSERT_TRUE(elsewhere.open(QIODevice::ReadOnly));
    const QString cause = qt_error_string(ERROR_SHARING_VIOLATION).remove(u'.');
    EXPECT_THAT(refusalOf([&] { writeAtomically(file, "new"); }),
                testing::EndsWith("ward: It cannot be written: " + cause.toStdString() + "."));
    EXPECT_EQ(contentOf(file), "old");
    EXPECT_EQ(QDir(path("")).entryList(QDir::Files | QDir::Hidden), QStringList{"ward"});
}

TEST_F(SavingOnWindows, AReadOnlyFileIsRefused) {
    QFile::setPermissions(file, QFile::ReadOwner);
    if (QFile(file).open(QIODevice::Append)) GTEST_SKIP() << "Under Wine, the superuser may write any file.";
    EXPECT_THAT(refusalOf([&] { writeAtomically(file, "new"); }), HasSubstr("It cannot be written"));
    EXPECT_EQ(contentOf(file), "old");
}

TEST_F(SavingOnWindows, HardLinksAreKept) {
    ASSERT_TRUE(CreateHardLinkW(native(path("hard")).c_str(), native(file).c_str(), nullptr));
    writeKeepingHardLinks(file, "longer");
    EXPECT_EQ(contentOf(path("hard")), "longer");
}

}  // namespace
}  // namespace rosterfront

#endif
