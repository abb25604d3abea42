#include <gmock/gmock.h>

#include "plan/planned.h"
#include "plan/presence.h"
#include "rules/assess.h"
#include "search/diagnosis/diagnosis.h"
#include "search/mend/advisor.h"
#include "workplace/assignments.h"
#include "workplace/forecast/to_demand.h"
#include "workplace/marks.h"
#include "workplace/validate.h"
#include "workplaces/sketch.h"

namespace rosterfront {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// A week from Monday 1 February 2027, with four people and three shifts.
class Team : public testing::Test, protected Sketch {
protected:
    Team() : Sketch("Team", {2027, 2, 1}, 7) {
        shift('E', "Early", {{6, 0}, {14, 0}});
        shift('L', "Late", {{14, 0}, {22, 0}});
        shift('N', "Night", {{22, 0}, {6, 0}}, true);
        hire(4);
    }

    /// A row for each person, with spaces between the cells.
    void setRoster(const std::vector<QString>& rows, int period = 0) {
        StoredRoster& roster = workplace.periods[period].roster.emplace();
        const std::vector<Assignment> offered = offeredAssignments(workplace);
        for (int position = 0; position < std::ssize(rows); ++position) {
            std::vector<Assignment>& row = roster[person(position).id];
            for (const QString& code : rows[position].split(' '))
                row.push_back(code == "." ? Assignment()
                                          : offered.at(std::ranges::find(offered, code,
                                                                         [&](Assignment one) {
                                                                             return codeOf(workplace, one);
                                                                         }) -
                                                       offered.begin()));
            row.resize(workplace.periods[period].days);
        }
    }
    Assessment check(int period = 0) {
        EXPECT_TRUE(validate(workplace).empty());
        laidOut = periodProblem(workplace, period);
        roster = laidOut.toRoster(workplace.periods[period].roster.value_or(StoredRoster{}));
        return assess(*laidOut.problem, roster);
    }
    std::vector<std::string> messages(const std::vector<QString>& rows) {
        setRoster(rows);
        const Assessment verdict = check();
        std::vector<std::string> lines;
        lines.reserve(verdict.breaches.size() + verdict.teamBreaches.size());
        for (const Breach& breach : verdict.breaches) lines.push_back(breach.fault.message.plain());
        for (const TeamBreach& breach : verdict.teamBreaches) lines.push_back(breach.message.plain());
        return lines;
    }
    std::vector<std::string> shortfalls() {
        check();
        std::vector<std::string> lines;
        for (const Shortfall& shortfall : diagnose(*laidOut.problem).shortfalls)
            lines.push_back(shortfall.message.plain());
        return lines;
    }
    Stated present(Bound bound, int number, QTime from, QTime to) {
        return add({.form = Form::Cover,
                    .bound = bound,
                    .number = number,
                    .where = Where::Hours,
                    .from = from,
                    .to = to});
    }

