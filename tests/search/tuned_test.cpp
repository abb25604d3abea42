#include <set>

#include "search/moves/local_search.h"
#include "search/random_problems.h"
#include "search/search.h"
#include "search/suggestion/lane.h"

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

constexpr double largestRuleWeight = 1e6;
constexpr double largestSlotWeight = 1e9;

/// Each weight is anywhere from 0 to the most that a project allows, and often at either end.
Problem withRandomWeights(const Problem& problem, Random& random) {
    const bool whole = random.chance(0.7);
    const auto draw = [&](double most) {
        const double weight = random.chance(0.15)   ? most
                              : random.chance(0.15) ? 0
                                                    : std::pow(most, 1.2 * random.fraction() - 0.2);
        return whole ? std::round(weight) : weight;
    };
    ProblemSpec spec{problem.calendar(), {}, {}, {"Senior"}};
    for (PersonIndex person : problem.people()) {
        PlannedPerson& details = spec.people.emplace_back(problem.person(person));
        details.rules = RandomRules(spec.calendar, random, [&] {
                            return std::max(1, static_cast<int>(draw(largestRuleWeight)));
                        }).draw();
    }
    for (Need need : problem.needs()) {
        need.missingWeight = draw(largestSlotWeight);
        need.surplusWeight = draw(largestSlotWeight);
        for (Shortage& shortage : need.shortages)
            shortage.weight = need.missingWeight + 1 + draw(largestSlotWeight);
        spec.needs.push_back(need);
    }
    return Problem(std::move(spec));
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
        const RowSpaces spaces(problem, 1, {}, random.fork(), Graphs::Shared);
        PriceAnnealing annealing(spaces, spaces.firstRoster());
        RowPlanner planner;
        for (const Part& part :
             {Part::allOf(problem), Part{{PersonIndex{1}}, random.stretch(problem.days(), 9)}}) {
            annealing.begin(spaces.firstRoster(), {}, part);
            annealing.setClimate({10, 0.3});
            for (int step = 0; step < 100; ++step) annealing.step(planner, random);
            const Assessment plain = assess(problem, annealing.best());
            EXPECT_NEAR(annealing.bestPenalty(), plain.measures.penalty, 1e-4);
            EXPECT_EQ(plain.keepsHardRules(), !spaces.anyoneCollides());
        }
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

TEST(Tuned, NoBoundPassesTheOptimumWhateverTheWeights) {
    int tight = 0;
    forRandomCases(150, [&](Random& random) {
        const Problem problem = withRandomWeights(randomProblem(2, 5, 1, random), random);
        const std::vector<Measures> all = everyValidRoster(problem);
        if (all.empty()) return;
        const double least = std::ranges::min(all, {}, &Measures::penalty).penalty;
        const Bounds bounds =
            search(problem, {.generations = 2, .population = 3}).front.bounds.value_or(Bounds{});
        EXPECT_LE(bounds.penalty, least * (1 + 1e-14) + 1e-9);
        EXPECT_LE(bounds.missing, std::ranges::min(all, {}, &Measures::missing).missing + 1e-9);
        tight += bounds.penalty > 0.999 * least;
    });
    EXPECT_GT(tight, 20);
}

TEST(Dive, ChangesOnlyItsPartAndComesToRowsOfThePenaltyThatItSays) {
    int whole = 0;
    forRandomCases(40, [&](Random& random) {
        const Problem problem = randomProblem(5, 14, 2, random);
        const RowSpaces spaces(problem, 1, {}, random.fork(), Graphs::Shared);
        const WeightScale scale(problem);
        const Part part{{PersonIndex{0}, PersonIndex{2}, PersonIndex{3}}, random.stretch(problem.days(), 8)};
        const double before = assess(problem, spaces.firstRoster()).measures.penalty;
        Dive dive(Relaxation(spaces, scale, spaces.firstRoster(), {}, part), scale, before, {}, random);
        RowPlanner planner;
        std::vector<float> tolls = spaces.noTolls();
        std::optional<Dive::Outcome> outcome;
        while (!outcome) outcome = dive.step(0, planner, tolls);
        const Roster after = dive.relaxation().heaviestRows();
        for (const Duty& cell : differences(spaces.firstRoster(), after))
            EXPECT_TRUE(part.days.contains(cell.day) && std::ranges::count(part.people, cell.person) == 1);
        const Assessment plain = assess(problem, after);
        EXPECT_EQ(plain.keepsHardRules(), !spaces.anyoneCollides());
        whole += plain.measures.penalty < before &&
                 std::abs(dive.relaxation().value() - plain.measures.penalty) < 0.5;
    });
    EXPECT_GT(whole, 15);
}

TEST(Tuned, SaysThatItNeedsMoreTimeOnlyIfItWasCutShort) {
    ProblemSpec spec = paperSpec(2, std::vector(7, std::array{1.0, 1.0}));

    spec.people[0].rules.push_back(
        std::make_shared<HoursInPeriod>(Terms::hard(), HoursInPeriod::Bound::Least, Minutes{600}));
    const Problem problem(std::move(spec));
    std::stop_source stop;
    stop.request_stop();
    const SearchResult cutShort = search(problem, {}, stop.get_token());
    EXPECT_FALSE(cutShort.keepsHardRules);
    EXPECT_TRUE(cutShort.needsMoreTime);
    EXPECT_FALSE(search(problem, {.generations = 1}).needsMoreTime);
}

TEST(Tuned, TakesLongerOnlyForMoreThanFortyPeopleAndAMonth) {
    const auto secondsFor = [](int people) {
        return usualSeconds(Problem(paperSpec(people, std::vector(31, std::array{1.0, 1.0}))));
    };
    EXPECT_EQ(secondsFor(5), 12);
    EXPECT_EQ(secondsFor(40), 12);
    EXPECT_EQ(secondsFor(160), 24);
    EXPECT_EQ(secondsFor(2000), 60);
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
