#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "files/project/project_file.h"
#include "files/scratch_folder.h"
#include "plan/period_problem.h"

namespace rosterfront {
namespace {

class Fixtures : public ScratchFolder {
protected:
    /// The paths of the values that a file loses when it is opened and saved.
    static std::vector<std::string> lostFrom(const QString& name) {
        const QString file = ROSTERFRONT_TESTS_DIR "/files/" + name + ".rosterfront";
        const Workplace workplace = loadProject(file);
        EXPECT_EQ(periodProblem(workplace, 0).people.size(), workplace.people.size());
        std::vector<std::string> lost;
        compare(QJsonDocument::fromJson(contentOf(file))["workplace"],
                QJsonDocument::fromJson(projectJson(workplace))["workplace"], "", lost);
        return lost;
    }

private:
    static void compare(const QJsonValue& given, const QJsonValue& saved, const QString& path,
                        std::vector<std::string>& lost) {
        if (given.isObject() && saved.isObject()) {
            for (const QString& key : given.toObject().keys())
                compare(given[key], saved[key], path + '/' + key, lost);
        } else if (given.isArray() && saved.isArray()) {
            for (qsizetype at = 0; at < given.toArray().size(); ++at)
                compare(given[at], saved[at], path + '/' + QString::number(at), lost);
        } else if (given != saved) {
            lost.push_back(path.toStdString());
        }
    }
};

TEST_F(Fixtures, VersionThreeLosesNothing) {
    EXPECT_THAT(lostFrom("version-3"), testing::IsEmpty());
    EXPECT_THAT(lostFrom("version-3-every-key"), testing::IsEmpty());
}

TEST_F(Fixtures, VersionsOneAndTwoLoseOnlyDefaultsAndWhatHasANewForm) {
    std::vector<std::string> expected{"/goals/coverage",       "/goals/coverageFloor", "/missingWeight",
                                      "/people/0/performance", "/shifts/0/covers",     "/shifts/0/night",
                                      "/shifts/1/covers",      "/surplusWeight",       "/weekStart",
                                      "/weekendLength",        "/weekendStart"};
    expected.insert(expected.end(), {"/people/0/exceptions", "/rules"});
    EXPECT_THAT(lostFrom("version-1"), testing::UnorderedElementsAreArray(expected));
    expected.emplace_back("/months/0/publications");
    EXPECT_THAT(lostFrom("version-2"), testing::UnorderedElementsAreArray(expected));
}

}  // namespace
}  // namespace rosterfront
