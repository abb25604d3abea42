#include "search/published/breeder.h"
#include "search/published/dominance.h"
#include "search/published/moead.h"
#include "search/published/nsga2.h"
#include "search/published/piceag.h"
#include "search/published/rvea.h"
#include "search/random_problems.h"
#include "search/search.h"
#include "search/statistics.h"
#include "search/weights.h"

namespace rosterfront {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;

constexpr std::array publishedAlgorithms{Algorithm::Moead, Algorithm::Nsga2, Algorithm::Rvea,
                                         Algorithm::Piceag};

Breeder breederOf(const Problem& problem, Rates rates = {}) {
    return {RowSpaces(problem, 1, {}, Random(0)), rates};
}

TEST(Repair, FreesTheLastDayOfEachWindowThatIsAllWork) {
    const Problem problem(paperSpec(1, std::vector(9, std::array{1.0, 1.0}), 3));
    EXPECT_EQ(breederOf(problem).scored(rosterOf({"DNDNDNDND"}))->roster, rosterOf({"DND.DND.D"}));
}

TEST(Repair, MakesAnyRosterValidOnlyByFreeingDaysAndLeavesAValidOneAlone) {
    forRandomCases(300, [](Random& random) {
        const int days = random.between(1, 40);
        const Problem problem(paperSpec(3, std::vector(days, std::array{1.0, 1.0}), random.between(1, 7)));
        const Roster before = randomRoster(problem, random);
        const Roster after = breederOf(problem).scored(before)->roster;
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
    const Roster child = Variation(2).crossed(rosterOf({days}), rosterOf({nights}), random);
    // Half the genes are crossed, and half of those fall on the other parent's side.
    EXPECT_NEAR(static_cast<double>(std::ranges::count(child.row(PersonIndex{0}), nightShift)), 500, 60);
}

TEST(Variation, MutationMovesAGeneAsOftenAsThePolynomialSays) {
    Random random(1);
    Roster roster = rosterOf({std::string(200'000, 'D')});
    Variation(2).mutate(roster, 1, random);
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
    using namespace moead;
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

TEST(Nsga2, SortsIntoFrontsAndKeepsTheLeastCrowded) {
    const std::vector<Objectives> points{{5, 5, 0},  {0, 10, 0}, {1, 6, 0}, {2, 4, 0},
                                         {10, 0, 0}, {6, 6, 0},  {5, 5, 0}};
    EXPECT_THAT(nondominatedFronts(points),
                ElementsAre(ElementsAre(1, 2, 3, 4), ElementsAre(0, 6), ElementsAre(5)));

    // Between their neighbours, point 2 has 2/10 + 6/10 and point 3 has 9/10 + 6/10.
    const std::vector<nsga2::Standing> best = nsga2::survivors(points, 3);
    EXPECT_EQ((std::set{best[0].index, best[1].index}), (std::set{1, 4}));
    EXPECT_EQ(best[2].index, 3);
    EXPECT_DOUBLE_EQ(best[2].crowding, 1.5);
    const std::vector<nsga2::Standing> more = nsga2::survivors(points, 5);
    EXPECT_DOUBLE_EQ(more[3].crowding, 0.8);
    EXPECT_EQ(more[4].rank, 1);
    EXPECT_TRUE(more[3].beats(more[4]));
}

TEST(Rvea, KeepsThePointWithTheLeastPenalisedDistanceOfEachVector) {
    const rvea::ReferenceVectors axes({{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {1, 1, 1});
    // Seen from (1, 1, 1), the second is 5 long and 36.87° off the first axis; the first is on it and 6 long.
    const std::vector<Objectives> points{{7, 1, 1}, {5, 4, 1}, {1, 3, 1}};
    // 5 (1 + 3 t² 36.87 ÷ 90) passes 6 at t = 0.403.
    EXPECT_THAT(axes.survivors(points, 0.40), ElementsAre(1, 2));
    EXPECT_THAT(axes.survivors(points, 0.41), ElementsAre(0, 2));
    EXPECT_THAT(rvea::ReferenceVectors({{0.5, 0.5, 0}, {0, 0, 1}}, {3, 4, 9}).directions()[0],
                ElementsAre(DoubleNear(0.6, 1e-12), DoubleNear(0.8, 1e-12), 0));
}

TEST(Piceag, GoalsShareTheirPointAndNondominatedSolutionsComeFirst) {
    const std::vector<Objectives> solutions{{0, 4, 0}, {2, 2, 0}, {3, 3, 0}, {9, 0, 0}};
    // Met by the first three, by the second and third, by the first, and by none.
    const piceag::Fitness fitness = piceag::fitness(solutions, {{4, 4, 0}, {3, 3, 0}, {1, 5, 0}, {1, 1, 0}});
    const auto near = [](double value) { return DoubleNear(value, 1e-12); };
    EXPECT_THAT(fitness.ofSolutions, ElementsAre(near(4.0 / 3), near(5.0 / 6), near(5.0 / 6), 0));
    EXPECT_THAT(fitness.ofGoals, ElementsAre(near(0.6), near(0.75), 1, 0.5));
    EXPECT_THAT(piceag::survivors(solutions, fitness.ofSolutions, 3), ElementsAre(0, 1, 3));
    EXPECT_THAT(piceag::survivors(solutions, fitness.ofSolutions, 2), ElementsAre(0, 1));
}

TEST(Published, AllStartFromTheSamePopulationAndImproveOnIt) {
    const Problem problem(paperSpec(10, std::vector(14, std::array{6.0, 3.0}), 4));
    const auto after = [&](Algorithm algorithm, int generations, std::uint64_t seed) {
        return search(problem, {.algorithm = algorithm,
                                .generations = generations,
                                .population = 105,
                                .seed = seed,
                                .populationSeed = 1})
            .front.rosters.back();
    };
    const Candidate first = after(Algorithm::Moead, 0, 1);
    for (Algorithm algorithm : publishedAlgorithms) {
        EXPECT_EQ(*after(algorithm, 0, 2).roster, *first.roster);
        EXPECT_GT(after(algorithm, 100, 1).measures.coverage, first.measures.coverage + 0.05);
    }
}

TEST(Published, WithRatesOfZeroNothingNewIsFound) {
    const Problem problem(paperSpec(5, std::vector(7, std::array{3.0, 2.0}), 4));
    SearchOptions options{.algorithm = Algorithm::Nsga2, .generations = 0, .mutation = 0, .crossover = 0};
    const double first = search(problem, options).front.rosters.back().measures.coverage;
    options.generations = 20;
    EXPECT_EQ(search(problem, options).front.rosters.back().measures.coverage, first);
}

TEST(Published, AChildsScoreIsThatOfThePlainRulesAndEveryResultKeepsTheHardOnes) {
    int planned = 0;
    forRandomCases(300, [&](Random& random) {
        const Problem problem = randomProblem(random.between(1, 2), random.between(3, 70), 2, random);
        try {
            requireRepairableRules(problem);
        } catch (const UnsupportedRule&) {
            return;
        }
        const Breeder breeder = breederOf(problem, {1, 1});
        const IndividualPtr child = breeder.child(breeder.scored(randomRoster(problem, random)),
                                                  *breeder.scored(randomRoster(problem, random)), random);
        EXPECT_EQ(child->measures, assess(problem, child->roster).measures);
        if (RowSpaces(problem, 1, {}, Random(0)).anyoneCollides()) return;
        ++planned;
        for (Algorithm algorithm : publishedAlgorithms)
            for (const Candidate& found : search(problem, {.algorithm = algorithm,
                                                          .generations = 3,
                                                          .population = random.between(1, 8),
                                                          .threads = 1})
                                              .front.rosters)
                EXPECT_TRUE(assess(problem, *found.roster).keepsHardRules());
    });
    EXPECT_GT(planned, 30);
}

TEST(Published, NameTheHardRulesThatTheyCannotKeep) {
    ProblemSpec spec = paperSpec(1, {{1, 1}});
    spec.people[0].rules.push_back(
        ruleOf<Count>(Terms::hard(), Counted{Tally::Of::Weekends}, Window{}, Count::Bounds{.most = 1}));
    spec.people[0].rules.push_back(ruleOf<Count>(Terms::hard(),
                                                 Counted{.shifts = ShiftSet::only(spec.calendar, nightShift)},
                                                 Window{}, Count::Bounds{.most = 0}));
    const Problem problem(std::move(spec));
    for (Algorithm algorithm : publishedAlgorithms)
        EXPECT_THAT([&] { search(problem, {.algorithm = algorithm}); },
                    testing::ThrowsMessage<UnsupportedRule>(testing::HasSubstr("most-weekends, shift-cap")));
}

TEST(Statistics, MatchHandWorkedValues) {
    const Summary summary = summarise(std::array{2.0, 4.0, 9.0});
    EXPECT_DOUBLE_EQ(summary.mean, 5);
    EXPECT_DOUBLE_EQ(summary.deviation, std::sqrt(13));
    // U is 0 against a mean of 4.5, and the variance 5.25.
    EXPECT_NEAR(rankSumTest(std::array{1.0, 2.0, 3.0}, std::array{4.0, 5.0, 6.0}), 0.0808556, 1e-7);
    // Three tie: U is 1, and the variance 4.65.
    EXPECT_NEAR(rankSumTest(std::array{1.0, 2.0, 2.0}, std::array{2.0, 5.0, 6.0}), 0.16416, 1e-5);
    EXPECT_EQ(rankSumTest(std::array{1.0, 1.0}, std::array{1.0, 1.0}), 1);
}

}  // namespace
}  // namespace rosterfront
