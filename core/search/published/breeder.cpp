#include "search/published/breeder.h"

#include <algorithm>

#include "rules/assess.h"
#include "rules/forms/cell_rule.h"
#include "rules/most_in_a_row.h"
#include "search/rows/cell_choices.h"
#include "search/search.h"

namespace rosterfront {
namespace {

int mostDaysInARowOf(const Calendar& calendar, const Person& person) {
    int most = calendar.knownDays().size();
    for (const RulePtr& rule : person.rules) {
        if (!rule->isHard() || dynamic_cast<const CellRule*>(rule.get())) continue;
        const auto* inARow = dynamic_cast<const MostInARow*>(rule.get());
        if (!inARow || inARow->countsNightsOnly())
            throw UnsupportedRule(translate("search",
                                            "The published algorithms cannot keep the hard rule “%1” of %2. "
                                            "Use tuned, or make the rule soft.")
                                      .with(std::string(rule->name()), person.label));
        most = std::min(most, inARow->most());
    }
    return most;
}

}  // namespace

Breeder::Breeder(const Problem& problem, Rates rates, const Deadline& deadline)
    : problem_(problem),
      rates_(rates),
      repairs_([&] {
          std::vector<RowRepair> repairs;
          for (PersonIndex index : problem.people()) {
              const Person& person = problem.person(index);
              repairs.push_back(
                  {mostDaysInARowOf(problem.calendar(), person),
                   strainOfChoices(problem.calendar(), person, person.rules, Leniency::Strict)});
          }
          return repairs;
      }()),
      spaces_(problem, 1, deadline, Random(0)) {}

void Breeder::repair(Roster& roster) const {
    const Calendar& calendar = problem_.calendar();
    for (PersonIndex person : problem_.people()) {
        const RowRepair& rules = repairs_[person];
        const auto allows = [&](Day day, Shift shift) {
            return rules.strain[day * calendar.choices().size() + shift] != barredChoice;
        };
        for (Day day : calendar.days()) {
            if (allows(day, roster.at(person, day))) continue;
            roster.set(person, day, allows(day, dayOff) ? dayOff : spaces_.firstRoster().at(person, day));
        }
        const Row row = problem_.row(roster, person);
        int run = 0;
        for (Day day : calendar.knownDays()) {
            run = row.works(day) ? run + 1 : 0;
            if (run <= rules.mostInARow) continue;
            const DayRange window = DayRange::inclusive(day - rules.mostInARow, day).within(calendar.days());
            for (Day free = window.last(); free >= window.first; --free) {
                if (!allows(free, dayOff)) continue;
                roster.set(person, free, dayOff);
                run = day - free;
                break;
            }
        }
    }
}

Candidate Breeder::scored(Roster roster) const {
    repair(roster);
    std::vector<RowScore> scores;
    scores.reserve(problem_.people().size());
    for (PersonIndex person : problem_.people()) {
        std::optional<RowScore> score =
            spaces_.complete() ? spaces_.score(person, roster.row(person)) : std::nullopt;
        if (!score) {
            // Past repair: the person's rules collide. They get the row that breaks the least.
            std::ranges::copy(spaces_.firstRoster().row(person), roster.row(person).begin());
            score = assessRow(problem_, roster, person).score;
        }
        scores.push_back(*score);
    }
    const Measures measures = measure(problem_, Cover(problem_, roster), scores);
    return {std::make_shared<const Roster>(std::move(roster)), measures};
}

Candidate Breeder::randomIndividual(Random& random) const {
    return scored(randomRoster(problem_, random));
}

Candidate Breeder::child(const Roster& first, const Roster& second, Random& random) const {
    const int largestGene = problem_.calendar().shifts().size();
    Roster child = random.chance(rates_.crossover) ? crossed(first, second, largestGene, random) : first;
    mutate(child, largestGene, rates_.mutation, random);
    return scored(std::move(child));
}

}  // namespace rosterfront
