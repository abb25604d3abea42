#include "search/published/breeder.h"
#include "search/published/moead_selection.h"
#include "search/random_problems.h"
#include "search/search.h"
#include "search/weights.h"

namespace rosterfront {
namespace {

TEST(Repair, FreesTheLastDayOfEachWindowThatIsAllWork) {
    const Problem problem(paperSpec(1, std::vector(9, std::array{1.0, 1.0}), 3));
    Roster roster = rosterOf({"DNDNDNDND"});
    Breeder(problem, {}, {}).repair(roster);
    EXPECT_EQ(roster, rosterOf({"DND.DND.D"}));
}

TEST(Repair, MakesAnyRosterValidOnlyByFreeingDaysAndLeavesAValidOneAlone) {
    forRandomCases(300, [](Random& random) {
        const int days = random.between(1, 40);
        const Problem problem(paperSpec(3, std::vector(days, std::array{1.0, 1.0}), random.between(1, 7)));
        const Breeder breeder(problem, {}, {});
        const Roster before = randomRoster(problem, random);
        Roster after = before;
        breeder.repair(after);
        EXPECT_TRUE(assess(problem, after).keepsHardRules());
        EXPECT_EQ(after == before, assess(problem, before).keepsHardRules());
        for (PersonIndex person : problem.people())
            for (Day day : problem.days())
                ASSERT_THAT(after.at(person, day), testing::AnyOf(dayOff, before.at(person, day)));
    });
}

TEST(Variation, CrossoverMixesTheParentsEvenly) {
    Random random(1);
    const std::string days(2000, 'D');
    const std::string nights(2000, 'N');
    const Roster child = crossed(rosterOf({days}), rosterOf({nights}), 2, random);
    // Half the genes are crossed, and half of those fall on the other parent's side.
    EXPECT_NEAR(static_cast<double>(std::ranges::count(child.row(PersonIndex{0}), nightShift)), 500, 60);
}

TEST(Variation, MutationMovesAGeneAsOftenAsThePolynomialSays) {
    Random random(1);
    Roster roster = rosterOf({std::string(200'000, 'D')});
    mutate(roster, 2, 1, random);
    // A step of a quarter of the range, in one direction: 0.75²¹ ÷ 2.
    for (Shift gene : {dayOff, nightShift})
        EXPECT_NEAR(static_cast<double>(std::ranges::count(roster.row(PersonIndex{0}), gene)), 238, 50);
}

TEST(Moead, WeightsAreALatticeAndNeighboursAreTheNearest) {
    const std::vector<Objectives> weights = uniformWeights(divisionsFor(100));
    ASSERT_EQ(weights.size(), 105U);
    for (const Objectives& weight : weights) EXPECT_NEAR(weight[0] + weight[1] + weight[2], 1, 1e-12);
    const std::vector<std::vector<int>> near = neighbourhoods(weights, 3);
    for (int index = 0; index < std::ssize(weights); ++index) {
        EXPECT_EQ(near[index][0], index);
        for (std::size_t axis = 0; axis < 3; ++axis)
            EXPECT_NEAR(weights[near[index][2]][axis], weights[index][axis], 1.0 / 13 + 1e-12);
    }
}

TEST(Moead, AChildReplacesAParentThatItBeatsOnThatParentsWeights) {
    EXPECT_DOUBLE_EQ(tchebycheff({3, 5, 2}, {0.5, 0.25, 0.25}, {0, 1, 1}), 1.5);
    const std::array parents{Parent{{2, 9, 0}, {1, 0, 0}}, Parent{{9, 2, 0}, {0, 1, 0}}};
    Random random(1);
    EXPECT_EQ(parentToReplace({1, 5, 0}, parents, {}, random), 0);
    EXPECT_EQ(parentToReplace({5, 1, 0}, parents, {}, random), 1);
    EXPECT_EQ(parentToReplace({2, 2, 0}, parents, {}, random), std::nullopt);
    int seconds = 0;
    for (int trial = 0; trial < 100; ++trial) seconds += parentToReplace({1, 1, 0}, parents, {}, random) == 1;
    EXPECT_NEAR(seconds, 50, 20);
}

TEST(Moead, ImprovesOnItsFirstPopulationAndKeepsTheHardRules) {
    const Problem problem(paperSpec(10, std::vector(14, std::array{6.0, 3.0}), 4));
    const auto after = [&](int generations) {
        return search(problem, {.algorithm = Algorithm::Moead, .generations = generations});
    };
    const SearchResult evolved = after(100);
    EXPECT_TRUE(evolved.keepsHardRules);
    EXPECT_GT(evolved.front.rosters.back().measures.coverage,
              after(0).front.rosters.back().measures.coverage + 0.05);
}

TEST(Moead, NamesAHardRuleThatItCannotKeep) {
    ProblemSpec spec = paperSpec(1, {{1, 1}});
    spec.people[0].rules.push_back(ruleOf<RestAfterNights>(Terms::hard(), 2));
    const Problem problem(std::move(spec));
    EXPECT_THAT([&] { search(problem, {.algorithm = Algorithm::Moead}); },
                testing::ThrowsMessage<UnsupportedRule>(testing::HasSubstr("rest-after-nights")));
}

}  // namespace
}  // namespace rosterfront
