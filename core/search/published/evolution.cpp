#include "search/engine.h"
#include "search/published/selection.h"
#include "search/single_roster.h"
#include "search/weights.h"

namespace rosterfront {
namespace {

int populationSize(const SearchOptions& options) {
    const bool hasWeights = options.algorithm == Algorithm::Moead || options.algorithm == Algorithm::Rvea;
    return hasWeights ? latticeSize(divisionsFor(options.population)) : options.population;
}

class Evolution final : public Engine {
public:
    Evolution(RowSpaces spaces, const SearchOptions& options, const Deadline& deadline)
        : random_(Random(options.seed).fork()),
          population_(Breeder(std::move(spaces), ratesOf(options)), populationSize(options),
                      Random(options.populationSeed.value_or(options.seed)), deadline),
          selection_(selectionOf(options.algorithm)) {}

    void advance(double limitUsed) override {
        selection_->advance(population_, std::min(1.0, limitUsed), random_);
    }
    Front front() const override { return population_.front(); }

private:
    static Rates ratesOf(const SearchOptions& options) {
        const Rates usual = infoOf(options.algorithm).rates.value();
        return {options.mutation.value_or(usual.mutation), options.crossover.value_or(usual.crossover)};
    }

    std::unique_ptr<Selection> selectionOf(Algorithm algorithm) {
        if (algorithm == Algorithm::Nsga2) return nsga2Selection(population_);
        if (algorithm == Algorithm::Rvea) return rveaSelection(population_);
        if (algorithm == Algorithm::Piceag) return piceagSelection(population_, random_);
        return moeadSelection(population_);
    }

    Random random_;
    Population population_;
    std::unique_ptr<Selection> selection_;
};

}  // namespace

std::unique_ptr<Engine> makePublished(const Problem& problem, const SearchOptions& options,
                                      const Deadline& deadline) {
    requireRepairableRules(problem);
    RowSpaces spaces(problem, 1, deadline, Random(0));
    if (!spaces.complete()) return std::make_unique<SingleRoster>(problem, spaces.firstRoster(), false);
    return std::make_unique<Evolution>(std::move(spaces), options, deadline);
}

}  // namespace rosterfront
