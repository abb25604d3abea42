#include "plan/planned.h"
#include "plan/small_workplace.h"
#include "search/diagnosis/diagnosis.h"
#include "workplace/samples.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

using testing::Each;
using testing::UnorderedElementsAre;

class SearchScenario : public SmallWorkplace {
protected:
    SearchScenario() {
        workplace.rules = defaultRules();
        hard(RuleKind::MostDaysInARow, 5);
    }

    void sixShareDaysAndNights() {
        setEqualPeople(workplace, 6);
        everyDay(day, {1});
        everyDay(night, {1});
    }
    /// Of the only collision in April.
    std::vector<std::string> collidingFacts(int expectedPerson) const {
        const PeriodProblem period = periodProblem(workplace, April);
        const Diagnosis diagnosis = diagnose(*period.problem);
        EXPECT_EQ(diagnosis.collisions.size(), 1U);
        const Collision& collision = diagnosis.collisions.at(0);
        EXPECT_EQ(collision.person, expectedPerson);
        std::vector<std::string> facts;
        for (const RulePtr& fact : collision.facts) {
            facts.push_back(fact->describe(period.problem->calendar()).plain());
            EXPECT_TRUE(period.originOf(collision.person, *fact));
        }
        return facts;
    }
};

TEST_F(SearchScenario, SixEqualPeopleGetFiveDaysAndFiveNightsEach) {
    sixShareDaysAndNights();
    const Planned planned(workplace, April, 30);
    EXPECT_THAT(planned.counts('D'), Each(5));
    EXPECT_THAT(planned.counts('N'), Each(5));
}

TEST_F(SearchScenario, TwelveSlotsGoToSevenPeopleAsEvenlyAsTheyCan) {
    setEqualPeople(workplace, 7);
    for (int date = 1; date <= 12; ++date) workplace.demand.exceptions[{2027, 4, date}][day] = {1};
    EXPECT_THAT(Planned(workplace, April, 30).counts('D'), UnorderedElementsAre(2, 2, 2, 2, 2, 1, 1));
}

TEST_F(SearchScenario, EveryShiftGetsASeniorIfThereAreEnough) {
    setEqualPeople(workplace, 7);
    for (int position = 0; position < 3; ++position) person(position).skills = {senior};
    everyDay(day, {2, {{senior, 1}}});
    everyDay(night, {2, {{senior, 1}}});
    EXPECT_EQ(Planned(workplace, April, 30).suggested().measures.missing, 0);
}

TEST_F(SearchScenario, NightsAreSharedOutThoughOnePersonMindsThemLess) {
    sixShareDaysAndNights();
    for (Person& person : workplace.people) person.standingWishes.initial = {{false, night, 5}};
    person().standingWishes.initial[0].weight = 4;
    EXPECT_THAT(Planned(workplace, April, 30).counts('N'), Each(5));
}

TEST_F(SearchScenario, TwiceTheDemandGivesValidRostersAndListsEveryGap) {
    setEqualPeople(workplace, 3);
    everyDay(day, {3});
    everyDay(night, {3});
    const Planned planned(workplace, April);
    for (const Candidate& candidate : planned.result.front.rosters)
        EXPECT_TRUE(assess(planned.problem(), *candidate.roster).keepsHardRules());
    EXPECT_EQ(planned.suggested().measures.missing, 6 * 30 - 3 * 25);
    std::set<int> shortDays;
    for (const Shortfall& shortfall : diagnose(planned.problem()).shortfalls) shortDays.insert(shortfall.day);
    EXPECT_EQ(shortDays.size(), 30U);
}

TEST_F(SearchScenario, ASlotThatTooFewCanWorkIsNamedBeforeAnySearch) {
    setEqualPeople(workplace, 3);
    workplace.demand.exceptions[{2027, 4, 10}][night] = {3};
    person().absences[{2027, 4, 10}] = leave;
    const Diagnosis diagnosis = diagnose(*periodProblem(workplace, April).problem);
    ASSERT_EQ(diagnosis.shortfalls.size(), 1U);
    EXPECT_EQ(diagnosis.shortfalls[0].missing, 1);
    EXPECT_THAT(diagnosis.shortfalls[0].message.plain(), AllOf(HasSubstr("2027-04-10"), HasSubstr("Night")));
}

