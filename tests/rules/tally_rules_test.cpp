#include "rules/count.h"
#include "rules/fair_share.h"
#include "rules/hours_in_period.h"
#include "rules/one_rule.h"

namespace rosterfront {
namespace {

TEST(Rule, LeastHours) {
    const auto rule = OneRule::of<HoursInPeriod>(HoursInPeriod::Bound::Least, Minutes{24h}, Minutes{8h});
    EXPECT_THAT(rule.says("DL."), ElementsAre("Ada has 22 h in the period; the least is 24 h."));
    EXPECT_EQ(rule.faults("...").at(0).failedChecks, 3);
    EXPECT_THAT(rule.says("DN."), IsEmpty());
}

TEST(Rule, MostHours) {
    const auto rule = OneRule::of<HoursInPeriod>(HoursInPeriod::Bound::Most, Minutes{14h});
    EXPECT_THAT(rule.says("DN."), ElementsAre("Ada has 16 h in the period; the most is 14 h."));
    EXPECT_THAT(rule.says("DL.", "D"), IsEmpty());
}

TEST(Rule, HoursInWeek) {
    const auto rule = OneRule::of<Count>(Counted{Tally::Of::Minutes}, Window{Window::Kind::Weeks},
                                         Count::Bounds{.most = 16 * 60});
    EXPECT_THAT(rule.says(".......DDL"),
                ElementsAre("Ada works 22 h in the week from 2027-03-08; the most is 16 h."));
    EXPECT_THAT(rule.says(".....DDDD"), IsEmpty());
    EXPECT_THAT(rule.says("DD", "", "D"),
                ElementsAre("Ada works 24 h in the week from 2027-03-01; the most is 16 h."));
    EXPECT_THAT(rule.says("..", "", "DDD"), IsEmpty());
}

TEST(Rule, ShiftCap) {
    const auto rule =
        OneRule::of<Count>(Counted{.shifts = ShiftSet::only(Calendar(calendarSpec(1)), nightShift)}, Window{},
                           Count::Bounds{.most = 2});
    EXPECT_THAT(rule.says("N.NN"), ElementsAre("Ada has too many Night shifts: 3, and the most is 2."));
    EXPECT_THAT(rule.says("NDNL", "N"), IsEmpty());
}

TEST(Rule, MostWeekends) {
    const auto rule = OneRule::of<Count>(Counted{Tally::Of::Weekends}, Window{}, Count::Bounds{.most = 1});
    EXPECT_THAT(rule.says("......D.....D."),
                ElementsAre("Ada works too many weekends: 2, and the most is 1."));
    EXPECT_THAT(rule.says(".....DD....N.."), IsEmpty());
    EXPECT_EQ(rule.checks(13), 2);
}

TEST(Rule, FairShare) {
    const auto nights = OneRule::of<FairShare>(Burden::Nights, 1.5);
    EXPECT_THAT(nights.says("NNN"), ElementsAre("Nights of Ada: 3; their fair share is 1.5."));
    EXPECT_THAT(nights.says("DDD"), testing::SizeIs(1));
    EXPECT_THAT(nights.says("NND"), IsEmpty());
    EXPECT_THAT(nights.says("NDD"), IsEmpty());

    const auto hours = OneRule::of<FairShare>(Burden::Hours, 16 * 60.0);
    EXPECT_THAT(hours.says("DDD"), ElementsAre("Ada works 24 h; their fair share is 16 h."));
    EXPECT_THAT(hours.says("DDL"), IsEmpty());

    const auto weekends = OneRule::of<FairShare>(Burden::Weekends, 1.0);
    EXPECT_THAT(weekends.says("DDDDD.."), ElementsAre("Weekends of Ada: 0; their fair share is 1."));
    EXPECT_THAT(weekends.says(".....DD"), IsEmpty());
}

}  // namespace
}  // namespace rosterfront
