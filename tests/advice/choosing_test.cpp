#include "advice/picks.h"
#include "plan/planned.h"
#include "plan/small_workplace.h"
#include "search/front/weighted_problem.h"
#include "search/grain.h"
#include "search/moves/working_roster.h"
#include "search/worth_of_gaps.h"
#include "workplace/samples.h"

namespace rosterfront {
namespace {

using enum PickKind;

Outcome outcome(double missing, double fairness, double penalty, int wishesRefused, Minutes over) {
    return {{.fairness = fairness,
             .satisfaction = 1 - penalty / 1e4,
             .penalty = penalty + 100 * missing,
             .missing = missing},
            wishesRefused,
            over};
}

TEST(Picks, EachIsBestAtItsNameAndHasGapsOnlyIfItMust) {
    const std::vector outcomes{outcome(0, 0.4, 10, 3, 20h),  outcome(0, 0.2, 300, 9, 20h),
                               outcome(5, 0.1, 50, 5, 30h),  outcome(2, 0.4, 5, 1, 20h),
                               outcome(0, 0.45, 30, 3, 4h),  outcome(0, 0.3, 40, 4, 20h),
                               outcome(0, 0.25, 90, 4, 20h), outcome(16, 0.4, 2, 0, 20h)};
    EXPECT_THAT(picksAmong(outcomes, 0),
                ElementsAre(Pick{Suggested, 0}, Pick{Fairest, 1}, Pick{MostWishes, 3}, Pick{LeastOvertime, 4},
                            Pick{Fairer, 5}));
}

TEST(Picks, NoneIsNamedForAGainThatIsUnseenOrDear) {
    const std::vector outcomes{outcome(0, 0.401, 20, 1, 0h), outcome(0, 0.404, 10, 1, 0h),
                               outcome(15, 0.404, 10, 0, 0h)};
    EXPECT_THAT(picksAmong(outcomes, 1), ElementsAre(Pick{Suggested, 1}));
}

class WorkplaceFront : public SmallWorkplace {
protected:
    static int withBestCoverage(const Front& front) {
        return static_cast<int>(std::ranges::count_if(front.rosters, [&](const Candidate& candidate) {
            return candidate.measures.coverage > front.rosters.back().measures.coverage - 1e-9;
        }));
    }
};

TEST_F(WorkplaceFront, AThirdHasTheBestCoverageAndEachGapBuysSomething) {
    for (int leavers : {0, 3}) {
        workplace = wardSample(12);
        for (int leaver = 0; leaver < leavers; ++leaver)
            person(leaver).employed.last = workplace.periods[0].first.addDays(-1);
        const Planned planned(workplace, 0, 12, 30);
        const Front& front = planned.result.front;
        EXPECT_GE(3 * withBestCoverage(front), std::ssize(front.rosters));
        const auto softWeight = static_cast<double>(planned.problem().softCheckWeight());
        for (const Candidate& shorter : front.rosters)
            for (const Candidate& fuller : front.rosters)
                EXPECT_TRUE(fuller.measures.coverage < shorter.measures.coverage + 1e-9 ||
                            shorter.measures.fairness < fuller.measures.fairness - 0.0499 ||
                            (shorter.measures.satisfaction - fuller.measures.satisfaction) * softWeight >
                                2.99);
    }
}

TEST_F(WorkplaceFront, ADemandTableAndRawCoverageKeepAllOfTheirs) {
    workplace = wardSample(8);
    const auto isNarrowed = [&] {
        return WorthOfGaps::of(*periodProblem(workplace, 0, Purpose::Planning).problem).has_value();
    };
    EXPECT_TRUE(isNarrowed());
    workplace.goals.coverage = CoverageKind::Raw;
    EXPECT_FALSE(isNarrowed());
    workplace.goals.coverage = CoverageKind::Capped;
    workplace.scoresPlainly = true;
    EXPECT_FALSE(isNarrowed());
}

TEST_F(WorkplaceFront, AScoutsPenaltyIsTheWeightedSumOfTheMeasures) {
    workplace = wardSample(8);
    workplace.surplusWeight = 0;
    const PeriodProblem period = periodProblem(workplace, 0, Purpose::Planning);
    const RowSpaces spaces(period.problem->toSearch(), 1, {}, Random(1));
    const Roster& roster = spaces.firstRoster();
    const Weighting weighting{40, 300};
    const Problem weighted = weightedProblem(spaces, roster, weighting);
    const RowSpaces weightedSpaces(weighted, spaces);

    const Measures measures = WorkingRoster(spaces, roster).snapshot().measures;
    const Measures ideal{.coverage = 1};
    const double sum =
        weighting.costOf(spaces.problem(), measures) - weighting.costOf(spaces.problem(), ideal);
    // Each burden of each person is rounded to a whole weight.
    EXPECT_NEAR(WorkingRoster(weightedSpaces, roster).snapshot().measures.penalty, sum, 0.5 * 4 * 8);
    EXPECT_GT(measures.fairness, 0.5);
    EXPECT_EQ(WorkingRoster(weightedSpaces, roster).snapshot().measures.penalty,
              WorkingRoster(RowSpaces(weighted, 1, {}, Random(1)), roster).snapshot().measures.penalty);
}

TEST_F(WorkplaceFront, AScoutSeeksATotalOfWeekendsThatSharesOutMoreEvenly) {
    workplace = wardSample(12);
    const PeriodProblem period = periodProblem(workplace, 0, Purpose::Planning);
    const RowSpaces spaces(period.problem->toSearch(), 1, {}, Random(1));
    const auto sharesFor = [&](Seek seek) {
        const Problem weighted = weightedProblem(spaces, spaces.firstRoster(), {40, 300, seek});
        std::pair<double, double> sumAndLeftOver;
        for (PersonIndex person : weighted.people()) {
            const PlannedPerson& details = weighted.person(person);
            const auto& evenLoad = dynamic_cast<const TallyRule&>(*details.rules.back());
            const Limit limit =
                evenLoad.limits(weighted.calendar(), details)[static_cast<int>(Burden::Weekends)];
            const double share = limit.pull.value().centre;
            sumAndLeftOver.first += share;
            sumAndLeftOver.second += std::pow(share - std::round(share), 2);
        }
        return sumAndLeftOver;
    };
    const auto [total, leftOver] = sharesFor(Seek::Same);
    const auto [fewer, leftOfFewer] = sharesFor(Seek::Fewer);
    const auto [more, leftOfMore] = sharesFor(Seek::More);
    EXPECT_LE(fewer, total);
    EXPECT_GE(more, total);
    EXPECT_LE(std::max(leftOfFewer, leftOfMore), leftOver);
    EXPECT_LT(std::min(leftOfFewer, leftOfMore), leftOver);
}

TEST_F(WorkplaceFront, OfTooManyRostersWithGapsTheBestBargainStays) {
    workplace = wardSample(12);
    const PeriodProblem period = periodProblem(workplace, 0, Purpose::Planning);
    const Problem& problem = *period.problem;
    Front front;
    // From the shortest on. The fourth buys nearly all that there is to buy.
    for (const auto& [gaps, weight] : {std::pair{12, 0}, {10, 10}, {8, 20}, {2, 40}, {1, 290}, {0, 300}})
        front.rosters.push_back({nullptr,
                                 {.coverage = 1 - gaps * grainOf(problem).coverage,
                                  .fairness = 0.3,
                                  .satisfaction = satisfactionAt(problem, weight),
                                  .penalty = 1.0 * weight}});
    WorthOfGaps::of(problem).value().narrow(front, {});
    std::vector<double> weights;
    for (const Candidate& kept : front.rosters) weights.push_back(kept.measures.penalty);
    EXPECT_THAT(weights, AllOf(testing::SizeIs(3), Contains(40), Contains(300)));
}

}  // namespace
}  // namespace rosterfront