TEST_F(SearchScenario, SixPinsInARowAreNamedAndEveryoneElseIsPlanned) {
    setEqualPeople(workplace, 3);
    everyDay(day, {2});
    for (int date = 5; date <= 10; ++date) person(1).pins[{2027, 4, date}] = day;
    EXPECT_THAT(collidingFacts(1),
                AllOf(testing::SizeIs(7),
                      testing::IsSupersetOf({"at most 5 days of work in a row", "Day pinned on 2027-04-05",
                                             "Day pinned on 2027-04-10"})));
    const Planned planned(workplace, April);
    EXPECT_FALSE(planned.result.keepsHardRules);
    EXPECT_EQ(planned.row(planned.suggested(), 1).substr(3, 8), ".DDDDDD.");
    EXPECT_EQ(planned.suggested().measures.missing, 0);
    for (const Breach& breach : assess(planned.problem(), *planned.suggested().roster).breaches)
        EXPECT_TRUE(!breach.rule->isHard() || breach.person == 1);
}

TEST_F(SearchScenario, LeastHoursThatDaysAwayRuleOutAreNamedWithThem) {
    setEqualPeople(workplace, 2);
    person(1).contract = {{.least = 160h}};
    for (int date = 1; date <= 20; ++date) person(1).unavailable.insert({2027, 4, date});
    EXPECT_THAT(collidingFacts(1), UnorderedElementsAre("at least 160 h in the period",
                                                        "unavailable from 2027-04-01 to 2027-04-20"));
}

TEST_F(SearchScenario, BlocksBeatAScatteredWeek) {
    workplace.periods = {{.first = {2027, 3, 1}, .days = 7}};
    workplace.weekendLength = 0;
    setEqualPeople(workplace, 7);
    everyDay(day, {5});
    const Planned planned(workplace, 0, 30);
    EXPECT_THAT(planned.counts('D'), Each(5));
    // Only the four who are off on Monday or Sunday can do with one change between work and rest.
    EXPECT_EQ(planned.suggested().measures.changes, 12);

    setEqualPeople(workplace, 2);
    workplace.periods[0].days = 10;
    everyDay(day, {1});
    const Planned pair(workplace, 0, 30);
    EXPECT_THAT(pair.row(pair.suggested()), testing::AnyOf("DDDDD.....", ".....DDDDD"));
}

TEST(Samples, HaveNoFlawsAndNoCollisions) {
    for (const Workplace& sample : {callCentreSample(), wardSample(), wardSample(50)}) {
        EXPECT_TRUE(validate(sample).empty());
        for (int period = 0; period < std::ssize(sample.periods); ++period)
            EXPECT_TRUE(diagnose(*periodProblem(sample, period).problem).collisions.empty());
    }
    EXPECT_EQ(wardSample(50).people.size(), 50U);
}

TEST(Samples, TheWardsMostSatisfyingRosterCostsCoverAndFairness) {
    const Planned planned(wardSample(), 0, 6);
    ASSERT_TRUE(planned.result.keepsHardRules);
    const auto bestBy = [&](auto cost) {
        return std::ranges::min(planned.result.front.rosters, {}, [&](auto& c) { return cost(c.measures); })
            .measures;
    };
    const Measures covered = bestBy([](const Measures& m) { return -m.coverage; });
    const Measures fair = bestBy([](const Measures& m) { return m.fairness; });
    const Measures satisfying = bestBy([](const Measures& m) { return -m.satisfaction; });
    EXPECT_GT(covered.coverage, satisfying.coverage);
    EXPECT_LT(fair.fairness, satisfying.fairness);
    EXPECT_GT(satisfying.satisfaction, std::max(covered.satisfaction, fair.satisfaction));
}

}  // namespace
}  // namespace rosterfront
