#include <set>

#include "search/moves/local_search.h"
#include "search/random_problems.h"
#include "search/search.h"
#include "search/suggestion/price_annealing.h"
#include "search/suggestion/tree_search.h"

namespace rosterfront {
namespace {

void expectSameMeasures(const Measures& fast, const Measures& plain) {
    for (double Measures::*part : {&Measures::coverage, &Measures::fairness, &Measures::satisfaction,
                                   &Measures::penalty, &Measures::surplus, &Measures::otherFairness})
        EXPECT_NEAR(fast.*part, plain.*part, 1e-6);
    EXPECT_EQ(fast.changes, plain.changes);
}

std::set<Objectives> nonDominated(const std::set<Objectives>& points) {
    std::set<Objectives> front;
    for (const Objectives& point : points)
        if (std::ranges::none_of(front, [&](const Objectives& kept) { return isNoWorse(kept, point); }))
            front.insert(point);
    return front;
}

std::vector<Roster> rostersOf(const Front& front) {
    std::vector rosters{*front.suggested.roster};
    for (const Candidate& candidate : front.rosters) rosters.push_back(*candidate.roster);
    return rosters;
}

TEST(IncrementalScores, EqualThePlainRulesAfterAnyMovesAndUndos) {
    forRandomCases(60, [](Random& random) {
        const Problem problem = randomProblem(5, random.between(3, 20), 3, random);
        const RowSpaces spaces(problem, 1, {}, random.fork());
        WorkingRoster working(spaces, spaces.firstRoster());
        const LeastPenalty aim(problem, 0.1);
        RowPlanner planner;
        std::vector<float> tolls = spaces.noTolls();
        LocalSearch moves(spaces, working, aim, planner, tolls, random);
        for (int burst = 0; burst < 10; ++burst) {
            moves.anneal(workPerMillisecond / 5, 50, 0.5);
            const Assessment plain = assess(problem, working.roster());
            expectSameMeasures(working.estimate(), plain.measures);
            ASSERT_EQ(working.snapshot().measures, plain.measures);
            ASSERT_EQ(plain.keepsHardRules(), !spaces.anyoneCollides());
        }
    });
}

TEST(IncrementalScores, EqualThePlainPenaltyWhilePricesAnneal) {
    forRandomCases(30, [](Random& random) {
        const Problem problem = randomProblem(4, random.between(3, 80), 2, random);
        const RowSpaces spaces(problem, 1, {}, random.fork());
        PriceAnnealing annealing(spaces, spaces.firstRoster(), {}, 8);
        RowPlanner planner;
        std::vector<float> tolls = spaces.noTolls();
        for (int step = 0; step < 100; ++step) annealing.step({10, 0.3}, planner, tolls, random);
        EXPECT_NEAR(annealing.bestPenalty(), assess(problem, annealing.best()).measures.penalty, 1e-4);
    });
}

TEST(Tuned, FindsTheWholeFrontOfATinyProblem) {
    for (CoverageKind coverage : {CoverageKind::Raw, CoverageKind::Capped}) {
        ProblemSpec spec = paperSpec(2, {{1, 2}, {2, 1}, {1, 3}, {2, 1}}, 3);
        spec.goals = {.coverage = coverage, .coverageFloor = 1};
        const Problem problem(std::move(spec));
        std::set<Objectives> all;
        for (const Measures& measures : everyValidRoster(problem)) all.insert(objectivesOf(measures));
        std::set<Objectives> found;
        for (const Candidate& candidate : search(problem, {.generations = 4}).front.rosters)
            found.insert(objectivesOf(candidate.measures));
        EXPECT_GT(found.size(), 5U);
        EXPECT_EQ(found, nonDominated(all));
    }
}

TEST(Tuned, SuggestsTheLeastPenaltyAndNoBoundPassesIt) {
    int proven = 0;
    forRandomCases(60, [&](Random& random) {
        const Problem problem =
            random.chance(0.5) ? randomProblem(2, 4, 2, random) : randomProblem(3, 5, 1, random);
        const std::vector<Measures> all = everyValidRoster(problem);
        const SearchResult result = search(problem, {.generations = 2, .population = 3});
        ASSERT_EQ(result.keepsHardRules, !all.empty());
        ASSERT_EQ(result.front.bounds.has_value(), !all.empty());
        if (all.empty()) return;
        const double least = std::ranges::min(all, {}, &Measures::penalty).penalty;
        const Bounds bounds = result.front.bounds.value_or(Bounds{});
        EXPECT_NEAR(result.front.suggested.measures.penalty, least, 1e-6);
        EXPECT_LE(bounds.penalty, least + 1e-9);
        EXPECT_LE(bounds.missing, std::ranges::min(all, {}, &Measures::missing).missing + 1e-9);
        proven += result.front.isProvenBest();
    });
    EXPECT_GT(proven, 10);
}

TEST(TreeSearch, FindsTheOptimumFromAnyRoster) {
    int improved = 0;
    forRandomCases(45, [&](Random& random) {
        const Problem problem = randomProblem(3, 5, 1, random);
        const RowSpaces spaces(problem, 1, {}, random.fork());
        if (spaces.anyoneCollides()) return;
        const double least = std::ranges::min(everyValidRoster(problem), {}, &Measures::penalty).penalty;
        const double start = assess(problem, spaces.firstRoster()).measures.penalty;
        RowPlanner planner;
        std::vector<float> tolls = spaces.noTolls();
        Relaxation root(spaces, spaces.firstRoster(), {});
        for (int cycle = 0; cycle < 50; ++cycle) {
            root.settle(planner);
            for (PersonIndex person : problem.people()) root.price(person, planner, tolls, random);
        }
        const std::optional<Candidate> found =
            TreeSearch(spaces, root, random).advance(20 * workPerMillisecond, start, planner);
        improved += found.has_value();
        EXPECT_LT(found ? assess(problem, *found->roster).measures.penalty : start, least + 1);
    });
    EXPECT_GT(improved, 10);
}

TEST(Tuned, ReturnsOnlyRostersThatThePlainRulesPassAndNoneDominated) {
    forRandomCases(12, [](Random& random) {
        const Problem problem = randomProblem(6, 21, 3, random);
        const SearchResult result = search(problem, {.generations = 1, .population = 10});
        std::set<Objectives> points;
        for (const Candidate& candidate : result.front.rosters) {
            const Assessment plain = assess(problem, *candidate.roster);
            EXPECT_EQ(plain.keepsHardRules(), result.keepsHardRules);
            EXPECT_EQ(plain.measures, candidate.measures);
            EXPECT_LE(result.front.suggested.measures.penalty, plain.measures.penalty + 1e-6);
            points.insert(objectivesOf(plain.measures));
        }
        EXPECT_EQ(nonDominated(points), points);
    });
}

TEST(Tuned, ASeedGivesTheSameRostersOnAnyNumberOfThreads) {
    Random random(7);
    const Problem problem = randomProblem(10, 28, 3, random);
    const auto run = [&](std::uint64_t seed, int threads) {
        return rostersOf(search(problem, {.generations = 4, .seed = seed, .threads = threads}).front);
    };
    const std::vector<Roster> alone = run(1, 1);
    EXPECT_EQ(run(1, 2), alone);
    EXPECT_EQ(run(1, 5), alone);
    EXPECT_NE(run(2, 2), alone);
}

TEST(Tuned, SettlesByItselfOnceTheSuggestionIsProvenAndTheFrontStands) {
    const SearchResult result = search(Problem(paperSpec(3, std::vector(7, std::array{2.0, 1.0}))), {});
    EXPECT_EQ(result.ending, Ending::Settled);
    EXPECT_TRUE(result.front.isProvenBest());
    EXPECT_EQ(result.front.bounds.value_or(Bounds{}).missing, 3);
}

TEST(Tuned, StopsOnRequestWithWhatItHas) {
    const Problem problem(paperSpec(8, std::vector(28, std::array{5.0, 3.0})));
    std::stop_source stop;
    const SearchResult result =
        search(problem, {.generations = 1'000'000}, stop.get_token(), [&](const Progress& progress) {
            if (progress.generation == 1) stop.request_stop();
        });
    EXPECT_EQ(result.ending, Ending::Stopped);
    EXPECT_EQ(result.generations, 1);
    EXPECT_TRUE(result.keepsHardRules);
    EXPECT_TRUE(search(problem, {}, stop.get_token()).front.suggested.roster);
}

TEST(Tuned, GoesOnFromEarlierRostersAndMendsTheirBrokenRows) {
    const Problem problem(paperSpec(2, {{1, 1}, {1, 1}, {1, 0}}, 2));
    const auto start = std::make_shared<const Roster>(rosterOf({"NN.", "DDD"}));
    const SearchResult result = search(problem, {.generations = 0, .starts = {start}});
    EXPECT_TRUE(result.keepsHardRules);
    EXPECT_LE(result.front.suggested.measures.missing, 3);

    const auto best = std::make_shared<const Roster>(rosterOf({"NN.", "D.D"}));
    EXPECT_EQ(search(problem, {.generations = 0, .starts = {best}}).front.suggested.measures.penalty, 100);
}

}  // namespace
}  // namespace rosterfront
