#include "advice/picks.h"
#include "plan/planned.h"
#include "plan/small_workplace.h"
#include "search/front/weighted_problem.h"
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
    const RowSpaces weightedSpaces(weighted, 1, {}, Random(1));

    const Measures measures = WorkingRoster(spaces, roster).snapshot().measures;
    const Measures ideal{.coverage = 1};
    const double sum =
        weighting.costOf(spaces.problem(), measures) - weighting.costOf(spaces.problem(), ideal);
    // Each burden of each person is rounded to a whole weight.
    EXPECT_NEAR(WorkingRoster(weightedSpaces, roster).snapshot().measures.penalty, sum, 0.5 * 4 * 8);
    EXPECT_GT(measures.fairness, 0.5);
}

}  // namespace
}  // namespace rosterfront
