#include "search/rows/shared_graphs.h"

#include <algorithm>
#include <map>

#include "rules/forms/sequence_rule.h"
#include "search/parallel.h"
#include "search/rows/cell_choices.h"

namespace rosterfront {
namespace {

struct Sharer {
    PersonIndex person;
    /// By day and choice, and by weekday and choice: whether they may work it.
    std::vector<bool> cells;
    std::vector<bool> week;
};
using Sharers = std::vector<const Sharer*>;

Sharer sharerOf(const Problem& problem, PersonIndex person) {
    const PlannedPerson& details = problem.person(person);
    Sharer sharer{
        person, {}, std::vector<bool>(7 * static_cast<std::size_t>(problem.calendar().choices().size()))};
    for (int strain : strainOfChoices(problem.calendar(), details, details.rules, Leniency::Strict)) {
        if (strain != barredChoice) sharer.week[sharer.cells.size() % sharer.week.size()] = true;
        sharer.cells.push_back(strain != barredChoice);
    }
    return sharer;
}

std::vector<bool> unionOf(const Sharers& sharers, std::vector<bool> Sharer::*part) {
    std::vector<bool> all((sharers.front()->*part).size());
    for (const Sharer* sharer : sharers)
        for (std::size_t index = 0; index < all.size(); ++index)
            all[index] = all[index] || (sharer->*part)[index];
    return all;
}

/// Whoever works far fewer shifts than the others is planned faster in a smaller graph. In a very large team,
/// memory matters more.
void splitByShifts(const Sharers& sharers, std::vector<Sharers>& groups) {
    const double leastShare = sharers.size() > 400 ? 0.3 : 0.75;
    const auto count = [](const std::vector<bool>& week) {
        return static_cast<double>(std::count(week.begin(), week.end(), true));
    };
    const std::vector<bool> all = unionOf(sharers, &Sharer::week);
    std::map<std::vector<bool>, Sharers> byWeek;
    for (const Sharer* sharer : sharers)
        byWeek[count(sharer->week) >= leastShare * count(all) ? all : sharer->week].push_back(sharer);
    for (auto& [week, group] : byWeek)
        if (group.size() > 1) groups.push_back(std::move(group));
}

std::vector<Sharers> groupsOf(const Problem& problem, const std::vector<Sharer>& sharers) {
    // Numbered as they come, since the order of addresses differs from run to run.
    std::map<std::pair<std::vector<const Rule*>, std::vector<Shift>>, std::size_t> numbers;
    std::vector<Sharers> byRules;
    for (const Sharer& sharer : sharers) {
        const PlannedPerson& details = problem.person(sharer.person);
        std::vector<const Rule*> rules;
        for (const RulePtr& rule : details.rules)
            if (dynamic_cast<const SequenceRule*>(rule.get())) rules.push_back(rule.get());
        const std::size_t number = numbers.try_emplace({rules, details.after}, numbers.size()).first->second;
        byRules.resize(numbers.size());
        byRules[number].push_back(&sharer);
    }
    std::vector<Sharers> groups;
    for (const Sharers& alike : byRules) splitByShifts(alike, groups);
    return groups;
}

std::optional<RowGraph> graphOf(const Problem& problem, const Sharers& group, const Deadline& deadline) {
    std::vector<const PlannedPerson*> people;
    for (const Sharer* sharer : group) people.push_back(&problem.person(sharer->person));
    std::vector<int> strain;
    for (bool open : unionOf(group, &Sharer::cells)) strain.push_back(open ? 0 : barredChoice);
    try {
        return RowGraph::build(problem.calendar(), people, people.front()->rules, strain, Leniency::Strict,
                               deadline);
    } catch (const UnsupportedRule&) {
        return std::nullopt;  // each one's own graph may still fit
    }
}

}  // namespace

std::vector<GraphShare> shareGraphs(const Problem& problem, std::span<const PersonIndex> people, int threads,
                                    const Deadline& deadline) {
    std::vector<GraphShare> shares(problem.people().size());
    std::vector<Sharer> sharers(people.size());
    inParallel(static_cast<int>(people.size()), threads, [&](int index, int /*worker*/) {
        if (!deadline.passed()) sharers[index] = sharerOf(problem, people[index]);
    });
    if (deadline.passed()) return shares;
    const std::vector<Sharers> groups = groupsOf(problem, sharers);
    inParallel(static_cast<int>(groups.size()), threads, [&](int index, int /*worker*/) {
        std::optional<RowGraph> graph = graphOf(problem, groups[index], deadline);
        if (!graph) return;
        const auto shared = std::make_shared<const RowGraph>(std::move(*graph));
        int member = 0;
        for (const Sharer* sharer : groups[index]) shares[sharer->person] = {shared, member++};
    });
    return shares;
}

}  // namespace rosterfront
