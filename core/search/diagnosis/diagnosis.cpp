#include "search/diagnosis/diagnosis.h"

#include <algorithm>
#include <map>
#include <variant>

#include "search/diagnosis/capacity.h"
#include "search/rows/row_spaces.h"

namespace rosterfront {
namespace {

enum class FixedDays { Before, After };
using Fact = std::variant<RulePtr, FixedDays>;
using Facts = std::vector<Fact>;

/// Narrows one person's hard rules down to a few that collide.
class CollisionFinder {
public:
    CollisionFinder(const Problem& problem, PersonIndex person, RowPlanner& planner)
        : problem_(problem), person_(person), planner_(planner) {}

    Collision smallest() {
        Facts all;
        for (const RulePtr& rule : problem_.person(person_).rules)
            if (rule->isHard()) all.emplace_back(rule);
        if (problem_.calendar().knownDays().first < 0) all.emplace_back(FixedDays::Before);
        if (problem_.calendar().knownDays().limit > problem_.days().limit) all.emplace_back(FixedDays::After);

        Facts best = irreducible({}, all, false);
        // A smaller collision lacks some fact of this one, so look among the rest without each in turn.
        for (std::size_t index = 0; index < best.size() && best.size() > 1 && trials_ < mostTrials; ++index) {
            Facts others = all;
            std::erase(others, best[index]);
            if (!collide(others)) continue;
            if (Facts other = irreducible({}, others, false); other.size() < best.size()) {
                best = std::move(other);
                index = static_cast<std::size_t>(-1);
            }
        }
        return {person_, rulesAmong(best), has(best, FixedDays::Before), has(best, FixedDays::After)};
    }

private:
    static constexpr int mostTrials = 300;

    static bool has(const Facts& facts, FixedDays side) { return std::ranges::count(facts, Fact{side}) > 0; }

    static std::vector<RulePtr> rulesAmong(const Facts& facts) {
        std::vector<RulePtr> rules;
        for (const Fact& fact : facts)
            if (const auto* rule = std::get_if<RulePtr>(&fact)) rules.push_back(*rule);
        return rules;
    }

    static Facts joined(Facts facts, const Facts& more) {
        facts.insert(facts.end(), more.begin(), more.end());
        return facts;
    }

    /// Junker's QuickXplain: the part of `candidates` that is needed to collide with `given`.
    Facts irreducible(const Facts& given, const Facts& candidates, bool givenHasGrown) {
        if (givenHasGrown && collide(given)) return {};
        if (candidates.size() <= 1) return candidates;
        const Facts front(candidates.begin(), candidates.begin() + std::ssize(candidates) / 2);
        const Facts back(candidates.begin() + std::ssize(candidates) / 2, candidates.end());
        const Facts ofBack = irreducible(joined(given, front), back, true);
        return joined(irreducible(joined(given, ofBack), front, !ofBack.empty()), ofBack);
    }

    bool collide(const Facts& facts) {
        ++trials_;
        PlannedPerson person = problem_.person(person_);
        const bool before = has(facts, FixedDays::Before);
        const bool after = has(facts, FixedDays::After);
        if (!before) person.before.clear();
        if (!after) person.after.clear();
        const Calendar calendar = problem_.calendarOf(person_).knowing(before, after);
        const std::optional<RowSpace> space =
            RowSpace::build(calendar, person, rulesAmong(facts), Leniency::Strict, planner_.deadline());
        return !space || !findRow(problem_, *space, planner_, Random(1));
    }

    const Problem& problem_;
    PersonIndex person_;
    RowPlanner& planner_;
    int trials_ = 0;
};

}  // namespace

Diagnosis diagnose(const Problem& problem, const std::stop_token& stop) {
    std::map<PersonIndex, std::vector<PersonIndex>> groups;
    const std::vector<PersonIndex> alike = firstAlike(problem);
    for (PersonIndex person : problem.people()) groups[alike[person]].push_back(person);

    Diagnosis diagnosis;
    Capacity capacity(problem);
    RowPlanner planner(Deadline({}, stop));
    for (const auto& [first, people] : groups) {
        const PlannedPerson& person = problem.person(first);
        std::vector<RulePtr> hardRules = person.rules;
        std::erase_if(hardRules, [](const RulePtr& rule) { return !rule->isHard(); });
        std::optional<RowSpace> space = RowSpace::build(problem.calendarOf(first), person, hardRules,
                                                        Leniency::Strict, planner.deadline());
        if (space && !findRow(problem, *space, planner, Random(1))) {
            Collision collision = CollisionFinder(problem, first, planner).smallest();
            if (stop.stop_requested()) return diagnosis;
            for (PersonIndex each : people) diagnosis.collisions.emplace_back(collision).person = each;
            space = RowSpace::build(problem.calendarOf(first), person, hardRules, Leniency::Lenient,
                                    planner.deadline());
        }
        if (!space) return diagnosis;
        for (PersonIndex each : people) capacity.add(each, space->graph());
    }
    diagnosis.shortfalls = capacity.shortfalls();
    return diagnosis;
}

}  // namespace rosterfront
