#include "study/tables.h"

#include "files/export/roster_writer.h"
#include "files/tables/csv.h"
#include "search/statistics.h"

namespace rosterfront::cli {
namespace {

struct StudyCell {
    const Experiment* experiment;
    std::vector<double> volumes{};
    std::vector<double> seconds{};
    Summary summary{};
};

QByteArray studyLine(const StudyCell& cell, const std::vector<StudyCell>& row) {
    const auto best =
        std::ranges::max_element(row, {}, [](const StudyCell& other) { return other.summary.mean; });
    const auto moead = std::ranges::find(
        row, Algorithm::Moead, [](const StudyCell& other) { return other.experiment->search.algorithm; });
    const auto against = [&](auto other) {
        return other == row.end() || &*other == &cell
                   ? QByteArray()
                   : QByteArray::number(rankSumTest(cell.volumes, other->volumes), 'g', 3);
    };
    const Experiment& experiment = *cell.experiment;
    const auto [mean, deviation, least, most] = cell.summary;
    const std::optional<double> ceiling = experiment.problem->ceiling;
    const auto rank = 1 + std::ranges::count_if(row, [&](const StudyCell& other) {
                          return other.summary.mean > cell.summary.mean;
                      });
    return csvLine({experiment.settings(), QByteArray::number(experiment.runs), measureText(mean),
                    measureText(deviation), measureText(least), measureText(most),
                    ceiling ? measureText(mean / *ceiling) : QByteArray(),
                    QByteArray::number(qlonglong{rank}), against(best),
                    against(experiment.table == 1 ? row.end() : moead),
                    QByteArray::number(summarise(cell.seconds).mean, 'f', 3)});
}

}  // namespace

QByteArray studyTable(int table, const std::vector<Experiment>& experiments, const Journal& journal) {
    std::map<int, std::vector<StudyCell>> rows;
    for (const Experiment& experiment : experiments) {
        if (experiment.table != table) continue;
        StudyCell& cell = rows[experiment.row].emplace_back(StudyCell{&experiment});
        for (int run = 0; run < experiment.runs; ++run) {
            const RunOutcome outcome = journal.find(experiment.keyOf(run)).value();
            cell.volumes.push_back(outcome.hypervolume);
            cell.seconds.push_back(outcome.seconds);
        }
        cell.summary = summarise(cell.volumes);
    }
    QByteArray csv =
        QByteArray(settingsHeader) +
        ",runs,mean,deviation,least,most,share_of_ceiling,rank,p_against_best,p_against_moead,seconds\r\n";
    for (const auto& [number, row] : rows)
        for (const StudyCell& cell : row) csv += studyLine(cell, row);
    return markedAsUtf8(csv);
}

}  // namespace rosterfront::cli
