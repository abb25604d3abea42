#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/problem.h"
#include "search/random.h"
#include "search/rows/row_planner.h"

namespace rosterfront {

/// For each person, the first one with the same rules and fixed days, who has the same rows to choose from.
std::vector<PersonIndex> firstAlike(const Problem& problem);

/// Any row of the space, leaning towards the shifts in demand. In a lenient space, one under the least
/// strain.
std::optional<std::vector<Shift>> findRow(const Problem& problem, const RowSpace& space, RowPlanner& planner,
                                          Random random);

/// In a graph of their own, every arc is the person's to take.
enum class Graphs { Own, Shared };

/// Everyone's rows to choose from. The problem must outlive it.
class RowSpaces {
public:
    RowSpaces(const Problem& problem, int threads, const Deadline& deadline, Random random,
              Graphs graphs = Graphs::Own);

    /// For a problem whose people differ from those of `like` only in further soft limits on totals. It
    /// shares the graphs, and takes a fraction of the time. `like` must be complete, and outlive it.
    RowSpaces(const Problem& problem, const RowSpaces& like);

    const Problem& problem() const { return problem_; }
    /// False if the deadline passed first. Then only `firstRoster` may be used.
    bool complete() const { return complete_; }
    bool anyoneCollides() const;
    /// A row for everyone, each planned without regard to the others.
    const Roster& firstRoster() const { return firstRoster_; }

    /// Lenient for a person whose hard rules collide.
    const RowSpace& of(PersonIndex person) const { return *prepared_[alike_[person]].space; }
    PersonIndex firstLike(PersonIndex person) const { return alike_[person]; }
    /// Nothing if the row breaks more hard rules than the person has to.
    std::optional<RowScore> score(PersonIndex person, std::span<const Shift> row) const;

    /// Each row that `score` refuses gives way to the first roster's.
    Roster withValidRows(Roster roster) const;

    /// Room for everyone's tolls, and one person's part of it.
    std::vector<float> noTolls() const { return std::vector<float>(firstToll_.back()); }
    std::span<float> tollsOf(PersonIndex person, std::vector<float>& all) const {
        return {all.data() + firstToll_[person], all.data() + firstToll_[person + 1]};
    }
    /// About what it takes to plan every row once.
    Work sweepWork() const { return sweepWork_; }

private:
    struct Prepared {
        std::unique_ptr<const RowSpace> space;
        int leastStrain = 0;
        /// The person's rules that had to yield.
        std::vector<RulePtr> leftOut{};
    };

    void prepare(PersonIndex person, const GraphShare& share, RowPlanner& planner, Random random);

    const Problem& problem_;
    std::vector<PersonIndex> alike_;
    std::vector<Prepared> prepared_;
    std::vector<int> firstToll_{0};
    Roster firstRoster_;
    Work sweepWork_ = 0;
    bool complete_ = true;
};

}  // namespace rosterfront