    PeriodProblem laidOut;
    Roster roster;
};

TEST_F(Team, ACookAndADriverAreTwoPeopleAsPostsAndOneAsSkills) {
    need(id('E'), {1, {{post("Cook", these(0, 2)), 1}, {post("Driver", these(0, 1)), 1}}});
    const Planned asPosts(workplace, 0);
    EXPECT_EQ(asPosts.suggested().measures.missing, 0);
    EXPECT_THAT(asPosts.row(asPosts.suggested(), 0), testing::StartsWith("E/DriverE/Driver"));
    EXPECT_THAT(asPosts.row(asPosts.suggested(), 1), testing::StartsWith("E/CookE/Cook"));
    EXPECT_THAT(messages({"E/Cook", "E/Driver"}),
                ElementsAre("Staff 2 has Early/Driver on 2027-02-01, but does not hold that post."));
    for (Skill& each : workplace.skills) each.isPost = false;
    workplace.periods[0].roster.reset();
    const Planned asSkills(workplace, 0);
    EXPECT_EQ(asSkills.suggested().measures.missing, 0);
    EXPECT_EQ(asSkills.heads('E'), std::vector(7, 1));
}

TEST_F(Team, APinToAShiftLeavesThePostToPlan) {
    need(id('E'), {1, {{post("Cook", these(0, 1)), 1}}}, 0, 0);
    person(0).pins[date(1)] = id('E');
    const Planned planned(workplace, 0);
    EXPECT_EQ(planned.row(planned.suggested()), "E/Cook......");
}

TEST_F(Team, ACallCountsItsOwnHoursAndIsOutsideTheRuleOnRest) {
    shift('D', "Day", {{9, 0}, {17, 0}});
    shift('C', "Call", {{17, 0}, {9, 0}, 0min, 3h}).call = OnCall::AsRest;
    pair("D", "C");
    rest(11, "W");
    EXPECT_THAT(messages({"D+C D"}), IsEmpty());
    EXPECT_EQ(laidOut.account(PersonIndex{0}, roster).worked, 19h);
    EXPECT_THAT(messages({"N C"}), IsEmpty());
    workplace.shifts.back().call = OnCall::AsWork;
    EXPECT_THAT(messages({"D+C D"}),
                ElementsAre(HasSubstr("rests 0 h of 11 h between Day + Call on 2027-02-01 and Day")));
}

TEST_F(Team, ASplitShiftCoversBothSlotsAndPaysBoth) {
    need(shift('A', "Morning", {{6, 0}, {10, 0}}).id, {1}, 0, 0);
    need(shift('B', "Evening", {{16, 0}, {20, 0}}).id, {1}, 0, 0);
    pair("A", "B").of(these(0, 1));
    EXPECT_THAT(messages({"A+B"}), IsEmpty());
    EXPECT_EQ(check().measures.missing, 0);
    EXPECT_EQ(laidOut.account(PersonIndex{0}, roster).worked, 8h);
    EXPECT_THAT(
        messages({".", "A+B"}),
        ElementsAre("Staff 2 has Morning + Evening on 2027-02-01, and no rule lets those share a date."));
}

TEST_F(Team, ADoubleShiftStaysInTheRosterWhenItsRuleIsGone) {
    pair("E", "L");
    setRoster({"E+L"});
    workplace.rules.clear();
    EXPECT_EQ(check().breaches.at(0).rule->name(), "one-shift-a-day");
    EXPECT_EQ(laidOut.account(PersonIndex{0}, roster).worked, 16h);
    removeShift(workplace, id('E'));
    EXPECT_EQ(codeOf(workplace, workplace.periods[0].roster.value_or(StoredRoster{}).at(person(0).id)[0]),
              "L");
}

TEST_F(Team, AHandoverBetweenTwoDutiesIsPaidOnceAndCountsSeeEachDuty) {
    workplace.shifts[0].times = {{{6, 0}, {14, 30}}};
    pair("E", "LN");
    add({.number = 3, .measure = Measure::Shifts});
    add({.number = 7 * hour, .measure = Measure::Hours, .shifts = any("N")});
    EXPECT_THAT(messages({"E+L E+N"}),
                ElementsAre(HasSubstr("too many shifts from 2027-02-01 to 2027-02-07: 4,"),
                            HasSubstr("hours of Night from 2027-02-01 to 2027-02-07: 8 h")));
    EXPECT_EQ(laidOut.account(PersonIndex{0}, roster).worked, 16h + 16h + 30min);
}

TEST_F(Team, HoursRunningGoByTheClock) {
    add({.number = 12 * hour, .measure = Measure::Hours, .span = {Span::Kind::HoursRunning, 24}});
    EXPECT_THAT(messages({"L E"}),
                ElementsAre(HasSubstr("from 2027-02-01 to 2027-02-02: 16 h, and the most is 12 h")));
    EXPECT_THAT(messages({"E L N N"}), IsEmpty());
}

TEST_F(Team, EachFormSaysWhereItIsBroken) {
    const PeopleChoice trainees = group("Trainees", these(0, 2));
    const PeopleChoice mentors = group("Mentors", these(2, 2));
    const auto expect = [&](const WorkRule& rule, const std::vector<QString>& broken,
                            const std::vector<QString>& kept, const char* message) {
        workplace.rules = {rule};
        workplace.rules[0].days = dates({1});
        EXPECT_THAT(messages(broken), ElementsAre(message));
        EXPECT_FALSE(check().keepsHardRules());
        EXPECT_THAT(messages(kept), IsEmpty());
    };
    expect({.form = Form::Cover, .number = 1, .people = these(0, 2)}, {"E", "E"}, {"E", "L", "E"},
           "Early (Staff 1, Staff 2) on 2027-02-01 has 2, and the most is 1: Staff 1, Staff 2.");
    expect(
        {.form = Form::Cover, .bound = atLeast, .number = 2, .shifts = any("EL"), .where = Where::AnyShift},
        {"E", "N"}, {"E", "L"}, "Early or Late on 2027-02-01 has 1, and the least is 2.");
    expect({.form = Form::Cover,
            .bound = atLeast,
            .number = 1,
            .people = mentors,
            .where = Where::Hours,
            .from = {12, 0},
            .to = {15, 0}},
           {"L", ".", "E"}, {".", ".", "E", "L"},
           "14:00–15:00 (Mentors) on 2027-02-01 has 0, and the least is 1.");
    expect({.form = Form::Link, .bound = atLeast, .number = 1, .people = trainees, .others = mentors},
           {"E", ".", "L"}, {"E", "E", "E"},
           "Staff 1 works Early on 2027-02-01 with 0 of Mentors; the least is 1.");
    expect({.form = Form::Link, .people = trainees, .others = mentors}, {"E", ".", "E"}, {"E", "E", "L", "L"},
           "Staff 1 works Early on 2027-02-01 with Staff 3; the most of Mentors is 0.");
    expect({.form = Form::Ratio, .bound = atLeast, .number = 1, .people = trainees, .others = mentors},
           {"E", "E", "E"}, {"E", "E", "E", "E"},
           "Early on 2027-02-01 has too few of Mentors: 1, beside 2 of Trainees.");
    expect({.form = Form::Together, .people = trainees}, {"E"}, {"L", "L"},
           "Staff 1 works Early on 2027-02-01 without Staff 2.");
    away(1, 1, 1);
    EXPECT_THAT(messages({"E"}), IsEmpty());
}

TEST_F(Team, ASoftRuleCountsInSatisfactionAndOneLikeDemandInCoverage) {
    cover(atLeast, 2, "E").on(dates({1})).weigh(important);
    setRoster({"E"});
    EXPECT_EQ(std::tuple(check().measures.coverage, check().measures.satisfaction, check().measures.penalty),
              std::tuple(1, 0.5, 10));
    workplace.rules[0].weight = likeDemand;
    EXPECT_EQ(std::tuple(check().measures.coverage, check().measures.satisfaction, check().measures.penalty),
              std::tuple(0.5, 1, 100));
    EXPECT_THAT(check().teamBreaches, IsEmpty());
}

TEST_F(Team, PlanChoosesTheMixOfShiftsForDemandByTheHour) {
    shift('M', "Middle", {{10, 0}, {18, 0}});
    setDemandByTheHour(
        workplace,
        {{.date = date(1), .byHour = {{6, 1}, {9, 1}, {10, 2}, {13, 2}, {14, 2}, {17, 2}, {21, 1}}}});
    const Planned planned(workplace, 0);
    EXPECT_EQ(std::tuple(planned.heads('E')[0], planned.heads('M')[0], planned.heads('L')[0],
                         planned.heads('N')[0]),
              std::tuple(1, 1, 1, 0));
    EXPECT_EQ(planned.suggested().measures.penalty, 0);
    EXPECT_EQ(planned.period.shiftsToFill, 3);
    const Presence noon = presenceAt(planned.problem(), *planned.suggested().roster, Day{0},
                                     planned.problem().calendar().midnight(Day{0}) + 13h + 30min);
    EXPECT_EQ(std::pair(noon.present, noon.needed), std::pair(2.0, 2.0));
}

TEST_F(Team, ABandCrossesMidnightAndTheBorderOfAPeriod) {
    workplace.shifts[0].times = {{{5, 0}, {14, 0}}};
    workplace.periods.push_back({.first = date(8), .days = 7});
    present(atLeast, 2, {23, 0}, {6, 0}).on(dates({7}));
    EXPECT_THAT(messages({". . . . . . N"}),
                ElementsAre("23:00–05:00 on 2027-02-07 has 1, and the least is 2."));
    setRoster({".", "."}, 1);
    EXPECT_EQ(check(1).teamBreaches.at(0).message.plain(),
              "05:00–06:00 on 2027-02-08 has 1, and the least is 2.");
    setRoster({".", "E"}, 1);
    EXPECT_THAT(check(1).teamBreaches, IsEmpty());
}

TEST_F(Team, MustsThatCannotHoldAreNamedAndTheBestRosterComesBack) {
    need(id('E'), {2});
    cover(atMost, 1, "W").of(these(0, 2)).rule.name = "Apart";
    person(0).pins[date(3)] = person(1).pins[date(3)] = id('E');
    EXPECT_THAT(
        shortfalls(),
        ElementsAre(
            "“Apart” cannot hold for Early on 2027-02-03, when these have to work: Staff 1, Staff 2."));
    const Planned planned(workplace, 0);
    EXPECT_FALSE(planned.result.keepsHardRules);
    EXPECT_EQ(std::pair(planned.suggested().measures.brokenMusts, planned.suggested().measures.penalty),
              std::pair(1, 0.0));
    const int broken = assess(planned.problem(), *planned.suggested().roster).teamBreaches.at(0).need;
    const std::vector<Obstacle> obstacles =
        Advisor(planned.problem(), *planned.suggested().roster).obstaclesTo(broken);
    ASSERT_EQ(obstacles.size(), 2);
    EXPECT_EQ(obstacles[0].rule->name(), "pin");

    cover(atLeast, 2, "L").of(these(0, 2)).on(dates({5})).rule.name = "Both";
    present(atLeast, 5, {7, 0}, {8, 0}).on(dates({6})).rule.name = "Five";
    EXPECT_THAT(shortfalls(),
                AllOf(Contains("“Both” and “Apart” cannot both hold on 2027-02-05."),
                      Contains("“Five” cannot hold for 07:00–08:00 on 2027-02-06: too few can work then.")));
}

TEST_F(Team, PlanTheSickCallAndEveryFixKeepPeopleApartAndTraineesWithAMentor) {
    hire(7);
    need(id('E'), {2});
    need(id('L'), {2});
    run(atMost, 5, "W");
    cover(atMost, 1, "W").of(these(5, 2));
    const PeopleChoice trainees = group("Trainees", these(0, 2));
    add({.form = Form::Link,
         .bound = atLeast,
         .number = 1,
         .people = trainees,
         .others = group("Mentors", these(2, 2))});
    const Planned planned = Planned::into(workplace, 0);
    for (const Candidate& candidate : planned.result.front.rosters)
        EXPECT_TRUE(assess(planned.problem(), *candidate.roster).keepsHardRules());
    EXPECT_EQ(planned.suggested().measures.missing, 0);

    away(2, 2, 5);
    check();
    const Problem& problem = *laidOut.problem;
    const SearchResult mended = search(
        problem, {.generations = 10, .threads = 1, .repair = Repair{std::make_shared<const Roster>(roster)}});
    EXPECT_TRUE(assess(problem, *mended.front.suggested.roster).keepsHardRules());

    int offered = 0;
    Advisor advisor(problem, *mended.front.suggested.roster);
    for (int gap = 0; gap < std::ssize(problem.needs()); ++gap) {
        for (const Edit& fix : advisor.fixesFor(gap)) {
            Roster fixed = *mended.front.suggested.roster;
            for (const Duty& cell : fix.cells) fixed.set(cell.person, cell.day, cell.shift);
            EXPECT_TRUE(assess(problem, fixed).keepsHardRules());
            ++offered;
        }
    }
    EXPECT_GT(offered, 10);
}

}  // namespace
}  // namespace rosterfront
