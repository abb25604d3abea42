#include "plan/planned.h"
#include "plan/stated_rules.h"
#include "search/mend/advisor.h"

namespace rosterfront {
namespace {

/// A whole list of counts and sequences, in every part of the program that takes rules.
class TwoShiftWard : public StatedRules {
protected:
    TwoShiftWard() {
        workplace.shifts.resize(2);
        setEqualPeople(workplace, 7);
        everyDay(day, {2});
        everyDay(night, {1});
        workplace.rules = {count(Bound::AtMost, 12, 'D'),
                           count(Bound::AtLeast, 7, 'D'),
                           count(Bound::AtMost, 5, 'N'),
                           count(Bound::AtLeast, 3, 'N'),
                           count(Bound::AtLeast, 9, '.'),
                           {.form = Form::DaysOffAfterEach, .number = 2, .shifts = of('N')},
                           {.form = Form::Spacing, .number = 5, .shifts = of('N')},
                           run(Bound::AtMost, 3, 'D'),
                           run(Bound::AtMost, 6, 'W'),
                           run(Bound::AtMost, 5, '.'),
                           never(".D.D."),
                           {.bound = Bound::AtLeast,
                            .number = 1,
                            .measure = Measure::Sequences,
                            .steps = steps(".."),
                            .days = {.weekends = true},
                            .whollyOnDays = true}};
    }
};

TEST_F(TwoShiftWard, PlanKeepsEveryRuleAndCoversEveryShift) {
    const Planned planned = Planned::into(workplace, 0, 30);
    EXPECT_THAT(breaches(0), IsEmpty());
    EXPECT_EQ(planned.suggested().measures.missing, 0);
}

TEST_F(TwoShiftWard, TheBoundKnowsWhatTheRulesLeaveShort) {
    workplace.rules[2].number = 3;
    const Planned planned(workplace, 0, 30);
    // Seven people have 21 of the 28 nights.
    EXPECT_EQ(planned.suggested().measures.missing, 7);
    EXPECT_EQ(planned.result.front.bounds.value_or(Bounds{}).missing, 7);
}

TEST_F(TwoShiftWard, ASickCallIsMendedWithinTheRules) {
    const Planned planned = Planned::into(workplace, 0, 30);
    const auto sickDay = static_cast<int>(planned.row(planned.suggested()).find('N', 7));
    markAbsent(sick, QDate(2027, 2, 1).addDays(sickDay), 3);
    const PeriodProblem period = periodProblem(workplace, 0);
    const auto roster =
        std::make_shared<const Roster>(period.toRoster(workplace.periods[0].roster.value_or(StoredRoster{})));
    const SearchResult mended =
        search(*period.problem, {.generations = 100, .threads = 1, .repair = Repair{roster}});
    EXPECT_TRUE(assess(*period.problem, *mended.front.suggested.roster).keepsHardRules());
    EXPECT_EQ(mended.front.suggested.measures.missing, 0);
}

}  // namespace
}  // namespace rosterfront
