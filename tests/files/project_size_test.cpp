#include <QFileInfo>
#include <random>

#include "files/input/open_input.h"
#include "files/project/old_fronts.h"
#include "files/project/project_file.h"
#include "files/project/safe_copies.h"
#include "files/scratch_folder.h"
#include "plan/balances.h"
#include "plan/broken_periods.h"
#include "workplace/samples.h"
#include "workplace/versions.h"

namespace rosterfront {
namespace {

class ProjectSize : public ScratchFolder {
protected:
    ProjectSize() { qputenv("ROSTERFRONT_DATA_FOLDER", path("data").toUtf8()); }

    /// Each month is published twice, and has a shortlist and a front.
    static Workplace wardAfter(int months, int people, int rostersOnAFront) {
        Workplace ward = wardSample(people);
        const QDate first = ward.periods.front().first;
        ward.periods.clear();
        std::mt19937 random(1);
        std::map<int, std::shared_ptr<const StoredFront>> frontsByLength;
        for (int month = 0; month < months; ++month) {
            Period& period = ward.periods.emplace_back(Cycle{}.periodAround(first.addMonths(month)));
            const auto anyRoster = [&] {
                StoredRoster roster;
                for (const Person& person : ward.people)
                    for (int day = 0; day < period.days; ++day)
                        roster[person.id].push_back(ShiftId{static_cast<int>(random() % 4)});
                return roster;
            };
            for (int version = 0; version < 2; ++version) {
                period.shortlist.push_back(period.roster.emplace(anyRoster()));
                publish(ward, period, period.first);
            }
            auto& front = frontsByLength[period.days];
            if (!front)
                front = std::make_shared<const StoredFront>(
                    StoredFront{std::vector(rostersOnAFront, anyRoster()), anyRoster()});
            period.front = front;
        }
        return ward;
    }
};

TEST_F(ProjectSize, TenYearsOf150PeopleTakeUnder20MegabytesAndLoseOnlyOldFronts) {
    Workplace ward = wardAfter(120, 150, 185);
    saveProject(path("ward"), ward);
    EXPECT_LT(QFileInfo(path("ward")).size(), 20'000'000);
    const Workplace opened = loadProject(path("ward"));
    EXPECT_TRUE(opened.periods.back() == ward.periods.back());
    EXPECT_TRUE(projectJson(opened) == contentOf(path("ward")));
    for (std::size_t month = 0; month < ward.periods.size(); ++month)
        ward.periods[month].front = opened.periods.at(month).front;
    EXPECT_TRUE(opened == ward);
}

TEST_F(ProjectSize, TheFrontsOfDraftsStayLongestAndThenTheLatest) {
    std::vector<Period> periods = wardAfter(6, 2, 10).periods;
    periods[0].published = false;
    periods[1].shortlist.clear();
    periods[2].shortlist.clear();
    periods[2].roster.reset();
    const auto leftWithRoomFor = [&](int fronts) {
        std::string left;
        for (const auto& front : frontsToKeep(periods, std::size_t{31} * 2 * 10 * fronts))
            left += !front ? '-' : front->rosters.empty() ? 's' : 'F';
        return left;
    };
    EXPECT_EQ(leftWithRoomFor(6), "FFFFFF");
    EXPECT_EQ(leftWithRoomFor(3), "F-ssFF");
    EXPECT_EQ(leftWithRoomFor(0), "F-ssss");
}

TEST_F(ProjectSize, GoingThroughThePeriodsGivesWhatEachGivesAlone) {
    Workplace ward = wardAfter(6, 5, 1);
    ward.periods[2].roster.reset();
    RunningBalances running;
    for (int position : {0, 1, 3, 5}) {
        const PeriodProblem alone = periodProblem(ward, position);
        const PeriodProblem inOrder = periodProblem(ward, position, running);
        EXPECT_EQ(inOrder.carried, alone.carried);
        EXPECT_EQ(inOrder.hours.at(0).opening, alone.hours.at(0).opening);
    }
    // Random rosters break the ward's rules.
    EXPECT_EQ(periodsBreakingHardRules(ward).size(), 5);
    EXPECT_FALSE(periodsBreakingHardRules(ward).contains(ward.periods[2].first));
}

TEST_F(ProjectSize, AnyTextAndNumberIsReadBack) {
    Workplace ward = wardSample(2);
    ward.name = QString("\"a\\b\"\r\n\t\x7f é 病房 😀 \uFEFF") + QChar::Null;
    ward.sheetAnswers[ward.name] = "\\";
    ward.people[0].performance = 1.0 / 3;
    saveProject(path("ward"), ward);
    EXPECT_TRUE(loadProject(path("ward")) == ward);
}

TEST_F(ProjectSize, AnOldFilePastTheLimitOnOtherFilesOpensAndIsBackedUp) {
    const QString fixture = ROSTERFRONT_TESTS_DIR "/files/version-2.rosterfront";
    const QString large = write("ward.json", contentOf(fixture).insert(1, QByteArray(mostFileBytes, ' ')));
    EXPECT_TRUE(openInput(large).workplace == loadProject(fixture));
    makeBackup(large);
    EXPECT_EQ(QFileInfo(backupsOf(large).at(0).path).size(), QFileInfo(large).size());
}

TEST_F(ProjectSize, AnAutosaveThatCouldNotBeRecoveredDoesNotReplaceTheOneBefore) {
    Workplace ward = wardSample(2);
    Autosave autosave;
    autosave.write(ward, {});
    ward.shifts[0].code.clear();
    EXPECT_THAT(refusalOf([&] { autosave.write(ward, {}); }), HasSubstr("needs a code"));
    EXPECT_TRUE(loadProject(autosave.path()) == wardSample(2));
}

}  // namespace
}  // namespace rosterfront
