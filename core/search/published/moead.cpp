#include "search/engine.h"
#include "search/published/breeder.h"
#include "search/published/moead_selection.h"
#include "search/weights.h"

namespace rosterfront {
namespace {

/// MOEA/D as Hong, Chen, Cao and Fan publish it. docs/search.md lists the choices that their paper leaves
/// open.
class Moead final : public Engine {
public:
    Moead(const Problem& problem, const SearchOptions& options, const Deadline& deadline)
        : problem_(problem),
          deadline_(deadline),
          random_(options.seed),
          breeder_(problem, Rates{}, deadline),
          weights_(uniformWeights(divisionsFor(options.population))),
          neighbours_(neighbourhoods(weights_, neighbourhoodSize)) {
        while (population_.size() < weights_.size())
            population_.push_back(!population_.empty() && deadline.passed()
                                      ? population_.back()
                                      : breeder_.randomIndividual(random_));
        ideal_ = objectivesOf(population_.front().measures);
        for (const Candidate& individual : population_) updateIdeal(objectivesOf(individual.measures));
    }

    void advance(double /*limitUsed*/) override {
        for (int index = 0; index < std::ssize(population_) && !deadline_.passed(); ++index) {
            const std::vector<int>& near = neighbours_[index];
            const std::array parents{index, near[random_.between(1, static_cast<int>(near.size()) - 1)]};
            Candidate child =
                breeder_.child(*population_[parents[0]].roster, *population_[parents[1]].roster, random_);
            const Objectives point = objectivesOf(child.measures);
            updateIdeal(point);
            if (const auto loser =
                    parentToReplace(point, {parentAt(parents[0]), parentAt(parents[1])}, ideal_, random_))
                population_[parents[*loser]] = std::move(child);
        }
    }

    Front front() const override {
        Archive archive(problem_.goals());
        for (const Candidate& individual : population_) archive.offer(individual);
        return archive.front();
    }

private:
    static constexpr int neighbourhoodSize = 20;

    Parent parentAt(int index) const { return {objectivesOf(population_[index].measures), weights_[index]}; }

    void updateIdeal(const Objectives& point) {
        for (std::size_t axis = 0; axis < point.size(); ++axis)
            ideal_[axis] = std::min(ideal_[axis], point[axis]);
    }

    const Problem& problem_;
    Deadline deadline_;
    Random random_;
    Breeder breeder_;
    std::vector<Objectives> weights_;
    std::vector<std::vector<int>> neighbours_;
    std::vector<Candidate> population_;
    Objectives ideal_{};
};

}  // namespace

std::unique_ptr<Engine> makeMoead(const Problem& problem, const SearchOptions& options,
                                  const Deadline& deadline) {
    return std::make_unique<Moead>(problem, options, deadline);
}

}  // namespace rosterfront
