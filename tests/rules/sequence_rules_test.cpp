#include "rules/one_rule.h"
#include "rules/rest_after_run.h"
#include "rules/rest_between_shifts.h"
#include "rules/shortest_run.h"
#include "rules/weekends_in_a_row.h"
#include "rules/weekly_rest.h"
#include "rules/whole_weekends.h"

namespace rosterfront {
namespace {

TEST(Rule, MostDaysInARow) {
    const auto rule = OneRule::of<LongestRun>(ShiftSet::work(), 3);
    EXPECT_THAT(rule.says(".DDNLD"),
                ElementsAre("Ada works 5 days in a row from 2027-03-02 to 2027-03-06; the most is 3."));
    EXPECT_EQ(rule.faults(".DDNLD").at(0).days, daysFrom(1, 5));
    EXPECT_EQ(rule.faults(".DDNLD").at(0).failedChecks, 2);
    EXPECT_THAT(rule.says("DDD.DDD"), IsEmpty());
    EXPECT_EQ(rule.checks(10), 7);
}

TEST(Rule, ARunCountsAcrossBothBordersButNotWhollyOutside) {
    const auto rule = OneRule::of<LongestRun>(ShiftSet::work(), 3);
    EXPECT_EQ(rule.faults("DD.", "DD").at(0).days, daysFrom(-2, 1));
    EXPECT_EQ(rule.faults("..D", "", "DDD").at(0).days, daysFrom(2, 5));
    EXPECT_THAT(rule.says(".D.", "DDDDD", "DDDDD"), IsEmpty());
}

TEST(Rule, BindsOnlyWhileItIsInForce) {
    const OneRule rule(ruleOf<LongestRun>(Terms{.inForce = daysFrom(4, 99)}, ShiftSet::work(), 2));
    EXPECT_THAT(rule.says("DDDD..."), IsEmpty());
    EXPECT_EQ(rule.says("..DDD..").size(), 1U);
}

TEST(Rule, MostNightsInARow) {
    const auto rule = OneRule::of<LongestRun>(nightSet(), 2);
    EXPECT_THAT(rule.says("DNNN"),
                ElementsAre("Ada works 3 nights in a row from 2027-03-02 to 2027-03-04; the most is 2."));
    EXPECT_THAT(rule.says("NNLNN"), IsEmpty());
}

TEST(Rule, FewestDaysInARow) {
    const auto rule = OneRule::of<ShortestRun>(ShiftSet::work(), 2);
    EXPECT_THAT(rule.says(".D."),
                ElementsAre("Ada works only 1 day from 2027-03-02; the fewest in a row is 2."));
    EXPECT_THAT(rule.says("D.DN.D"), IsEmpty());
    EXPECT_EQ(rule.says("D..", ".").size(), 1U);
    EXPECT_EQ(rule.checks(10), 8);
}

TEST(Rule, FewestDaysOffInARow) {
    const auto rule = OneRule::of<ShortestRun>(ShiftSet::daysOff(), 3);
    EXPECT_THAT(rule.says("D..D"),
                ElementsAre("Ada has only 2 days off from 2027-03-02; the fewest in a row is 3."));
    EXPECT_THAT(rule.says(".D...D."), IsEmpty());
}

TEST(Rule, BarredSuccession) {
    const auto rule =
        OneRule::of<BarredSuccession>(std::vector<BarredSuccession::Pair>{{nightShift, dayShift}});
    EXPECT_THAT(rule.says("ND"), ElementsAre("Ada works Night on 2027-03-01 and then Day on 2027-03-02."));
    EXPECT_THAT(rule.says("DN.DNL"), IsEmpty());
    EXPECT_EQ(rule.checks(10), 9);
}

TEST(Rule, RestBetweenShifts) {
    EXPECT_THAT(OneRule::of<RestBetweenShifts>(Minutes{481}).says("LD"), testing::SizeIs(1));
    EXPECT_THAT(OneRule::of<RestBetweenShifts>(Minutes{480}).says("LD"), IsEmpty());
    EXPECT_THAT(OneRule::of<RestBetweenShifts>(Minutes{25h}).says("N.D"),
                ElementsAre("Ada rests 24 h of 25 h between Night on 2027-03-01 and Day on 2027-03-03."));
}

TEST(Rule, WeeklyRest) {
    const auto rule = OneRule::of<WeeklyRest>(Minutes{40h});
    EXPECT_THAT(rule.says("DDL.DDD"),
                ElementsAre("The longest rest of Ada in the week from 2027-03-01 is 32 h of 40 h."));
    EXPECT_THAT(rule.says("DDD.DDD"), IsEmpty());
    EXPECT_THAT(rule.says(".LDDDDD"), IsEmpty());
    EXPECT_THAT(rule.says(".LDDDDD", "N"), testing::SizeIs(1));
    EXPECT_EQ(rule.checks(10), 2);
}

TEST(Rule, AWeeklyRestMayReachIntoTheNextWeekButCountsForOne) {
    // From Saturday 14:00 to Monday 06:00 is 40 h.
    EXPECT_THAT(OneRule::of<WeeklyRest>(Minutes{40h}).says("DDDDDD.DDDDDD.D"), IsEmpty());
    EXPECT_THAT(OneRule::of<WeeklyRest>(Minutes{41h}).says("DDDDDD.D"),
                ElementsAre("The longest rest of Ada in the week from 2027-03-01 is 40 h of 41 h."));
    EXPECT_THAT(OneRule::of<WeeklyRest>(Minutes{35h}).says("DDDDDD.LDDDDDD"),
                ElementsAre(testing::HasSubstr("week from 2027-03-08")));
    EXPECT_THAT(OneRule::of<WeeklyRest>(Minutes{35h}).says("DDDDD....DDDDD"), IsEmpty());
}

TEST(Rule, ShiftsThatOverlap) {
    CalendarSpec spec = calendarSpec(2);
    spec.spanOf = [](Date date, Shift shift) {
        const Instant start = Instant{date} + (shift == nightShift ? 22h : 6h);
        return ShiftSpan{start, start + 9h, 9h};
    };
    const RestBetweenShifts rule(Terms::hard(), Minutes{0});
    const auto faults = rule.faults({Calendar(spec), {.label = "Ada"}, shiftsOf("ND")});
    EXPECT_EQ(rule.name(), "overlap");
    EXPECT_EQ(faults.at(0).message.plain(),
              "Ada starts Day on 2027-03-02 before Night on 2027-03-01 has ended.");
    EXPECT_THAT(OneRule::of<RestBetweenShifts>(Minutes{0}).says("ND"), IsEmpty());
}

TEST(Rule, RestAfterNights) {
    const auto rule = OneRule::of<RestAfterRun>(nightSet(), 1, RestAfterRun::Rest{std::chrono::days{2}});
    EXPECT_THAT(rule.says("NN.N"),
                ElementsAre("Ada has 1 day off after the night on 2027-03-02; the fewest is 2."));
    EXPECT_THAT(rule.says("DNN..DN."), IsEmpty());
}

TEST(Rule, WeekendsInARow) {
    const auto rule = OneRule::of<WeekendsInARow>(1);
    EXPECT_THAT(rule.says("......D.....D."),
                ElementsAre("Ada works 2 weekends in a row up to 2027-03-13; the most is 1."));
    EXPECT_THAT(rule.says(".....DDDDDDD..DDDDDDD"), IsEmpty());
}

TEST(Rule, WholeWeekends) {
    const auto rule = OneRule::of<WholeWeekends>();
    EXPECT_THAT(rule.says("......D"),
                ElementsAre("Ada has a split weekend: at work on 2027-03-07, off on 2027-03-06."));
    EXPECT_THAT(rule.says(".....DN....D.."), IsEmpty());
    EXPECT_EQ(rule.checks(14), 2);
}

}  // namespace
}  // namespace rosterfront
