#include "search/diagnosis/diagnosis.h"
#include "search/random_problems.h"
#include "search/rows/junctions.h"
#include "search/rows/row_spaces.h"

namespace rosterfront {
namespace {

constexpr PersonIndex first{0};

RowSpace spaceOf(const Problem& problem, Leniency leniency) {
    return RowSpace::build(problem.calendar(), problem.person(first), problem.person(first).rules, leniency,
                           {})
        .value();
}

/// Small enough to enumerate, and as long as that allows.
Problem enumerableRow(Random& random) {
    const int shifts = random.between(1, 3);
    return randomProblem(1, std::array{9, 6, 4}[shifts - 1] - random.below(2), shifts, random);
}

RowPrices randomPrices(const Problem& problem, Random& random) {
    const auto draw = [&](double most) { return static_cast<float>(most * random.fraction()); };
    RowPrices prices{.cells = {}, .soft = draw(2), .weekend = draw(20) - 10, .change = draw(3)};
    for (int cell = 0; cell < problem.days().size() * problem.calendar().choices().size(); ++cell)
        prices.cells.push_back(draw(100) - 70);
    return prices;
}

/// By the plain rules.
double plainCost(const Problem& problem, const Roster& roster, const RowPrices& prices) {
    const RowAssessment row = assessRow(problem, roster, first);
    if (!row.keepsHardRules()) return unaffordable;
    double cost = prices.soft * static_cast<double>(row.score.softWeight) +
                  prices.weekend * row.score.load.weekends + 1.0 * prices.change * row.score.changes;
    for (Day day : problem.days())
        cost += prices.cells[day * problem.calendar().choices().size() + roster.at(first, day)];
    return cost;
}

/// How the days before this one bear on those from it on.
int nodeAt(const RowSpace& space, const Roster& roster, Day limit) {
    int node = space.startNode();
    for (Day day : DayRange{Day{0}, limit})
        node = space.graph().layer(day).find(node, roster.at(first, day))->to;
    return node;
}

double cheapestFilling(const Problem& problem, Roster roster, DayRange days, const RowPrices& prices,
                       const std::function<bool(const Roster&)>& admits = {}) {
    const std::span<Shift> cells = roster.row(first).subspan(days.first, days.size());
    std::ranges::fill(cells, dayOff);
    double least = unaffordable;
    do {
        const double cost = plainCost(problem, roster, prices);
        if (cost < least && (!admits || admits(roster))) least = cost;
    } while (nextFilling(problem.calendar(), cells));
    return least;
}

TEST(RowSpace, JudgesAsThePlainRulesDo) {
    int valid = 0;
    forRandomCases(400, [&](Random& random) {
        const Problem problem = randomProblem(1, random.between(1, 24), 3, random);
        const RowSpace strict = spaceOf(problem, Leniency::Strict);
        const RowSpace lenient = spaceOf(problem, Leniency::Lenient);
        RowPlanner planner;
        const std::vector<Shift> start = findRow(problem, lenient, planner, random).value();
        Roster roster = problem.emptyRoster();
        for (int trial = 0; trial < 20; ++trial) {
            std::ranges::copy(start, roster.row(first).begin());
            for (int edit = 0; edit < trial / 2; ++edit) {
                const Day day = random.from(problem.days());
                roster.set(first, day, random.from(problem.calendar().choices()));
            }
            const RowAssessment plain = assessRow(problem, roster, first);
            const std::optional<RowVerdict> verdict = strict.judge(roster.row(first));
            ASSERT_EQ(verdict.has_value(), plain.keepsHardRules());
            valid += verdict.has_value();
            if (verdict) {
                ASSERT_EQ(verdict->score, plain.score);
            }
            if (const std::optional<RowVerdict> strained = lenient.judge(roster.row(first))) {
                ASSERT_EQ(strained->score, plain.score);
                ASSERT_EQ(strained->strain == 0, plain.keepsHardRules());
            }
        }
    });
    EXPECT_GT(valid, 2000);
}

TEST(Rules, NeverFailMoreChecksThanTheyMake) {
    forRandomCases(500, [](Random& random) {
        const Problem problem = randomProblem(1, random.between(1, 24), 3, random);
        const std::vector<Shift> cells = randomShifts(problem.calendar(), problem.days().size(), random);
        for (const RulePtr& rule : problem.person(first).rules) {
            int failed = 0;
            for (const Fault& fault : rule->faults({problem.calendar(), problem.person(first), cells}))
                failed += fault.failedChecks;
            ASSERT_LE(failed, rule->checks(problem.calendar())) << rule->name();
        }
    });
}

TEST(RowPlanner, EqualsEnumerationUnderEveryMixOfRules) {
    int impossible = 0;
    forRandomCases(400, [&](Random& random) {
        const Problem problem = enumerableRow(random);
        const RowPrices prices = randomPrices(problem, random);
        const double least = cheapestFilling(problem, problem.emptyRoster(), problem.days(), prices);
        const RowSpace space = spaceOf(problem, Leniency::Strict);
        Roster roster = problem.emptyRoster();
        std::vector<float> tolls(space.counters().size());
        const RowPlan plan =
            RowPlanner().planThoroughly(space, prices, 4096, roster.row(first), tolls, false);
        ASSERT_EQ(plan.found, least != unaffordable);
        impossible += !plan.found;
        if (!plan.found) return;
        EXPECT_NEAR(plainCost(problem, roster, prices), least, 0.01);
        EXPECT_NEAR(plan.bound, least, 0.01);
    });
    EXPECT_THAT(impossible, testing::AllOf(testing::Gt(10), testing::Lt(300)));
}

TEST(RowPlanner, ReplansAWindowExactlyAndBoundsItEvenWhenHurried) {
    forRandomCases(400, [](Random& random) {
        const Problem problem = randomProblem(1, random.between(8, 30), 3, random);
        const RowSpace space = spaceOf(problem, Leniency::Strict);
        RowPlanner planner;
        const std::optional<std::vector<Shift>> start = findRow(problem, space, planner, random);
        if (!start) return;
        const RowPrices prices = randomPrices(problem, random);
        const DayRange days = random.stretch(problem.days(), 4);
        Roster roster = problem.emptyRoster();
        std::ranges::copy(*start, roster.row(first).begin());
        const double least = cheapestFilling(problem, roster, days, prices, [&](const Roster& other) {
            return nodeAt(space, other, days.limit) == nodeAt(space, roster, days.limit);
        });

        std::vector<float> tolls(space.counters().size());
        const RowPlan hurried = planner.plan(space, prices, {days, {.width = 1}}, roster.row(first), tolls);
        const RowPlan exact = planner.plan(space, prices, {days, {.width = 256}}, roster.row(first), tolls);
        EXPECT_NEAR(plainCost(problem, roster, prices), least, 0.02);
        EXPECT_LE(hurried.bound, exact.cost + 0.02);
    });
}

/// People with the first one's sequence rules, and with their own days before and their own other rules.
Problem withCommonSequences(const Problem& problem) {
    const auto isSequence = [](const RulePtr& rule) {
        return dynamic_cast<const SequenceRule*>(rule.get()) != nullptr;
    };
    ProblemSpec spec{problem.calendar(), {}, {}, {"Senior"}};
    for (PersonIndex person : problem.people()) {
        PlannedPerson& details = spec.people.emplace_back(problem.person(person));
        std::erase_if(details.rules, isSequence);
        std::ranges::copy_if(problem.person(first).rules, std::back_inserter(details.rules), isSequence);
        details.after = problem.person(first).after;
    }
    return Problem(std::move(spec));
}

TEST(RowSpace, HasTheSameRowsAtTheSameCostsInASharedGraph) {
    int shared = 0;
    forRandomCases(150, [&](Random& random) {
        const Problem problem =
            withCommonSequences(randomProblem(3, random.between(3, 10), random.between(1, 3), random));
        const RowSpaces own(problem, 1, {}, Random(1));
        const RowSpaces common(problem, 1, {}, Random(1), Graphs::Shared);
        const RowPrices prices = randomPrices(problem, random);
        for (PersonIndex person : problem.people()) {
            shared +=
                common.firstLike(person) != first && &common.of(person).graph() == &common.of(first).graph();
            ASSERT_EQ(common.of(person).leniency(), own.of(person).leniency());
            std::vector<Shift> row(problem.days().size());
            const auto leastIn = [&](const RowSpace& space) {
                std::vector<float> tolls(space.counters().size());
                return RowPlanner().planThoroughly(space, prices, 4096, row, tolls, false).cost;
            };
            EXPECT_NEAR(leastIn(common.of(person)), leastIn(own.of(person)), 0.05);
            for (int edit = 0; edit < 10; ++edit) {
                EXPECT_EQ(common.score(person, row), own.score(person, row));
                row[random.from(problem.days())] = random.from(problem.calendar().choices());
            }
        }
    });
    EXPECT_GT(shared, 40);
}

TEST(Junctions, LeaveEachNodeItsCheapestWay) {
    constexpr int heads = 20;
    int joinedLayers = 0;
    forRandomCases(100, [&](Random& random) {
        Layer layer;
        for (int node = random.between(2, 30); node > 0; --node) {
            std::vector<Arc> arcs;
            const int weight = random.below(3);
            for (int head = random.below(heads); head < heads; ++head)
                if (arcs.empty() || random.chance(0.98))
                    arcs.push_back({.to = head,
                                    .softWeight = random.chance(0.9) ? weight : random.below(5),
                                    .shift = Shift{head}});
            layer.addNode(arcs);
        }
        const std::optional<Layer> joined = withJunctions(layer);
        if (!joined) return;
        ++joinedLayers;
        std::vector<int> beyond(heads);
        for (int& cost : beyond) cost = random.below(12);
        const auto cheapestWays = [&](const Layer& of) {
            std::vector<int> least;
            for (int node = 0; node < of.nodes(); ++node) {
                int cost = std::numeric_limits<int>::max();
                for (const Arc& arc : of.from(node))
                    cost =
                        std::min(cost, arc.softWeight + (arc.leadsToJunction() ? least : beyond).at(arc.to));
                least.push_back(cost);
            }
            return std::vector(least.end() - layer.nodes(), least.end());
        };
        EXPECT_EQ(cheapestWays(*joined), cheapestWays(layer));
    });
    EXPECT_GT(joinedLayers, 50);
}

TEST(Diagnosis, NamesACollisionOnlyIfNoRowExistsAndEachFactIsNeeded) {
    int collisions = 0;
    forRandomCases(150, [&](Random& random) {
        const Problem problem = enumerableRow(random);
        const Diagnosis diagnosis = diagnose(problem);
        ASSERT_EQ(diagnosis.collisions.empty(), !everyValidRoster(problem).empty());
        if (diagnosis.collisions.empty()) return;
        ++collisions;
        const Collision& collision = diagnosis.collisions.front();
        const auto canKeep = [&](const std::vector<RulePtr>& facts) {
            PlannedPerson person = problem.person(first);
            person.rules = facts;
            if (!collision.involvesDaysBefore) person.before.clear();
            if (!collision.involvesDaysAfter) person.after.clear();
            const Calendar calendar =
                problem.calendar().knowing(collision.involvesDaysBefore, collision.involvesDaysAfter);
            return !everyValidRoster(Problem({calendar, {person}})).empty();
        };
        EXPECT_FALSE(canKeep(collision.facts));
        for (const RulePtr& fact : collision.facts) {
            std::vector<RulePtr> others = collision.facts;
            std::erase(others, fact);
            EXPECT_TRUE(canKeep(others)) << fact->name();
        }
    });
    EXPECT_GT(collisions, 10);
}

}  // namespace
}  // namespace rosterfront
