#pragma once

#include <QObject>

#include "search/objectives.h"
#include "ui/solver/solver.h"

namespace rosterfront {

/// All the algorithms side by side on one problem, on one thread each.
class Race : public QObject {
    Q_OBJECT

public:
    struct Lap {
        double seconds;
        std::vector<Objectives> front;
        double hypervolume = 0;
    };
    struct Runner {
        std::vector<Lap> laps{};
        int generations = 0;
        /// Why it did not run.
        QString refusal{};
    };

    explicit Race(QObject* parent = nullptr);

    void start(const std::shared_ptr<const Problem>& problem, SearchOptions options);
    void stop();
    bool isRunning() const;

    const Runner& runner(Algorithm algorithm) const { return runners_[static_cast<int>(algorithm)]; }
    /// All hypervolumes reach to coverage 0, this fairness and satisfaction 0. It grows when a front passes
    /// it.
    double referenceFairness() const { return referenceFairness_; }

signals:
    void changed();

private:
    void note(Runner& runner, const Front& front, double seconds, int generations);

    std::array<Runner, allAlgorithms.size()> runners_;
    std::array<Solver, allAlgorithms.size()> solvers_;
    double referenceFairness_ = 1;
};

}  // namespace rosterfront
