#include <QDir>
#include <QJsonDocument>

#include "files/atomic_write.h"
#include "files/input/open_input.h"
#include "files/project/project_file.h"
#include "files/project/rule_books.h"
#include "files/random_workplace.h"
#include "files/scratch_folder.h"
#include "plan/period_problem.h"
#include "rules/assess.h"
#include "workplace/choosing.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

class ProjectFile : public ScratchFolder {
protected:
    const QString fixture = ROSTERFRONT_TESTS_DIR "/files/version-2.rosterfront";

    std::string refusal(const QByteArray& text) const {
        std::string message = refusalOf([&] { openInput(write("ward.rosterfront", text)); });
        EXPECT_EQ(contentOf(path("ward.rosterfront")), text);
        return message;
    }
    std::string refusal(const char* good, const char* bad) const {
        return refusal(contentOf(fixture).replace(good, bad));
    }
};

TEST_F(ProjectFile, TheFixtureOfVersionOneOpensWholeWithItsPublishedRosterOnRecord) {
    Workplace expected = loadProject(fixture);
    expected.originalName.clear();
    EXPECT_EQ(loadProject(ROSTERFRONT_TESTS_DIR "/files/version-1.rosterfront"), expected);
}

TEST_F(ProjectFile, TheFixtureOfVersionThreeMeansWhatItMeant) {
    using namespace std::chrono_literals;
    const Workplace home = loadProject(ROSTERFRONT_TESTS_DIR "/files/version-3.rosterfront");
    const PeriodProblem period = periodProblem(home, 0);
    const Roster roster = period.toRoster(home.periods.at(0).roster.value_or(StoredRoster{}));
    EXPECT_EQ(period.account(PersonIndex{0}, roster), (Account{2h, 2250min, 35h, 450min, 1h}));
    const std::vector<Breach> breaches = assess(*period.problem, roster).breaches;
    // The days before the first period add two more stretches of seven.
    ASSERT_EQ(breaches.size(), 3);
    EXPECT_EQ(period.problem->calendar().kind(roster.at(PersonIndex{0}, Day{1})).code, "E/Lead");
    for (const Breach& breach : breaches)
        EXPECT_THAT(breach.fault.message.plain(), testing::HasSubstr("too many days of Long shifts"));
    EXPECT_EQ(parseProject({"saved", projectJson(home)}), home);
}

TEST_F(ProjectFile, AnOldExceptionTakesThePlaceOfTheCommonRule) {
    const RuleKind kind = RuleKind::MostDaysInARow;
    const QDate march(2027, 3, 1);
    const PersonId ada{1};
    const PersonId ben{2};
    const PersonId cem{3};
    const WorkRules rules = listOf({{{kind, {RuleMode::Hard, 10, 5}}}},
                                   {{ada, {{{kind, {RuleMode::Hard, 10, 6}}}}},
                                    {ben, {{{kind, {RuleMode::Off, 10, 5}}}}},
                                    {cem, {{}, {{march, {{kind, {RuleMode::Soft, 7, 3}}}}}}}});
    using Binding = std::pair<int, std::optional<int>>;
    const auto binding = [&](PersonId person, QDate date) {
        std::vector<Binding> found;
        for (const WorkRule& rule : rules)
            if (rule.isOn && rule.dates.contains(date) && chooses(rule.people, Person{person}))
                found.emplace_back(rule.numberFor(person), rule.weight);
        return found;
    };
    EXPECT_THAT(binding(ada, march), testing::ElementsAre(Binding{6, {}}));
    EXPECT_THAT(binding(ben, march), testing::IsEmpty());
    EXPECT_THAT(binding(cem, march.addDays(-1)), testing::ElementsAre(Binding{5, {}}));
    EXPECT_THAT(binding(cem, march), testing::ElementsAre(Binding{3, 7}));
    EXPECT_THAT(binding(PersonId{4}, march), testing::ElementsAre(Binding{5, {}}));
}

