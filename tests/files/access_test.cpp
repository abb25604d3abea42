#include <QtGlobal>

#ifdef Q_OS_LINUX

#include <acl/libacl.h>
#include <grp.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <random>

#include "files/atomic_write.h"
#include "files/scratch_folder.h"

namespace rosterfront {
namespace {

class Access : public ScratchFolder {
protected:
    void SetUp() override {
        if (!setList(file, "u::rw,g::-,o::-,u:4001:r,m::r"))
            GTEST_SKIP() << "This drive has no access lists.";
    }

    static bool setList(const QString& of, const std::string& text, acl_type_t type = ACL_TYPE_ACCESS) {
        acl_t list = acl_from_text(text.c_str());
        const bool isSet = acl_set_file(qPrintable(of), type, list) == 0;
        acl_free(list);
        return isSet;
    }
    std::string listOfFile() const {
        acl_t list = acl_get_file(qPrintable(file), ACL_TYPE_ACCESS);
        char* text = acl_to_any_text(list, nullptr, ',', TEXT_ABBREVIATE | TEXT_NUMERIC_IDS);
        std::string result = text;
        acl_free(text);
        acl_free(list);
        return result;
    }

    struct User {
        uid_t id;
        /// The first is their own.
        std::vector<gid_t> groups;
    };
    /// In a process of its own. Only the superuser can.
    template <class Action>
    static int runAs(const User& user, Action action) {
        if (const pid_t child = fork(); child != 0) {
            int status = 0;
            waitpid(child, &status, 0);
            return WEXITSTATUS(status);
        }
        const bool isThem = setgroups(user.groups.size(), user.groups.data()) == 0 &&
                            setgid(user.groups.front()) == 0 && setuid(user.id) == 0;
        _exit(isThem ? action() : -1);
    }
    int rightsOf(const User& user) const {
        return runAs(user, [this] {
            return (access(qPrintable(file), R_OK) == 0 ? R_OK : 0) |
                   (access(qPrintable(file), W_OK) == 0 ? W_OK : 0);
        });
    }

    const QString file = write("ward", "old");
};

TEST_F(Access, AListIsKeptAndItsMaskIsNotGivenToTheGroup) {
    writeAtomically(file, "new");
    EXPECT_EQ(listOfFile(), "u::rw-,u:4001:r--,g::---,m::r--,o::---");
    EXPECT_EQ(contentOf(file), "new");
}

TEST_F(Access, AFileDoesNotGainWhatItsFolderGivesToNewOnes) {
    ASSERT_TRUE(setList(file, "u::rw,g::r,o::-"));
    ASSERT_TRUE(setList(path(""), "u::rwx,g::rx,o::rx,u:4002:rwx,m::rwx", ACL_TYPE_DEFAULT));
    writeAtomically(file, "new");
    EXPECT_EQ(listOfFile(), "u::rw-,g::r--,o::---");
}

TEST_F(Access, WhoeverSavesNobodyGainsARightAndTheOwnerLosesNone) {
    if (geteuid() != 0) GTEST_SKIP() << "Only the superuser can act as others.";
    ASSERT_EQ(chmod(qPrintable(path("")), 0777), 0);
    const User owner{4000, {5000}};
    const std::vector<User> others{{4001, {5001}},       {4002, {5001, 5000}}, {4003, {5000}},
                                   {4004, {5001, 5002}}, {4005, {5002}},       {4006, {5003}}};
    std::mt19937 random(1);
    const auto any = [&] { return std::array<std::string, 4>{"-", "r", "rw", "rw"}[random() % 4]; };
    int saves = 0;
    for (int trial = 0; trial < 60; ++trial) {
        std::string list = "u::rw";
        for (const char* entry : {",g::", ",o::"}) list += entry + any();
        if (trial % 3 != 0)
            for (const char* entry : {",u:4001:", ",g:5002:"}) list += entry + any();
        if (trial % 3 != 0) list += trial % 4 == 0 ? ",m::r" : ",m::rw";
        SCOPED_TRACE(list);
        ASSERT_TRUE(chown(qPrintable(file), owner.id, owner.groups[0]) == 0 && setList(file, list));
        const User& saver = others[random() % others.size()];
        std::vector<int> before;
        before.reserve(others.size());
        for (const User& user : others) before.push_back(rightsOf(user));
        if (rightsOf(saver) != (R_OK | W_OK)) continue;

        ASSERT_EQ(
            runAs(saver,
                  [this] {
                      return int{refusalOf([this] { writeAtomically(file, "new"); }).starts_with("nothing")};
                  }),
            1);
        ++saves;
        EXPECT_EQ(rightsOf(owner), R_OK | W_OK);
        for (std::size_t user = 0; user < others.size(); ++user)
            EXPECT_EQ(rightsOf(others[user]) & ~before[user], 0)
                << others[user].id << " under " << listOfFile();
        EXPECT_EQ(rightsOf(others[2]), before[2]) << "the old group";
    }
    EXPECT_GT(saves, 15);
}

}  // namespace
}  // namespace rosterfront

#else

#include <gtest/gtest.h>

TEST(Access, ListsOfPosix) {
    GTEST_SKIP() << "Windows has access lists of another kind, which SavingOnWindows tests.";
}

#endif
