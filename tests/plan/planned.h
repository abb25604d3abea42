#pragma once

#include "plan/period_problem.h"
#include "search/search.h"

namespace rosterfront {

/// A short real search of one month.
struct Planned {
    Planned(const Workplace& workplace, int position, int generations = 8, int population = 10)
        : period(periodProblem(workplace, position, Purpose::Planning)),
          result(search(*period.problem,
                        {.generations = generations, .population = population, .threads = 1})) {}

    /// Also makes the suggested roster the period's own.
    static Planned into(Workplace& workplace, int position, int generations = 8) {
        Planned planned(workplace, position, generations);
        workplace.periods[position].roster = planned.period.toStored(*planned.suggested().roster);
        return planned;
    }

    /// The people on a shift, by day, in the suggested roster.
    std::vector<int> heads(char code) const {
        std::vector<int> found(problem().days().size());
        for (PersonIndex person : problem().people()) {
            const std::string codes = row(suggested(), person);
            for (std::size_t day = 0; day < codes.size(); ++day) found[day] += codes[day] == code;
        }
        return found;
    }

    const Problem& problem() const { return *period.problem; }
    const Candidate& suggested() const { return result.front.suggested; }

    /// One code a day; '.' is a day off.
    std::string row(const Candidate& candidate, int person = 0) const {
        std::string codes;
        for (Shift shift : candidate.roster->row(PersonIndex{person}))
            codes += shift == dayOff ? "." : problem().calendar().kind(shift).code;
        return codes;
    }
    /// The front and the suggested roster.
    std::vector<std::string> everyRow(int person = 0) const {
        std::vector<std::string> rows{row(suggested(), person)};
        for (const Candidate& candidate : result.front.rosters) rows.push_back(row(candidate, person));
        return rows;
    }
    /// For each person, in the suggested roster.
    std::vector<int> counts(char code) const {
        std::vector<int> found;
        for (PersonIndex person : problem().people())
            found.push_back(static_cast<int>(std::ranges::count(row(suggested(), person), code)));
        return found;
    }

    PeriodProblem period;
    SearchResult result;
};

}  // namespace rosterfront
