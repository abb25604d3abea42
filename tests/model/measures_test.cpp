#include <cmath>

#include "support/small_problems.h"

namespace rosterfront {
namespace {

Measures measuresOf(ProblemSpec spec, const std::vector<std::string_view>& rows) {
    return assess(Problem(std::move(spec)), rosterOf(rows)).measures;
}

TEST(Measures, MatchAHandWorkedRoster) {
    // Supply 2 1 / 1 0 against demand 1 2 / 2 1: ratios 2, ½, ½, 0.
    ProblemSpec spec = paperSpec(3, {{1, 2}, {2, 1}});
    const Measures capped = measuresOf(spec, {"D.", "D.", "ND"});
    EXPECT_DOUBLE_EQ(capped.coverage, 0.5);
    EXPECT_DOUBLE_EQ(capped.fairness, 0.75);
    EXPECT_DOUBLE_EQ(capped.satisfaction, 2.0 / 3);
    EXPECT_EQ(capped.missing, 3);
    EXPECT_EQ(capped.surplus, 1);
    EXPECT_EQ(capped.penalty, 300 + 1 + 10);

    spec.goals.coverage = CoverageKind::Raw;
    const Measures raw = measuresOf(spec, {"D.", "D.", "ND"});
    EXPECT_DOUBLE_EQ(raw.coverage, 0.75);
    EXPECT_EQ(raw.fairness, capped.fairness);
}

TEST(Measures, FairnessIsThePopulationsStandardDeviation) {
    EXPECT_DOUBLE_EQ(measuresOf(paperSpec(2, {{1, 2}}), {"D", "N"}).fairness, 0.25);
    EXPECT_NEAR(measuresOf(paperSpec(2, {{1.25, 1 / 0.7}}), {"D", "N"}).fairness, 0.05, 1e-9);
    EXPECT_EQ(measuresOf(paperSpec(2, {{3, 3}}), {"D", "N"}).fairness, 0);
}

TEST(Measures, AShiftWithoutDemandIsOnlySurplus) {
    const Measures measures = measuresOf(paperSpec(2, {{1, 0}}), {"D", "N"});
    EXPECT_EQ(measures.coverage, 1);
    EXPECT_EQ(measures.fairness, 0);
    EXPECT_EQ(measures.penalty, 1);
}

TEST(Measures, NoDemandAndNoChecksLeaveNothingWanting) {
    const Measures measures = measuresOf(paperSpec(1, {{0, 0}}), {"."});
    EXPECT_EQ(measures.coverage, 1);
    EXPECT_EQ(measures.satisfaction, 1);
    EXPECT_EQ(measures.penalty, 0);
}

TEST(Measures, SupplyIsPerformanceAndIsNotRounded) {
    ProblemSpec spec = paperSpec(2, {{2, 1}});
    spec.people[0].performance = 1.5;
    spec.people[1].performance = 1.25;
    const Measures measures = measuresOf(spec, {"D", "N"});
    EXPECT_DOUBLE_EQ(measures.coverage, 0.875);
    EXPECT_DOUBLE_EQ(measures.penalty, 50.25);
}

TEST(Measures, ASkillIsAFurtherSlotCountedInHeads) {
    ProblemSpec spec = paperSpec(2, {{3, 0}});
    spec.skills = {"Senior", "Driver"};
    spec.people[0].skills = {SkillIndex{0}, SkillIndex{1}};
    spec.people[0].performance = 2;
    spec.people[1].skills = {SkillIndex{1}};
    spec.needs.push_back({Day{0}, dayShift, 2, SkillIndex{0}});
    spec.needs.push_back({Day{0}, dayShift, 1, SkillIndex{1}});
    const Measures measures = measuresOf(spec, {"D", "D"});
    EXPECT_DOUBLE_EQ(measures.coverage, (1 + 0.5 + 1) / 3);
    EXPECT_EQ(measures.fairness, 0);
    EXPECT_EQ(measures.penalty, 100);

    spec.goals.coverage = CoverageKind::Raw;
    EXPECT_EQ(measuresOf(spec, {"D", "D"}).coverage, 1);
}

TEST(Measures, FairnessBetweenPeopleFollowsSharesAndBalances) {
    ProblemSpec spec = paperSpec(2, {{1, 1}, {1, 1}, {1, 1}});
    spec.goals.fairness = FairnessKind::People;
    // Each is one shift and half a night from an even share, and there is no weekend.
    EXPECT_DOUBLE_EQ(measuresOf(spec, {"DDN", "D.."}).fairness, std::sqrt((2 * 1 + 2 * 0.25) / 6));

    spec.people[0].share.minutes = 3;
    spec.people[1].expected.nights = -1;
    EXPECT_EQ(measuresOf(spec, {"DDN", "D.."}).fairness, 0);
}

}  // namespace
}  // namespace rosterfront
