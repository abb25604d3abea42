#include "search/published/breeder.h"

#include <cstring>
#include <set>

#include "rules/forms/tally_rule.h"
#include "search/search.h"

namespace rosterfront {

void requireRepairableRules(const Problem& problem) {
    std::set<std::string_view> names;
    for (PersonIndex person : problem.people())
        for (const RulePtr& rule : problem.person(person).rules)
            if (rule->isHard() && dynamic_cast<const TallyRule*>(rule.get())) names.insert(rule->name());
    for (const Need& need : problem.needs())
        if (need.team && need.role == Need::Role::Must) names.insert(need.team->rule->name());
    std::string list;
    for (std::string_view name : names) (list += list.empty() ? "" : ", ") += name;
    if (!names.empty())
        throw UnsupportedRule(
            translate("search", "The published algorithms cannot keep these hard rules: %1.").with(list));
}

Breeder::Breeder(RowSpaces spaces, Rates rates)
    : spaces_(std::move(spaces)),
      rates_(rates),
      variation_(problem().calendar().shifts().size()),
      repairs_(problem().people().size()) {
    for (PersonIndex person : problem().people())
        if (spaces_.firstLike(person) == person) repairs_[person].emplace(spaces_.of(person));
}

RowScore Breeder::repair(PersonIndex person, std::span<Shift> row) const {
    const RowScore quickScore = (*repairs_[spaces_.firstLike(person)])(row);
    const RowSpace& space = spaces_.of(person);
    if (space.counters().empty() && space.leniency() == Leniency::Strict) return quickScore;
    if (const std::optional<RowScore> score = spaces_.score(person, row)) return *score;
    // Past repair: the person's rules collide. They get the row that breaks the least.
    std::ranges::copy(spaces_.firstRoster().row(person), row.begin());
    return spaces_.score(person, row).value();
}

IndividualPtr Breeder::scored(Roster roster) const {
    std::vector<RowScore> rows;
    for (PersonIndex person : roster.people()) rows.push_back(repair(person, roster.row(person)));
    Cover cover(problem(), roster);
    const Measures measures = measure(problem(), cover, rows);
    return std::make_shared<const Individual>(
        Individual{std::move(roster), std::move(rows), std::move(cover), measures});
}

IndividualPtr Breeder::child(const IndividualPtr& first, const Individual& second, Random& random) const {
    const Roster& before = first->roster;
    Roster roster =
        random.chance(rates_.crossover) ? variation_.crossed(before, second.roster, random) : before;
    variation_.mutate(roster, rates_.mutation, random);
    if (roster == before) return first;

    auto child = std::make_shared<Individual>(Individual{std::move(roster), first->rows, first->cover});
    for (PersonIndex person : before.people()) {
        const std::span<Shift> row = child->roster.row(person);
        const std::span<const Shift> old = before.row(person);
        if (std::memcmp(row.data(), old.data(), row.size_bytes()) == 0) continue;
        child->rows[person] = repair(person, row);
        for (int block = 0; block < std::ssize(row); block += 64) {
            // Listed without branching, since no processor can foresee which cells differ.
            std::array<int, 65> changed;
            int count = 0;
            for (int day = block; day < std::min(block + 64, before.days().size()); ++day) {
                changed[count] = day;
                count += row[day] != old[day];
            }
            for (int day : std::span(changed).first(count)) {
                child->cover.remove(person, Day{day}, old[day]);
                child->cover.add(person, Day{day}, row[day]);
            }
        }
    }
    child->measures = measure(problem(), child->cover, child->rows);
    return child;
}

}  // namespace rosterfront
