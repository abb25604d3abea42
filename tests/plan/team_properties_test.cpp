#include <gmock/gmock.h>

#include "plan/period_problem.h"
#include "rules/assess.h"
#include "search/random_problems.h"
#include "search/search.h"
#include "workplace/choosing.h"
#include "workplace/own_times.h"
#include "workplace/validate.h"
#include "workplaces/sketch.h"

namespace rosterfront {
namespace {

/// Three people over two days, with a post, a second duty, a band and rules of every form on the team.
Workplace randomTeam(Random& random) {
    Sketch team("Team", {2027, 2, 1}, 2);
    team.shift('E', "Early", {{6, 0}, {14, 0}});
    team.shift('N', "Night", {{random.between(13, 22), 0}, {random.between(2, 6), 0}}, true).call =
        random.chance(0.2) ? OnCall::AsRest : OnCall::No;
    team.hire(3);
    const auto some = [&] {
        PeopleChoice people;
        for (const Person& person : team.workplace.people)
            if (random.chance(0.6)) people.people.insert(person.id);
        return people;
    };
    const SkillId post = team.post("Lead", some());
    team.need(team.id('E'), {1.0 * random.below(3)});
    team.need(team.id('N'), {1.0 * random.below(2)});
    const int extra = random.below(3);
    if (extra == 0) team.need(team.id('E'), {1, {{post, 1}}});
    if (extra == 1) team.pair("E", "N").of(some());
    if (random.chance(0.4))
        team.need(bandFor(team.workplace, {random.below(24), 0}, {random.below(24), 0}),
                  {1.0 * random.between(1, 2)});
    if (random.chance(0.5)) team.rest(11, "W");
    if (random.chance(0.5)) team.count(Sketch::atMost, 1, "W").weigh(random.between(1, 150));
    for (int count = random.between(1, 3); count > 0; --count) {
        WorkRule& rule = team.add({.form = Form{static_cast<int>(Form::Cover) + random.below(4)},
                                   .bound = Bound{random.below(3)},
                                   .number = random.below(3),
                                   .shifts = team.any(std::array{"W", "E", "N"}[random.below(3)]),
                                   .people = some(),
                                   .others = some(),
                                   .per = random.between(1, 2),
                                   .extra = random.below(4) / 3,
                                   .where = Where{random.below(3)},
                                   .from = {random.below(24), 0},
                                   .to = {random.below(24), 0}})
                             .rule;
        if (random.chance(0.5)) rule.weight = random.between(1, 200);
        rule.steep = random.chance(0.3);
        if (extra == 0 && random.chance(0.3)) rule.post = post;
    }
    return team.workplace;
}

/// Reads a rule off the words of its sentence, for those who are in one place.
bool holdsAmong(const Workplace& workplace, const WorkRule& rule, const std::vector<bool>& there) {
    const auto countOf = [&](const PeopleChoice& people, int except = -1) {
        int count = 0;
        for (int person = 0; person < 3; ++person)
            count += there[person] && person != except && chooses(people, workplace.people[person]);
        return count;
    };
    const auto within = [&](int count, int number) {
        return (rule.bound == Bound::AtMost || count >= number) &&
               (rule.bound == Bound::AtLeast || count <= number);
    };
    if (rule.form == Form::Cover) return within(countOf(rule.people), rule.number);
    if (rule.form == Form::Ratio)
        return within(rule.per * (countOf(rule.others) - rule.extra), rule.number * countOf(rule.people));
    if (rule.form == Form::Together)
        return countOf(rule.people) == 0 || countOf(rule.people) == std::ssize(rule.people.people);
    for (int person = 0; person < 3; ++person)
        if (there[person] && chooses(rule.people, workplace.people[person]) &&
            !within(countOf(rule.others, person), rule.number))
            return false;
    return true;
}

ShiftType asWorkedBy(const Workplace& workplace, int person, int day, ShiftId id) {
    ShiftType shift = *findById(workplace.shifts, id);
    const QDate date = workplace.periods[0].first.addDays(day);
    shift.times = {timesOfDuty(shift, date, ownTimesOf(workplace.people[person], date, id)).times};
    return shift;
}

/// Up to an hour late, and from two hours sooner to three hours later home.
void addOwnTimes(Workplace& workplace, Random& random) {
    constexpr int hour = 3600;
    for (int count = random.below(8); count > 0; --count) {
        const ShiftType& shift = workplace.shifts[random.below(2)];
        const ShiftTimes& usual = shift.times.initial;
        const ShiftTimes own{usual.start.addSecs(hour * random.below(2)),
                             usual.end.addSecs(hour * random.between(-2, 3))};
        const QDate date = workplace.periods[0].first.addDays(random.below(3));
        workplace.people[random.below(3)].times[date][shift.id] = own;
    }
}

/// On the middle one of three days, so that every day that bears on it is known.
bool holdsOnTheSecondDay(const Workplace& workplace, const WorkRule& rule, const StoredRoster& roster) {
    const auto holdsWhere = [&](const auto& isThere) {
        std::vector<bool> there(3);
        for (int person = 0; person < 3; ++person)
            for (int day = 0; day < 3; ++day)
                for (const Stint& stint : roster.at(workplace.people[person].id)[day].stints())
                    there[person] =
                        there[person] || ((!rule.post || stint.post == rule.post) &&
                                          isThere(day, asWorkedBy(workplace, person, day, stint.shift)));
        return holdsAmong(workplace, rule, there);
    };
    const auto isChosen = [&](int day, const ShiftType& shift) {
        return day == 1 && chooses(workplace, rule.shifts, shift.id);
    };
    if (rule.where == Where::AnyShift) return holdsWhere(isChosen);
    bool holds = true;
    for (const ShiftType& each : rule.where == Where::EachShift ? workplace.shifts : std::vector<ShiftType>())
        holds = holds && (!isChosen(1, each) || holdsWhere([&](int day, const ShiftType& shift) {
                    return day == 1 && shift.id == each.id;
                }));
    for (int later = 0; rule.where == Where::Hours && later < clockLength({rule.from, rule.to}) / 1h;
         ++later) {
        holds =
            holds && holdsWhere([&](int day, const ShiftType& shift) {
                const int into =
                    24 + rule.from.hour() + later - (24 * day + shift.times.initial.start.hour());
                return shift.call == OnCall::No && into >= 0 && into < clockLength(shift.times.initial) / 1h;
            });
    }
    return holds;
}

TEST(TeamRules, MeanWhatTheirSentencesSay) {
    std::array<int, 2> verdicts{};
    forRandomCases(250, [&](Random& random) {
        Workplace workplace = randomTeam(random);
        workplace.periods[0].days = 3;
        addOwnTimes(workplace, random);
        for (DayDemand& day : workplace.demand.weekly.initial)
            for (const ShiftType& shift : workplace.shifts) day[shift.id].people = 1;
        WorkRule& rule = workplace.rules.back();
        rule.weight.reset();
        rule.days = {.dates = {{2027, 2, 2}}};
        if (rule.post) rule.shifts = ShiftChoice::only(workplace.shifts[0].id);
        for (WorkRule& other : workplace.rules)
            other.isOn = &other == &rule || other.form == Form::SecondDuty;
        const PeriodProblem period = periodProblem(workplace, 0);
        for (int trial = 0; trial < 8; ++trial) {
            Roster roster = period.problem->emptyRoster();
            for (Shift& cell : roster.cells()) cell = random.from(period.problem->calendar().choices());
            const bool holds = holdsOnTheSecondDay(workplace, rule, period.toStored(roster));
            ASSERT_EQ(assess(*period.problem, roster).teamBreaches.empty(), holds);
            ++verdicts[holds];
        }
    });
    EXPECT_GT(std::ranges::min(verdicts), 400);
}

TEST(TeamRules, TheSearchEqualsEnumerationAndNoBoundPassesIt) {
    int invalid = 0;
    int proven = 0;
    forRandomCases(80, [&](Random& random) {
        Workplace workplace = randomTeam(random);
        addOwnTimes(workplace, random);
        ASSERT_TRUE(validate(workplace).empty());
        const PeriodProblem period = periodProblem(workplace, 0);
        std::vector<Measures> all = everyValidRoster(*period.problem);
        const int broken = std::ranges::min(all, {}, &Measures::brokenMusts).brokenMusts;
        std::erase_if(all, [&](const Measures& measures) { return measures.brokenMusts > broken; });
        const double least = std::ranges::min(all, {}, &Measures::penalty).penalty;
        const SearchResult result = search(*period.problem, {.generations = 2, .population = 3});
        EXPECT_EQ(result.keepsHardRules, broken == 0);
        EXPECT_NEAR(result.front.suggested.measures.penalty, least, 1e-6);
        for (const Candidate& candidate : result.front.rosters)
            EXPECT_EQ(candidate.measures.brokenMusts, broken);
        const Bounds bounds = result.front.bounds.value_or(Bounds{});
        EXPECT_LE(bounds.penalty, least + 1e-9);
        EXPECT_LE(bounds.missing, std::ranges::min(all, {}, &Measures::missing).missing + 1e-9);
        invalid += broken > 0;
        proven += result.front.isProvenBest();
    });
    EXPECT_GT(invalid, 5);
    EXPECT_GT(proven, 20);
}

TEST(TeamRules, ASickCallBreaksNoMoreMustsThanItHasTo) {
    forRandomCases(40, [&](Random& random) {
        Workplace workplace = randomTeam(random);
        const PeriodProblem before = periodProblem(workplace, 0);
        const auto planned =
            search(*before.problem, {.generations = 1, .population = 3}).front.suggested.roster;
        workplace.people[random.below(3)].unavailable = {QDate(2027, 2, random.between(1, 2))};
        const PeriodProblem after = periodProblem(workplace, 0);
        const SearchResult mended = search(*after.problem, {.generations = 3, .repair = Repair{planned}});
        EXPECT_EQ(mended.front.suggested.measures.brokenMusts,
                  std::ranges::min(everyValidRoster(*after.problem), {}, &Measures::brokenMusts).brokenMusts);
    });
}

}  // namespace
}  // namespace rosterfront
