#pragma once

#include <functional>

#include "random_rules.h"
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
                             .rules = RandomRules(spec.calendar, random).draw(),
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
