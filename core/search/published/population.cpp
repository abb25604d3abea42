#include "search/published/population.h"

#include "search/archive.h"

namespace rosterfront {

Population::Population(Breeder breeder, int size, Random random, Deadline deadline)
    : breeder_(std::move(breeder)), deadline_(std::move(deadline)) {
    while (this->size() < size)
        add(!individuals_.empty() && deadline_.passed()
                ? individuals_.back()
                : breeder_.scored(randomRoster(breeder_.problem(), random)));
}

void Population::add(IndividualPtr individual) {
    points_.push_back(objectivesOf(individual->measures));
    individuals_.push_back(std::move(individual));
}

Front Population::front() const {
    Archive archive(breeder_.problem().goals());
    for (const IndividualPtr& individual : individuals_)
        archive.offer({{individual, &individual->roster}, individual->measures});
    return archive.front();
}

void Population::breed(Parents parents, Random& random) {
    const IndividualPtr& first = individuals_[parents[0]];
    add(deadline_.passed() ? first : breeder_.child(first, *individuals_[parents[1]], random));
}

void Population::breedAtRandom(int count, Random& random) {
    for (const int members = size(); size() < members + count;)
        breed({random.below(members), random.below(members)}, random);
}

void Population::settleLast(std::optional<int> replaced) {
    if (replaced) {
        individuals_[*replaced] = individuals_.back();
        points_[*replaced] = points_.back();
    }
    individuals_.pop_back();
    points_.pop_back();
}

void Population::keep(const std::vector<int>& survivors) {
    const std::vector<IndividualPtr> all = std::exchange(individuals_, {});
    points_.clear();
    for (int survivor : survivors) add(all[survivor]);
}

}  // namespace rosterfront
