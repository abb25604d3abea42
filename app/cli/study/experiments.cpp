#include "study/experiments.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include "files/export/roster_writer.h"
#include "files/project/project_file.h"
#include "files/tables/csv.h"
#include "search/weights.h"
#include "study/ceilings.h"

namespace rosterfront::cli {
namespace {

/// A generation of `tuned` is about as much work as this many of a published algorithm.
constexpr int generationsInATunedOne = 200;

class ExperimentPlanner {
public:
    ExperimentPlanner(const StudyOptions& options, QStringList& notices)
        : options_(options),
          notices_(notices),
          ceilings_(options.ceilings.isEmpty() ? Ceilings() : Ceilings(options.ceilings, notices)) {}

    std::vector<Experiment> plan() && {
        const int usualDays = options_.problem.mostDaysInARow.value_or(5);
        std::vector<std::shared_ptr<const StudyProblem>> months;
        for (const QString& input : options_.inputs) months.push_back(load(input, usualDays));

        if (options_.tables.contains(1)) addRates(months.front());
        for (int population : {100, 200, 400}) addRow(2, months.front(), population);
        for (const auto& month : months) addRow(3, month);
        for (int days = 3; days <= 7 && options_.tables.contains(4); ++days)
            addRow(4, load(options_.inputs.front(), days));
        notices_.removeDuplicates();
        return std::move(experiments_);
    }

private:
    std::shared_ptr<const StudyProblem> load(const QString& input, int mostDaysInARow) {
        ProblemOptions given = options_.problem;
        given.input = input;
        given.mostDaysInARow = mostDaysInARow;
        given.coverage = given.coverage.value_or(CoverageKind::Raw);
        Job job = loadJob(given, notices_);
        StudyProblem problem{QFileInfo(input).completeBaseName(), job.period.problem, mostDaysInARow,
                             options_.referenceFairness};
        if (!options_.ceilings.isEmpty()) {
            const Ceiling ceiling =
                ceilings_.of(job.period.dateOf(Day{0}), job.problem().people().size(), mostDaysInARow);
            problem.referenceFairness = ceiling.referenceFairness;
            problem.ceiling = ceiling.hypervolume;
        }
        problem.fingerprint = ROSTERFRONT_VERSION + projectJson(job.workplace);
        problem.fingerprint = QCryptographicHash::hash(problem.fingerprint, QCryptographicHash::Sha256);
        return std::make_shared<const StudyProblem>(std::move(problem));
    }

    Experiment experiment(int table, const std::shared_ptr<const StudyProblem>& problem, Algorithm algorithm,
                          int population) const {
        const int generations = options_.generations * (table == 4 ? 5 : 1);
        const std::optional<Rates> rates = infoOf(algorithm).rates;
        // All get the size that the weights need, so that they spend the same evaluations.
        return {table,
                row_,
                problem,
                {.algorithm = algorithm,
                 .generations = rates ? generations : std::max(1, generations / generationsInATunedOne),
                 .population = latticeSize(divisionsFor(population)),
                 .seed = options_.seed,
                 .mutation = rates ? std::optional(rates->mutation) : std::nullopt,
                 .crossover = rates ? std::optional(rates->crossover) : std::nullopt,
                 .populationSeed = options_.seed,
                 .threads = 1},
                options_.runs.value_or(table == 4 ? 10 : 20)};
    }

    void addRow(int table, const std::shared_ptr<const StudyProblem>& problem, int population = 100) {
        if (!options_.tables.contains(table)) return;
        ++row_;
        for (Algorithm algorithm : options_.algorithms)
            experiments_.push_back(experiment(table, problem, algorithm, population));
    }

    /// Each algorithm's grid is a row.
    void addRates(const std::shared_ptr<const StudyProblem>& problem) {
        std::vector<double> rates;
        for (int step = 0; 0.1 + step * options_.rateStep < 1 + 1e-9; ++step)
            rates.push_back(toNineDigits(0.1 + step * options_.rateStep));
        for (Algorithm algorithm : options_.algorithms) {
            ++row_;
            const Experiment usual = experiment(1, problem, algorithm, 100);
            if (!usual.search.mutation) experiments_.push_back(usual);
            for (std::size_t cell = 0; usual.search.mutation && cell < rates.size() * rates.size(); ++cell) {
                SearchOptions& search = experiments_.emplace_back(usual).search;
                search.mutation = rates[cell / rates.size()];
                search.crossover = rates[cell % rates.size()];
            }
        }
    }

    const StudyOptions& options_;
    QStringList& notices_;
    Ceilings ceilings_;
    std::vector<Experiment> experiments_;
    int row_ = 0;
};

}  // namespace

SearchOptions Experiment::optionsOf(int run) const {
    SearchOptions options = search;
    options.seed += run;
    return options;
}

QByteArray Experiment::settings() const {
    const auto rate = [](std::optional<double> value) { return value ? measureText(*value) : QByteArray(); };
    return QByteArrayList{csvField(problem->name),
                          QByteArray::number(problem->mostDaysInARow),
                          algorithmKeys()[static_cast<int>(search.algorithm)].toUtf8(),
                          QByteArray::number(search.population),
                          QByteArray::number(search.generations.value_or(0)),
                          rate(search.mutation),
                          rate(search.crossover),
                          measureText(problem->referenceFairness)}
        .join(',');
}

QByteArray Experiment::keyOf(int run) const {
    const QByteArray all = problem->fingerprint + settings() + ',' +
                           QByteArray::number(qulonglong{search.seed}) + ',' + QByteArray::number(run);
    return QCryptographicHash::hash(all, QCryptographicHash::Sha256).toHex().left(16);
}

std::vector<Experiment> planExperiments(const StudyOptions& options, QStringList& notices) {
    return ExperimentPlanner(options, notices).plan();
}

}  // namespace rosterfront::cli
