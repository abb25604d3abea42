#include "advice/promise.h"

#include <mutex>

#include "search/parallel.h"
#include "search/rows/price_cells.h"
#include "search/rows/row_planner.h"
#include "search/unsupported_rule.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// A rule for everyone is judged by so many of them.
constexpr std::size_t peopleSampled = 4;
constexpr double unknownPromise = 1;
/// Of a person who had no valid row before.
constexpr double promiseOfValidity = 1e9;

/// At the situation's prices. The problem's needs come in the same order, until a new person adds some.
double cheapestRow(const Situation& situation, const Problem& problem, PersonIndex person,
                   RowPlanner& planner) {
    const PlannedPerson& details = problem.person(person);
    const std::optional<RowSpace> space = RowSpace::build(problem.calendarOf(person), details, details.rules,
                                                          Leniency::Strict, planner.deadline());
    if (!space || !space->mayHaveRows()) return promiseOfValidity;
    RowPrices prices;
    priceCells(problem, person, *space, problem.days(), prices,
               [&](int need, double amount) { return -situation.worthOf(need) * amount; });
    std::vector<Shift> row(problem.days().size());
    std::vector<float> tolls(space->counters().size());
    const RowPlan plan = planner.planThoroughly(*space, prices, 64, row, tolls, false);
    return plan.found ? double{plan.cost} : promiseOfValidity;
}

/// Remembers what people's rows cost as things are.
class Promises {
public:
    explicit Promises(const Situation& situation) : situation_(situation) {}

    double of(const Remedy& remedy, RowPlanner& planner) {
        if (remedy.promise) return *remedy.promise;
        const std::optional<Workplace> workplace = remedied(situation_, remedy);
        if (!workplace) return 0;
        const PeriodProblem period =
            periodProblem(*workplace, situation_.position, Purpose::Planning, situation_.history);
        const auto costAfter = [&](PersonId person) {
            return cheapestRow(situation_, period.problem->toSearch(),
                               period.indexOf(person).value_or(PersonIndex{0}), planner);
        };
        if (remedy.people.empty()) return -costAfter(period.people.back());

        const std::size_t sampled = std::min(peopleSampled, remedy.people.size());
        double gain = 0;
        for (std::size_t place = 0; place < sampled; ++place) {
            const PersonId person = remedy.people[place * remedy.people.size() / sampled];
            gain += costBefore(person, planner) - costAfter(person);
        }
        return gain * static_cast<double>(remedy.people.size()) / static_cast<double>(sampled);
    }

private:
    /// Two threads may plan the same row at once, and come to the same cost.
    double costBefore(PersonId person, RowPlanner& planner) {
        if (const std::scoped_lock lock(mutex_); before_.contains(person)) return before_.at(person);
        const double cost = cheapestRow(situation_, situation_.searched(),
                                        situation_.period.indexOf(person).value_or(PersonIndex{0}), planner);
        const std::scoped_lock lock(mutex_);
        return before_.try_emplace(person, cost).first->second;
    }

    const Situation& situation_;
    std::mutex mutex_;
    std::map<PersonId, double> before_;
};

}  // namespace

std::optional<Workplace> remedied(const Situation& situation, const Remedy& remedy) {
    Workplace workplace = situation.workplace;
    remedy.apply(workplace);
    if (workplace == situation.workplace || !validate(workplace).empty()) return {};
    return workplace;
}

std::vector<double> promisesOf(const Situation& situation, const std::vector<Remedy>& remedies, int threads,
                               const Deadline& deadline) {
    Promises promises(situation);
    std::vector<double> found(remedies.size(), unknownPromise);
    std::vector<RowPlanner> planners(threads, RowPlanner(deadline));
    inParallel(static_cast<int>(remedies.size()), threads, [&](int index, int worker) {
        try {
            if (deadline.passed() && !remedies[index].promise) return;
            const double promise = promises.of(remedies[index], planners[worker]);
            if (!deadline.passed() || remedies[index].promise) found[index] = promise;
        } catch (const UnsupportedRule&) {
            found[index] = 0;
        }
    });
    return found;
}

}  // namespace rosterfront