TEST_F(ProjectFile, TheFixtureOfVersionTwoMeansWhatItMeant) {
    const Workplace ward = loadProject(fixture);
    EXPECT_EQ(ward.shifts.at(1).times.initial, (ShiftTimes{{22, 0}, {6, 0}, Minutes{30}}));
    EXPECT_EQ(ward.people.at(0).contract.on({2027, 5, 1}).target, std::chrono::hours{80});
    EXPECT_EQ(ward.periods.at(0).roster->at(PersonId{2}),
              (std::vector<Assignment>{ShiftId{2}, ShiftId{2}, noShift}));
    EXPECT_EQ(ward.people.at(0).contract.initial.per, Contract::Per::Period);
    EXPECT_EQ(ward.absenceKinds.at(0),
              (AbsenceKind{AbsenceKindId{1}, "AL", "Annual leave", Credit::Fixed, Minutes{480}, true}));
    EXPECT_EQ(ward.overtime.upTo, Overtime::UpTo::Any);
    EXPECT_FALSE(ward.scoresPlainly);
    EXPECT_THAT(ward.rules, testing::Contains(WorkRule{.shifts = ShiftChoice::only(ShiftId{2}),
                                                       .people = {{PersonId{1}}}}));
    EXPECT_EQ(parseProject({"saved", projectJson(ward)}), ward);
}

TEST_F(ProjectFile, AnyWorkplaceSurvivesSavingAndLoadingAndCanBePlanned) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(seed);
        const Workplace workplace = RandomWorkplace(seed).make();
        ASSERT_TRUE(parseProject({"random", projectJson(workplace)}) == workplace);
        for (int period = 0; period < std::ssize(workplace.periods); ++period)
            ASSERT_EQ(periodProblem(workplace, period).problem->days().size(),
                      workplace.periods[period].days);
    }
    for (const Workplace& sample : {wardSample(), callCentreSample()}) {
        saveProject(path("sample"), sample);
        EXPECT_TRUE(openInput(path("sample")).workplace == sample);
    }
}

TEST_F(ProjectFile, ADamagedOrNewerFileIsRefusedWithTheCauseAndLeftAlone) {
    EXPECT_THAT(refusal(contentOf(fixture).left(200)),
                AllOf(HasSubstr("ward.rosterfront, line"), HasSubstr("cut short")));
    EXPECT_THAT(refusal("[1, 2]"), HasSubstr("not a Rosterfront project"));
    EXPECT_THAT(refusal("\"version\": 2", "\"version\": 4"), HasSubstr("A newer Rosterfront saved it"));
    EXPECT_THAT(refusal("Peña", "Pe\xF1"), HasSubstr("damaged"));
    EXPECT_THAT(refusal("\"pins\"", "\"pns\""), HasSubstr("workplace.people[1]: The key “pns” is unknown"));
    EXPECT_THAT(refusal("\"days\": 3,", ""), HasSubstr("workplace.months[0]: The key “days” is missing"));
    EXPECT_THAT(refusal("\"days\": 3", "\"days\": 3.5"),
                HasSubstr("days: This must be a whole number, not “3.5”"));
    EXPECT_THAT(refusal("2027-03-02", "2027-02-30"), HasSubstr("“2027-02-30” is not a date"));
    EXPECT_THAT(refusal("\"hard\"", "\"firm\""), HasSubstr("“firm” is none of: off, soft, hard"));
    EXPECT_THAT(refusal("Europe/Berlin", "Europe/Atlantis"), HasSubstr("time zone"));
    EXPECT_THAT(refusal("2 2 0", "2 9 0"), HasSubstr("row of person 2: There is no shift 9"));
    EXPECT_THAT(refusal("2 2 0", "2 2"), HasSubstr("one cell for each of the 3 days"));
}

TEST_F(ProjectFile, WhatIsSavedCanBeLoadedAgain) {
    Workplace ward = loadProject(fixture);
    ward.people.pop_back();
    saveProject(path("ward"), ward);
    EXPECT_EQ(loadProject(path("ward")).periods[0].roster->size(), 1U);
    ward.shifts[0].code.clear();
    EXPECT_THAT(refusalOf([&] { saveProject(path("ward"), ward); }), HasSubstr("needs a code"));
    EXPECT_EQ(loadProject(path("ward")).shifts[0].code, "E");
}

}  // namespace
}  // namespace rosterfront
