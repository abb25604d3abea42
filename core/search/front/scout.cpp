#include "search/front/scout.h"

#include <cmath>
#include <map>

#include "search/moves/working_roster.h"

namespace rosterfront {
namespace {

/// By the cost of gaps. The knee comes first, since a large workplace has time for little more.
constexpr std::array<std::array<Weighting, 4>, 2> firstWeightings{
    {{{{45, 300}, {200, 800, Seek::More}, {25, 200}, {3, 100}}},
     {{{8, 60}, {35, 15}, {50, 70, Seek::Fewer, Seek::Fewer}, {3, 5}}}}};

Weighting randomWeighting(Scout::Gaps gaps, Random& random) {
    const auto between = [&](double least, double most) {
        return least * std::pow(most / least, random.fraction());
    };
    const bool covers = gaps == Scout::Gaps::Dear;
    Weighting weighting{.unevenness = covers ? between(2, 400) : between(1, 80)};
    weighting.gap = covers ? between(60, 250) : between(2, 30);
    weighting.gap += weighting.unevenness * (covers ? 3 : between(0.2, 2));
    // Another total costs broken weekends or gaps, which only a strong wish for fairness pays for.
    if (weighting.unevenness < 20 || random.chance(0.5)) return weighting;
    weighting.weekends = covers == random.chance(0.8) ? Seek::More : Seek::Fewer;
    if (random.chance(0.5)) weighting.nights = weighting.weekends;
    return weighting;
}

}  // namespace

Scout::Trip::Trip(const RowSpaces& usual, const Roster& start, const Weighting& weighting, Random random)
    : problem(weightedProblem(usual, start, weighting)),
      spaces(problem, usual),
      best(WorkingRoster(spaces, start).snapshot()),
      lane(spaces, WeightScale(problem), start, {}, random) {}

Scout::Scout(const RowSpaces& spaces, Gaps gaps, Random random)
    : spaces_(spaces), gaps_(gaps), random_(random) {}

bool Scout::suits(const RowSpaces& spaces, const Archive& archive) {
    constexpr Work longestSweep = 60 * workPerMillisecond;
    return archive.putsCoverFirst() && spaces.problem().goals().fairness == FairnessKind::People &&
           spaces.sweepWork() <= longestSweep && !spaces.anyoneCollides();
}

const Candidate& Scout::bestFor(const Weighting& weighting, const Archive& archive) const {
    return *std::ranges::min_element(archive.members(), {}, [&](const Candidate& member) {
        return weighting.costOf(spaces_.problem(), member.measures);
    });
}

/// Of a few at random, the one whose best roster so far is that of the fewest earlier trips.
Weighting Scout::nextWeighting(const Archive& archive) {
    const auto& first = firstWeightings[static_cast<std::size_t>(gaps_)];
    if (tried_.size() < first.size()) return first[tried_.size()];
    const auto placeOf = [&](const Weighting& weighting) {
        return std::tuple{&bestFor(weighting, archive), weighting.weekends, weighting.nights};
    };
    std::map<decltype(placeOf({})), int> trips;
    for (const Weighting& weighting : tried_) ++trips[placeOf(weighting)];
    std::array<Weighting, 6> drawn;
    std::ranges::generate(drawn, [&] { return randomWeighting(gaps_, random_); });
    return std::ranges::min(drawn, {}, [&](const Weighting& weighting) { return trips[placeOf(weighting)]; });
}

/// Enough for an annealing, a dive and some parts.
Work Scout::tripWork() const {
    return 600 * spaces_.sweepWork();
}

void Scout::travel(Trip& trip, Work work, RowPlanner& planner, std::vector<Candidate>& found) const {
    const Work before = planner.work();
    const double used =
        std::min(1.0, static_cast<double>(trip.spent + work) / static_cast<double>(tripWork()));
    for (const Candidate& better : trip.lane.advance(work, trip.best, used, planner)) {
        trip.best = better;
        found.push_back(WorkingRoster(spaces_, *better.roster).snapshot());
    }
    trip.spent += planner.work() - before;
}

std::vector<Candidate> Scout::advance(Work work, const Archive& archive, RowPlanner& planner) {
    std::vector<Candidate> found;
    for (credit_ += work; credit_ > 0 && !planner.deadline().passed();) {
        if (!trip_) {
            const Weighting weighting = tried_.emplace_back(nextWeighting(archive));
            trip_ = std::make_unique<Trip>(spaces_, *bestFor(weighting, archive).roster, weighting,
                                           random_.fork());
        }
        const Work before = planner.work();
        travel(*trip_, std::min(credit_, 4 * spaces_.sweepWork()), planner, found);
        credit_ -= planner.work() - before;
        const Lane& lane = trip_->lane;
        if (lane.divesInVain() >= (lane.seesNoRoom() ? 1 : 3) || trip_->spent > tripWork() * 9 / 8)
            trip_.reset();
    }
    return found;
}

}  // namespace rosterfront
