#pragma once

#include "job.h"

namespace rosterfront::cli {

struct StudyOptions {
    QStringList inputs;
    ProblemOptions problem;
    /// The paper's numbers, from 1.
    std::set<int> tables{};
    std::vector<Algorithm> algorithms{};
    std::optional<int> runs{};
    int generations = publishedGenerations;
    double rateStep = 0.1;
    std::uint64_t seed = 1;
    double referenceFairness = 1;
    QString ceilings{};
};

/// One demand table under one limit on days in a row.
struct StudyProblem {
    QString name;
    std::shared_ptr<const Problem> problem;
    int mostDaysInARow = 0;
    /// Hypervolumes reach to coverage 0, this fairness and satisfaction 0.
    double referenceFairness = 1;
    /// A hypervolume that no front can beat.
    std::optional<double> ceiling{};
    /// Differs if anything does that a run's hypervolume depends on.
    QByteArray fingerprint{};
};

/// One cell of a table: an algorithm that is run several times with the same settings.
struct Experiment {
    int table = 0;
    /// Experiments of one row are compared with each other.
    int row = 0;
    std::shared_ptr<const StudyProblem> problem;
    /// For the first run.
    SearchOptions search;
    int runs = 0;

    /// Each has its own seed, and all have the same first population.
    SearchOptions optionsOf(int run) const;
    /// The settings as cells under `settingsHeader`.
    QByteArray settings() const;
    /// Equal for runs that give the same front.
    QByteArray keyOf(int run) const;
};

inline constexpr const char* settingsHeader =
    "problem,max_consecutive,algorithm,population,generations,mutation,crossover,reference_fairness";

/// Reads every input. Throws InputError.
std::vector<Experiment> planExperiments(const StudyOptions& options, QStringList& notices);

}  // namespace rosterfront::cli
