#pragma once

#include <functional>

#include "rules/away.h"
#include "rules/barred_cells.h"
#include "rules/barred_pattern.h"
#include "rules/count.h"
#include "rules/fair_share.h"
#include "rules/hours_in_period.h"
#include "rules/pattern_count.h"
#include "rules/pin.h"
#include "rules/rest_after_run.h"
#include "rules/rest_between_shifts.h"
#include "rules/runs_into_leave.h"
#include "rules/same_weekdays.h"
#include "rules/shortest_run.h"
#include "rules/spacing.h"
#include "rules/wanted_pattern.h"
#include "rules/weekends_in_a_row.h"
#include "rules/weekly_rest.h"
#include "rules/whole_weekends.h"
#include "rules/wish.h"
#include "search/random.h"
#include "support/small_problems.h"

namespace rosterfront {

/// The seed is fixed, so a failure repeats.
inline void forRandomCases(int count, const std::function<void(Random&)>& property) {
    Random seeds(1);
    for (int index = 0; index < count && !testing::Test::HasFailure(); ++index) {
        SCOPED_TRACE("case " + std::to_string(index));
        Random random = seeds.fork();
        property(random);
    }
}

/// Each kind of rule is left out, soft or hard, and now and then in force for only some of the days.
inline std::vector<RulePtr> randomRules(const Calendar& calendar, Random& random) {
    const double presence = 0.15 + 0.5 * random.fraction();
    const double hardness = 0.7 * random.fraction();
    const int days = calendar.days().size();
    const auto terms = [&] {
        Terms drawn = random.chance(hardness) ? Terms::hard() : Terms::soft(random.between(1, 30));
        if (random.chance(0.15))
            (random.chance(0.5) ? drawn.inForce.first : drawn.inForce.limit) = random.from(calendar.days());
        return drawn;
    };
    const auto anyShift = [&] { return random.from(calendar.shifts()); };
    const auto hours = [&](int least, int most) { return Minutes{60 * random.between(least, most)}; };
    const auto someDays = [&] { return random.stretch(calendar.days(), random.between(1, 2)); };
    const auto growth = [&] { return random.chance(0.3) ? Growth::Steep : Growth::Even; };
    const auto someShifts = [&] {
        ShiftSet set;
        for (Shift shift : calendar.choices()) set.members[shift] = random.chance(0.5);
        return set;
    };
    const auto listed = [&](double chance) {
        DayList list;
        for (Day day : calendar.knownDays())
            if (random.chance(chance)) list.push_back(day);
        return list;
    };
    const auto pattern = [&] {
        Pattern drawn{{}, {}, listed(random.chance(0.5) ? 0 : 0.7), listed(0.05)};
        for (int steps = random.between(1, 4); steps > 0; --steps)
            drawn.steps.push_back(random.chance(0.2) ? ~ShiftSet::Members{} : someShifts().members);
        return drawn;
    };
    const auto counted = [&] {
        const Tally::Of of{random.below(3)};
        return of == Tally::Of::Weekends ? Counted{of} : Counted{of, someShifts(), listed(0.2)};
    };
    const auto count = [&] {
        const Counted what = counted();
        const Window window{Window::Kind{random.below(4)}, random.between(1, 4),
                            random.from(calendar.days())};
        const int least = what.unit(calendar) * random.below(3);
        const Count::Bounds bounds{
            least, random.chance(0.3) ? Limit::none : least + what.unit(calendar) * random.below(4),
            growth()};
        return Count{terms(), what, window, bounds, listed(0.1)};
    };
    const auto rest = [&] {
        return random.chance(0.5) ? RestAfterRun::Rest{std::chrono::days{random.between(1, 3)}}
                                  : RestAfterRun::Rest{.time = hours(1, 60)};
    };
    const int times = random.below(3);
    // Braces fix the order in which arguments are drawn.
    const auto shared = []<class Kind>(Kind rule) -> RulePtr {
        return std::make_shared<const Kind>(std::move(rule));
    };
    std::vector<RulePtr> rules{
        shared(LongestRun{terms(), ShiftSet::work(), random.between(1, 5)}),
        shared(LongestRun{terms(), nightSet(), random.between(0, 3)}),
        shared(ShortestRun{terms(), ShiftSet::work(), random.between(2, 3)}),
        shared(ShortestRun{terms(), ShiftSet::daysOff(), random.between(2, 3)}),
        shared(BarredSuccession{terms(), {{anyShift(), anyShift()}, {anyShift(), anyShift()}}}),
        shared(
            RestBetweenShifts{terms(), hours(1, 40), random.chance(0.7) ? ShiftSet::work() : someShifts()}),
        shared(WeeklyRest{terms(), hours(24, 80)}),
        shared(RestAfterRun{terms(), someShifts(), random.between(1, 3), rest()}),
        shared(WeekendsInARow{terms(), random.between(0, 2), random.chance(0.3)}),
        shared(WholeWeekends{terms()}),
        shared(HoursInPeriod{terms(), HoursInPeriod::Bound::Least, hours(0, 4 * days), hours(0, 8)}),
        shared(HoursInPeriod{terms(), HoursInPeriod::Bound::Most, hours(3 * days, 8 * days)}),
        shared(Count{
            terms(), {Tally::Of::Minutes}, {Window::Kind::Weeks}, {.most = 60 * random.between(14, 48)}}),
        shared(Count{terms(),
                     {.shifts = ShiftSet::only(calendar, anyShift())},
                     {},
                     {.most = random.between(0, days / 2)}}),
        shared(Count{terms(), {Tally::Of::Weekends}, {}, {.most = random.between(0, 1 + days / 14)}}),
        shared(FairShare{terms(), Burden::Holidays, random.fraction()}),
        shared(FairShare{terms(), Burden::Hours, 300.0 * days * random.fraction()}),
        shared(FairShare{terms(), Burden::Nights, 0.4 * days * random.fraction()}),
        shared(FairShare{terms(), Burden::Weekends, 1.5 * random.fraction()}),
        shared(RunsIntoLeave{terms(), random.from(calendar.days())}),
        shared(Away{Terms::fixed(), someDays(), Away::Reason::Unavailable}),
        shared(Pin{Terms::fixed(), random.from(calendar.days()), random.from(calendar.choices())}),
        shared(Wish{terms(), someDays(), Wish::Direction::For, anyShift()}),
        shared(Wish{terms(), someDays(), Wish::Direction::Against}),
    };
    std::erase_if(rules, [&](const RulePtr&) { return !random.chance(presence); });
    const std::vector<RulePtr> general{
        shared(count()),
        shared(LongestRun{terms(), someShifts(), random.between(1, 4), growth(), listed(0.1)}),
        shared(ShortestRun{terms(), someShifts(), random.between(2, 4), growth()}),
        shared(Spacing{terms(), someShifts(), random.between(2, 5)}),
        shared(BarredPattern{terms(), pattern()}),
        shared(WantedPattern{terms(), pattern()}),
        shared(PatternCount{terms(),
                            pattern(),
                            {Window::Kind{random.below(2)}},
                            {random.below(times + 1), random.chance(0.4) ? Limit::none : times, growth()},
                            {},
                            listed(0.1)}),
        shared(SameWeekdays{terms(), listed(0.1)}),
        shared(FairShare{terms(), counted(), 2 * random.fraction()}),
        shared(BarredCells{terms(),
                           BarredCells::Reason::Rotation,
                           random.from(calendar.days()),
                           {someShifts().members.reset(dayOff), {}}}),
    };
    std::ranges::copy_if(general, std::back_inserter(rules),
                         [&](const RulePtr&) { return random.chance(presence / 2); });
    return rules;
}

inline std::vector<Shift> randomShifts(const Calendar& calendar, int count, Random& random) {
    std::vector<Shift> shifts(count);
    for (Shift& shift : shifts) shift = random.chance(0.45) ? dayOff : random.from(calendar.shifts());
    return shifts;
}

/// With any first weekday, fixed days on either side, skills, balances and either goal.
inline Problem randomProblem(int people, int days, int shifts, Random& random) {
    CalendarSpec frame = calendarSpec(days, shifts);
    frame.firstDate += std::chrono::days{random.below(7)};
    frame.daysBefore = random.chance(0.5) ? 0 : random.between(1, 15);
    frame.daysAfter = random.chance(0.5) ? 0 : random.between(1, 15);
    frame.weekendLength = random.chance(0.8) ? 2 : random.between(1, 3);
    frame.isHoliday = [offset = random.below(5)](Date date) {
        return date.time_since_epoch().count() % 5 == offset;
    };
    frame.presumesDaysAfter = frame.daysAfter > 0 && random.chance(0.3);
    ProblemSpec spec{Calendar(frame), {}};
    spec.skills = {"Senior"};
    spec.goals = {random.chance(0.5) ? CoverageKind::Capped : CoverageKind::Raw,
                  random.chance(0.5) ? FairnessKind::Shifts : FairnessKind::People};
    const bool whole = random.chance(0.6);
    while (std::ssize(spec.people) < people) {
        PlannedPerson person{.label = "P" + std::to_string(spec.people.size()),
                             .performance = whole ? 1 : 0.5 + random.fraction(),
                             .skills = std::vector(random.below(2), SkillIndex{0}),
                             .before = randomShifts(spec.calendar, frame.daysBefore, random),
                             .after = randomShifts(spec.calendar, frame.daysAfter, random),
                             .rules = randomRules(spec.calendar, random),
                             .share = {0.5 + random.fraction(), random.fraction(), random.fraction()},
                             .expected = {480 * (random.fraction() - 0.5), random.fraction() - 0.5, 0}};
        if (!spec.people.empty() && random.chance(0.2)) person = spec.people.back();
        spec.people.push_back(std::move(person));
    }
    for (Day day : spec.calendar.days()) {
        for (Shift shift : spec.calendar.shifts()) {
            spec.needs.push_back({day, shift, 1.0 * random.between(0, 1 + people / shifts)});
            if (spec.needs.back().demand > 1 && random.chance(0.5))
                spec.needs.back().shortages = {{1, 100.0 * random.between(1, 9)}};
            if (random.chance(0.2)) spec.needs.push_back({day, shift, 1, SkillIndex{0}});
        }
    }
    return Problem(std::move(spec));
}

/// Steps through every filling of the cells, from all off. False once it has come round.
inline bool nextFilling(const Calendar& calendar, std::span<Shift> cells) {
    for (Shift& cell : cells) {
        if (calendar.choices().contains(++cell)) return true;
        cell = dayOff;
    }
    return false;
}

/// Visits every roster that keeps the hard rules, by the plain rules alone.
inline void forEachValidRoster(const Problem& problem,
                               const std::function<void(const Roster&, const Measures&)>& visit) {
    Roster roster = problem.emptyRoster();
    std::vector<RowScore> scores(problem.people().size());
    const std::function<void(PersonIndex)> fill = [&](PersonIndex person) {
        if (!problem.people().contains(person))
            return visit(roster, measure(problem, Cover(problem, roster), scores));
        do {
            const RowAssessment row = assessRow(problem, roster, person);
            scores[person] = row.score;
            if (row.keepsHardRules()) fill(person + 1);
        } while (nextFilling(problem.calendar(), roster.row(person)));
    };
    fill(PersonIndex{0});
}

inline std::vector<Measures> everyValidRoster(const Problem& problem) {
    std::vector<Measures> found;
    forEachValidRoster(
        problem, [&](const Roster& /*roster*/, const Measures& measures) { found.push_back(measures); });
    return found;
}

}  // namespace rosterfront
