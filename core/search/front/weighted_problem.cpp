#include "search/front/weighted_problem.h"

#include <cmath>
#include <functional>

#include "rules/fair_share.h"
#include "search/grain.h"

namespace rosterfront {
namespace {

/// One person's part of the fairness between people, in a form that the row planner follows exactly.
class EvenLoad final : public TallyRule {
public:
    explicit EvenLoad(std::vector<Limit> limits) : TallyRule(Terms::soft(1)), limits_(std::move(limits)) {}

    std::string_view name() const override { return "even-load"; }
    // No roster is ever judged by it in front of a person.
    Text describe(const Calendar& /*calendar*/) const override { return {}; }
    std::vector<Limit> limits(const Calendar& /*calendar*/, const PlannedPerson& /*person*/) const override {
        return limits_;
    }

private:
    Text explain(const Row& /*row*/, const Limit& /*limit*/, int /*total*/) const override { return {}; }

    std::vector<Limit> limits_;
};

Load totalExcessIn(const RowSpaces& spaces, const Roster& roster) {
    Load total;
    for (PersonIndex person : roster.people()) {
        const PlannedPerson& details = spaces.problem().person(person);
        const Load load = spaces.score(person, roster.row(person)).value_or(RowScore{}).load;
        for (Burden burden : allBurdens)
            total[burden] += details.takesShare ? load[burden] - details.expected[burden] : 0;
    }
    return total;
}

/// The next total excess that way whose shares lie nearer to whole numbers than those beside it do. The
/// present one, unless that is better.
double totalSought(const Problem& problem, Burden burden, double present, Seek seek) {
    if (seek == Seek::Same) return present;
    const auto leftOver = [&](double total) {
        double squares = 0;
        for (PersonIndex person : problem.people()) {
            const PlannedPerson& details = problem.person(person);
            const double share = details.expected[burden] + details.share[burden] * total;
            if (details.takesShare) squares += std::pow(share - std::max(0.0, std::round(share)), 2);
        }
        return squares;
    };
    const auto step = static_cast<int>(seek);
    const double furthest = 0.6 * problem.people().size();
    double total = present;
    const auto goOnWhile = [&](auto compare) {
        while (std::abs(total - present) < furthest && compare(leftOver(total + step), leftOver(total)))
            total += step;
    };
    goOnWhile(std::greater_equal{});
    goOnWhile(std::less{});
    return leftOver(total) < leftOver(present) ? total : present;
}

}  // namespace

double Weighting::costOf(const Problem& problem, const Measures& measures) const {
    const Grain grain = grainOf(problem);
    return (1 - measures.satisfaction) * static_cast<double>(problem.softCheckWeight()) +
           unevenness * measures.fairness * measures.fairness / grain.peopleVariance -
           gap * measures.coverage / grain.coverage;
}

Problem weightedProblem(const RowSpaces& spaces, const Roster& around, const Weighting& weighting) {
    const Problem& problem = spaces.problem();
    const Calendar& calendar = problem.calendar();
    ProblemSpec spec{.calendar = calendar, .people = {}, .needs = problem.needs(), .goals = problem.goals()};
    Load total = totalExcessIn(spaces, around);
    total.weekends = totalSought(problem, Burden::Weekends, total.weekends, weighting.weekends);
    total.nights = totalSought(problem, Burden::Nights, total.nights, weighting.nights);
    for (PersonIndex person : problem.people()) {
        PlannedPerson& details = spec.people.emplace_back(problem.person(person));
        if (!details.takesShare) continue;
        std::vector<Limit> limits;
        for (Burden burden : allBurdens) {
            // The same tally as that rule's, so that the two share a counter.
            Limit& limit =
                limits.emplace_back(Limit{FairShare({}, burden, 0).limits(calendar, details).front().tally});
            limit.pull = {details.expected[burden] + details.share[burden] * total[burden],
                          weighting.unevenness / std::pow(shiftsWorth(calendar, burden), 2)};
            limit.least = limit.most = std::max(0, static_cast<int>(limit.pull->centre));
        }
        details.rules.push_back(std::make_shared<const EvenLoad>(std::move(limits)));
    }

    const auto isDemand = [](const Need& need) { return need.role == Need::Role::Demand && need.demand > 0; };
    const auto slots = static_cast<double>(std::ranges::count_if(spec.needs, isDemand));
    const double forCoverage = weighting.gap / grainOf(problem).coverage;
    for (Need& need : spec.needs) {
        if (need.skill) spec.skills.resize(std::max<std::size_t>(spec.skills.size(), *need.skill + 1));
        if (!isDemand(need)) continue;
        need.missingWeight = forCoverage / slots / need.demand;
        need.shortages.clear();
    }
    return Problem(std::move(spec));
}

}  // namespace rosterfront
