#pragma once

#include "search/deadline.h"
#include "search/published/breeder.h"

namespace rosterfront {

/// Two positions in a population.
using Parents = std::array<int, 2>;

/// The individuals of a published algorithm, which sees only their points.
class Population {
public:
    /// Draws the first individuals from `random`, so that a seed gives every algorithm the same ones.
    Population(Breeder breeder, int size, Random random, Deadline deadline);

    int size() const { return static_cast<int>(points_.size()); }
    const std::vector<Objectives>& points() const { return points_; }
    /// Its non-dominated members.
    Front front() const;

    /// Adds a child at the end. Once the deadline has passed, that is a copy of the first parent.
    void breed(Parents parents, Random& random);
    /// Adds `count` children, each of two members drawn at random.
    void breedAtRandom(int count, Random& random);
    /// Takes the last individual off, and puts it in place of another if one is given.
    void settleLast(std::optional<int> replaced);
    /// Only these stay, in this order.
    void keep(const std::vector<int>& survivors);

private:
    void add(IndividualPtr individual);

    Breeder breeder_;
    Deadline deadline_;
    std::vector<IndividualPtr> individuals_;
    std::vector<Objectives> points_;
};

}  // namespace rosterfront
