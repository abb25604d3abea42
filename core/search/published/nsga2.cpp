// NSGA-II: Deb, Pratap, Agarwal and Meyarivan, 2002.
#include "search/published/nsga2.h"

#include "search/published/dominance.h"
#include "search/published/selection.h"

namespace rosterfront {
namespace {

void addCrowding(std::span<nsga2::Standing> front, const std::vector<Objectives>& points) {
    for (std::size_t axis = 0; axis < Objectives{}.size(); ++axis) {
        const auto value = [&](const nsga2::Standing& member) { return points[member.index][axis]; };
        std::ranges::stable_sort(front, {}, value);
        const double range = value(front.back()) - value(front.front());
        if (range == 0) continue;
        front.front().crowding = front.back().crowding = std::numeric_limits<double>::infinity();
        for (std::size_t at = 1; at + 1 < front.size(); ++at)
            front[at].crowding += (value(front[at + 1]) - value(front[at - 1])) / range;
    }
}

class Nsga2 final : public Selection {
public:
    explicit Nsga2(const Population& population)
        : standings_(nsga2::survivors(population.points(), population.size())) {}

    void advance(Population& population, double /*limitUsed*/, Random& random) override {
        const int size = population.size();
        const auto tournament = [&] {
            const nsga2::Standing& one = standings_[random.below(size)];
            const nsga2::Standing& other = standings_[random.below(size)];
            return (other.beats(one) ? other : one).index;
        };
        while (population.size() < 2 * size) population.breed({tournament(), tournament()}, random);

        standings_ = nsga2::survivors(population.points(), size);
        std::vector<int> kept;
        for (nsga2::Standing& standing : standings_)
            kept.push_back(std::exchange(standing.index, static_cast<int>(kept.size())));
        population.keep(kept);
    }

private:
    std::vector<nsga2::Standing> standings_;
};

}  // namespace

std::vector<nsga2::Standing> nsga2::survivors(const std::vector<Objectives>& points, int count) {
    std::vector<Standing> standings;
    const std::vector<std::vector<int>> fronts = nondominatedFronts(points);
    for (int rank = 0; std::ssize(standings) < count; ++rank) {
        for (int index : fronts[rank]) standings.push_back({index, rank});
        addCrowding(std::span(standings).last(fronts[rank].size()), points);
    }
    std::ranges::stable_sort(standings, &Standing::beats);
    standings.resize(count);
    return standings;
}

std::unique_ptr<Selection> nsga2Selection(const Population& population) {
    return std::make_unique<Nsga2>(population);
}

}  // namespace rosterfront
