#include "search/archive.h"

#include "search/hypervolume.h"
#include "search/random_problems.h"

namespace rosterfront {
namespace {

Candidate candidateAt(const Measures& measures, std::string_view row = "D") {
    return {std::make_shared<const Roster>(rosterOf({row})), measures};
}

std::vector<double> coveragesOf(const Archive& archive) {
    std::vector<double> coverages;
    for (const Candidate& member : archive.front().rosters) coverages.push_back(member.measures.coverage);
    return coverages;
}

TEST(Archive, KeepsOnlyWhatIsNearTheBestCoverageUnlessItIsRaw) {
    Archive capped({});
    Archive raw({.coverage = CoverageKind::Raw});
    for (double coverage : {0.5, 0.82, 0.9})
        for (Archive* archive : {&capped, &raw})
            archive->offer(candidateAt({.coverage = coverage, .fairness = coverage}));
    EXPECT_THAT(coveragesOf(capped), testing::ElementsAre(0.82, 0.9));
    EXPECT_THAT(coveragesOf(raw), testing::ElementsAre(0.5, 0.82, 0.9));
}

TEST(Archive, BreaksTiesBySurplusThenTheOtherFairnessThenBlocks) {
    Archive archive({});
    for (const Measures& better : {Measures{.surplus = 2}, Measures{.surplus = 1, .otherFairness = 2},
                                   Measures{.surplus = 1, .otherFairness = 1, .changes = 9},
                                   Measures{.surplus = 1, .otherFairness = 1, .changes = 8}}) {
        archive.offer(candidateAt(better));
        EXPECT_EQ(archive.members().at(0).measures, better);
    }
}

TEST(Archive, SuggestsTheLeastPenaltyEvenIfDominatedAndTheFairerOnATie) {
    Archive archive({});
    archive.offer(candidateAt({.coverage = 1, .penalty = 9}));
    for (double fairness : {0.3, 0.1, 0.2}) archive.offer(candidateAt({.fairness = fairness, .penalty = 5}));
    EXPECT_EQ(archive.suggested().measures.fairness, 0.1);
    EXPECT_EQ(archive.members().size(), 1U);
}

TEST(Archive, OffersDifferentRostersAtItsOnlyPoint) {
    Archive archive({});
    for (std::string_view row : {"D.", ".D", "D."}) archive.offer(candidateAt({}, row));
    EXPECT_EQ(archive.front().rosters.size(), 2U);
    EXPECT_TRUE(archive.front().isOnePoint());
}

TEST(Archive, ThinsWhereItIsCrowdedAndKeepsTheEnds) {
    Archive archive({.coverage = CoverageKind::Raw});
    for (double coverage : {0.0, 0.001, 0.5, 0.999, 1.0})
        archive.offer(candidateAt({.coverage = coverage, .fairness = coverage}));
    archive.thinTo(3);
    EXPECT_THAT(coveragesOf(archive), testing::ElementsAre(0, 0.5, 1));
}

TEST(Hypervolume, EqualsACountOfTheCubesDominated) {
    forRandomCases(200, [](Random& random) {
        std::vector<Objectives> points(random.below(12));
        for (Objectives& point : points)
            for (double& value : point) value = random.below(7);
        int cubes = 0;
        for (int cube = 0; cube < 125; ++cube) {
            const std::array corner{cube % 5, cube / 5 % 5, cube / 25};
            cubes += std::ranges::any_of(points, [&](const Objectives& point) {
                return isNoWorse(point, {1.0 * corner[0], 1.0 * corner[1], 1.0 * corner[2]});
            });
        }
        EXPECT_EQ(hypervolume(points, {5, 5, 5}), cubes);
    });
}

}  // namespace
}  // namespace rosterfront
