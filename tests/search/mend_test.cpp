#include "search/mend/advisor.h"
#include "search/random_problems.h"
#include "search/search.h"

namespace rosterfront {
namespace {

RulePtr sickOn(int first, int last) {
    return ruleOf<Away>(Terms::fixed(), DayRange::inclusive(Day{first}, Day{last}),
                        Away::Reason::Unavailable);
}

SearchResult mended(const Problem& problem, const Roster& roster, int firstFreeDay = 0) {
    return search(problem, {.generations = 4,
                            .repair = Repair{std::make_shared<const Roster>(roster), Day{firstFreeDay}}});
}

/// Cover lost, cells changed, penalty.
std::tuple<Staffing, std::size_t, double> upheavalOf(const Problem& problem, const Roster& before,
                                                     const Roster& after) {
    const Cover was(problem, before);
    const Cover is(problem, after);
    Staffing lost = 0;
    for (int need = 0; need < std::ssize(problem.needs()); ++need)
        lost += std::max<Staffing>(0, is.missing(need) - was.missing(need));
    return {lost, differences(before, after).size(),
            std::round(assess(problem, after).measures.penalty * 1e4)};
}

TEST(Mend, ASpareCoversASickDayWithTwoChanges) {
    ProblemSpec spec = paperSpec(3, std::vector(4, std::array{1.0, 1.0}));
    spec.people[0].rules.push_back(sickOn(1, 1));
    const SearchResult result = mended(Problem(spec), rosterOf({"DDDD", "NNNN", "...."}));
    EXPECT_EQ(*result.front.suggested.roster, rosterOf({"D.DD", "NNNN", ".D.."}));
    EXPECT_TRUE(result.keepsHardRules);
}

TEST(Mend, PassesAShiftOnWhenTheOnlyStandInIsAtTheirLimit) {
    ProblemSpec spec = paperSpec(3, std::vector(4, std::array{1.0, 0.0}), 2);
    spec.people[0].rules.push_back(sickOn(0, 3));
    spec.people[2].rules.push_back(sickOn(1, 2));
    const Roster before = rosterOf({"..D.", "DD..", "...D"});
    const Problem problem(spec);
    EXPECT_EQ(*mended(problem, before).front.suggested.roster, rosterOf({"....", ".DD.", "D..D"}));
    // With the first day worked already, the gap can only move.
    EXPECT_EQ(*mended(problem, before, 1).front.suggested.roster, rosterOf({"....", "DD..", "...D"}));
}

TEST(Mend, LeavesAValidRosterAloneAndKeepsUnpinnedTraining) {
    CalendarSpec frame = calendarSpec(3, 3);
    frame.shifts[lateShift - 1].covers = false;
    ProblemSpec spec{Calendar(frame), {{.label = "Ada"}}, {{Day{0}, dayShift, 1}}};
    EXPECT_EQ(*mended(Problem(spec), rosterOf({".LN"})).front.suggested.roster, rosterOf({".LN"}));
    spec.people[0].rules.push_back(sickOn(1, 1));
    EXPECT_EQ(*mended(Problem(spec), rosterOf({".LN"})).front.suggested.roster, rosterOf({"..N"}));
}

TEST(Mend, EqualsEnumeration) {
    int tried = 0;
    forRandomCases(110, [&](Random& random) {
        const Problem problem =
            random.chance(0.5) ? randomProblem(2, 4, 2, random) : randomProblem(3, 4, 1, random);
        Roster before = problem.emptyRoster();
        for (PersonIndex person : problem.people())
            std::ranges::copy(randomShifts(problem.calendar(), 4, random), before.row(person).begin());
        std::vector<decltype(upheavalOf(problem, before, before))> all;
        forEachValidRoster(problem, [&](const Roster& roster, const Measures& /*measures*/) {
            all.push_back(upheavalOf(problem, before, roster));
        });
        if (all.empty()) return;
        ++tried;
        const SearchResult result = mended(problem, before);
        EXPECT_TRUE(result.keepsHardRules);
        EXPECT_EQ(upheavalOf(problem, before, *result.front.suggested.roster), std::ranges::min(all));
    });
    EXPECT_GT(tried, 30);
}

TEST(Advisor, ListsOnlyFillersWhoBreakNoHardRuleBestFirst) {
    ProblemSpec spec = paperSpec(4, {{1, 1}, {1, 0}, {1, 0}}, 2);
    spec.people[3].rules.push_back(sickOn(1, 1));
    const Problem problem(spec);
    const std::vector<Edit> fillers =
        Advisor(problem, rosterOf({"D.D", "N..", "...", "..."})).fillersOf(problem.needOf(Day{1}, dayShift));
    ASSERT_EQ(fillers.size(), 2U);
    EXPECT_EQ(fillers[0].cells.at(0).person, 2);
    EXPECT_EQ(fillers[0].effect.after.penalty, 0);
    EXPECT_EQ(fillers[1].cells.at(0).person, 1);
    EXPECT_EQ(fillers[1].effect.softBreaches, 1);
}

TEST(Advisor, EveryFixLessensItsBreachAndHasTheEffectThatItClaims) {
    int swaps = 0;
    forRandomCases(40, [&](Random& random) {
        const Problem problem = randomProblem(3, 8, 2, random);
        Roster roster = problem.emptyRoster();
        for (PersonIndex person : problem.people())
            std::ranges::copy(randomShifts(problem.calendar(), 8, random), roster.row(person).begin());
        const Assessment before = assess(problem, roster);
        const auto failures = [](const Assessment& verdict, const Breach& like) {
            int count = 0;
            for (const Breach& breach : verdict.breaches)
                count +=
                    breach.person == like.person && breach.rule == like.rule ? breach.fault.failedChecks : 0;
            return count;
        };
        Advisor advisor(problem, roster);
        for (const Breach& breach : before.breaches) {
            for (const Edit& fix : advisor.fixesFor(breach)) {
                Roster fixed = roster;
                for (const Duty& cell : fix.cells) fixed.set(cell.person, cell.day, cell.shift);
                const Assessment after = assess(problem, fixed);
                swaps += fix.cells.size() > 1;
                ASSERT_EQ(after.measures, fix.effect.after);
                ASSERT_LT(failures(after, breach), failures(before, breach));
                for (const Breach& left : after.breaches)
                    ASSERT_TRUE(!left.rule->isHard() || failures(after, left) <= failures(before, left));
            }
        }
    });
    EXPECT_GT(swaps, 50);
}

}  // namespace
}  // namespace rosterfront
