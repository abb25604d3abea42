#include "ui/algorithms/race.h"

#include "search/hypervolume.h"
#include "search/published/breeder.h"
#include "workplace/localise.h"

namespace rosterfront {

Race::Race(QObject* parent) : QObject(parent) {
    for (std::size_t lane = 0; lane < solvers_.size(); ++lane) {
        Runner& runner = runners_[lane];
        connect(&solvers_[lane], &Solver::progressed, this, [this, &runner](const Progress& now) {
            // Laps grow longer, so that a long race stays light.
            if (runner.laps.empty() || now.seconds > 1.02 * runner.laps.back().seconds)
                note(runner, now.front, now.seconds, now.generation);
        });
        connect(&solvers_[lane], &Solver::finished, this, [this, &runner](const SearchResult& result) {
            note(runner, result.front, result.seconds, result.generations);
        });
        connect(&solvers_[lane], &Solver::failed, this, [this, &runner](const QString& cause) {
            runner.refusal = cause;
            emit changed();
        });
    }
}

void Race::start(const std::shared_ptr<const Problem>& problem, SearchOptions options) {
    referenceFairness_ = 1;
    options.threads = 1;
    for (const AlgorithmInfo& info : allAlgorithms) {
        const auto lane = static_cast<int>(info.algorithm);
        runners_[lane] = {};
        solvers_[lane].abandon();
        options.algorithm = info.algorithm;
        try {
            if (info.rates) requireRepairableRules(*problem);
            solvers_[lane].start([problem](SearchOptions& /*options*/) { return problem; }, options);
        } catch (const UnsupportedRule& unsupported) {
            runners_[lane].refusal = localise(unsupported.message);
        }
    }
    emit changed();
}

void Race::stop() {
    for (Solver& solver : solvers_) solver.stop();
}

bool Race::isRunning() const {
    return std::ranges::any_of(solvers_, &Solver::isRunning);
}

void Race::note(Runner& runner, const Front& front, double seconds, int generations) {
    if (front.rosters.empty()) return;
    runner.generations = generations;
    Lap& latest = runner.laps.emplace_back(Lap{seconds, pointsOf(front)});
    const auto measure = [this](Lap& lap) {
        lap.hypervolume = hypervolume(lap.front, {0, referenceFairness_, 0});
    };
    if (const double worst = extentOf(latest.front).worst[1]; worst > referenceFairness_) {
        referenceFairness_ = std::ceil(worst * 1.2 * 2) / 2;
        for (Runner& other : runners_) std::ranges::for_each(other.laps, measure);
    }
    measure(latest);
    emit changed();
}

}  // namespace rosterfront
