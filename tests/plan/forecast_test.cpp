#include <gmock/gmock.h>

#include <random>

#include "workplace/forecast/cheapest_cover.h"
#include "workplace/forecast/erlang_c.h"
#include "workplace/forecast/staffing.h"
#include "workplace/presets.h"

namespace rosterfront {
namespace {

using People = std::map<ShiftId, int>;
const QDate firstOfMarch(2027, 3, 1);

TEST(ErlangC, MatchesHandWorkedQueuesAndCopesWithLargeOnes) {
    // One Erlang on two agents: (1/2 × 2) ÷ (1 + 1 + 1/2 × 2).
    const Queue queue{1.0 / 60, 60};
    EXPECT_DOUBLE_EQ(queue.chanceOfWaiting(2), 1.0 / 3);
    EXPECT_DOUBLE_EQ(queue.meanWaitSeconds(2), 20);
    EXPECT_DOUBLE_EQ(queue.serviceLevel(2, 60), 1 - std::exp(-1.0) / 3);
    EXPECT_EQ(queue.agentsFor(0.87, 60), 2);
    EXPECT_EQ(queue.agentsFor(0.88, 60), 3);
    EXPECT_EQ(queue.serviceLevel(1, 60), 0);
    EXPECT_EQ((Queue{0, 60}).agentsFor(0.8, 20), 0);
    // Halfin and Whitt's limit, for one standard deviation of spare agents.
    EXPECT_NEAR((Queue{250'000, 1}).chanceOfWaiting(250'500), 0.2234, 1e-3);
}

TEST(CheapestCover, EqualsEnumeration) {
    std::mt19937 random(1);
    const auto below = [&](int limit) { return static_cast<int>(random() % static_cast<unsigned>(limit)); };
    for (int trial = 0; trial < 100; ++trial) {
        const std::vector needs{below(4), below(4), below(4), below(4)};
        std::vector<CoverOption> options{{0, 4, 9}};
        while (options.size() < 4) {
            const int first = below(4);
            options.push_back({first, first + 1 + below(4 - first), 1.0 + below(6)});
        }
        const auto costOf = [&](const std::vector<int>& people) {
            std::vector<int> missing = needs;
            double cost = 0;
            for (std::size_t at = 0; at < options.size(); ++at) {
                cost += people[at] * options[at].cost;
                for (int stretch = options[at].first; stretch < options[at].limit; ++stretch)
                    missing[stretch] -= people[at];
            }
            return std::ranges::max(missing) > 0 ? 1e9 : cost;
        };
        double least = 1e9;
        for (int all = 0; all < 256; ++all)
            least = std::min(least, costOf({all & 3, all >> 2 & 3, all >> 4 & 3, all >> 6}));
        EXPECT_EQ(costOf(cheapestCover(options, needs)), least);
    }
}

TEST(Staffing, OverlappingShiftsTakeTheFewestPaidHours) {
    const Workplace desk{.shifts = {{ShiftId{1}, "long", {}, {}, {{{8, 0}, {20, 0}}}},
                                    {ShiftId{2}, "noon", {}, {}, {{{11, 0}, {15, 0}}}}}};
    std::vector<double> hours(24);
    std::fill(hours.begin() + 8, hours.begin() + 20, 20);
    hours[12] = 45;
    hours[22] = 7;
    const Arrivals arrivals{Minutes{60}, {{firstOfMarch, hours}}};
    const StaffedDay day = staffFor(desk, arrivals, {}, {firstOfMarch, firstOfMarch}).at(0);
    EXPECT_EQ(day.people, (People{{ShiftId{1}, 2}, {ShiftId{2}, 3}}));
    EXPECT_NEAR(day.unserved, 7, 1e-9);
    EXPECT_EQ(staffFor(desk, arrivals, {.shrinkage = 0.5}, {firstOfMarch, firstOfMarch}).at(0).people,
              (People{{ShiftId{1}, 4}, {ShiftId{2}, 5}}));
}

TEST(Staffing, ADaysCountIsSharedOutAndAMissingDayIsForecast) {
    const Arrivals arrivals{.days = {{firstOfMarch.addDays(-21), {900}},
                                     {firstOfMarch.addDays(-14), {100}},
                                     {firstOfMarch.addDays(-7), {300}},
                                     {firstOfMarch.addDays(-6), {200}}}};
    EXPECT_THAT(arrivals.countsOn(firstOfMarch, 2), testing::ElementsAre(200));
    EXPECT_THAT(arrivals.countsOn(firstOfMarch.addDays(2), 2), testing::ElementsAre(250));
    const StaffingModel model{.method = StaffingModel::Method::RateByShift,
                              .perShift = {{ShiftId{1}, 8}, {ShiftId{2}, 5}},
                              .shares = {{ShiftId{1}, 75}, {ShiftId{2}, 25}},
                              .weeks = 2};
    const StaffedDay day =
        staffFor({.shifts = dayAndNightShifts()}, arrivals, model, {firstOfMarch, firstOfMarch}).at(0);
    EXPECT_TRUE(day.isForecast);
    EXPECT_EQ(day.people, (People{{ShiftId{1}, 19}, {ShiftId{2}, 10}}));
}

}  // namespace
}  // namespace rosterfront
