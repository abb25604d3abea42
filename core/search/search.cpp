#include "search/search.h"

#include <algorithm>
#include <atomic>

#include "rules/assess.h"
#include "search/engine.h"
#include "search/parallel.h"

namespace rosterfront {
namespace {

constexpr int publishedGenerations = 1000;
/// Of a time limit, for the engine's last touches.
constexpr double shareForFinishing = 0.06;

/// Replaces the search's own measures with the plain rules', and tells whether every roster keeps the hard
/// ones. A front's rosters have most of their rows in common, so only those that differ from the one before
/// are read.
bool recheck(const Problem& problem, Front& front, int threads) {
    std::vector<Candidate*> candidates{&front.suggested};
    for (Candidate& candidate : front.rosters) candidates.push_back(&candidate);
    std::vector<std::vector<RowScore>> scores(candidates.size(),
                                              std::vector<RowScore>(problem.people().size()));
    std::atomic<bool> valid = true;
    inParallel(problem.people().size(), threads, [&](int index, int /*worker*/) {
        const PersonIndex person{index};
        for (std::size_t position = 0; position < candidates.size(); ++position) {
            const Roster& roster = *candidates[position]->roster;
            if (position > 0 &&
                std::ranges::equal(roster.row(person), candidates[position - 1]->roster->row(person))) {
                scores[position][person] = scores[position - 1][person];
                continue;
            }
            const RowAssessment row = assessRow(problem, roster, person);
            scores[position][person] = row.score;
            if (std::ranges::any_of(row.breaches, [](const Breach& breach) { return breach.rule->isHard(); }))
                valid = false;
        }
    });
    inParallel(static_cast<int>(candidates.size()), threads, [&](int position, int /*worker*/) {
        candidates[position]->measures =
            measure(problem, Cover(problem, *candidates[position]->roster), scores[position]);
    });
    return valid;
}

}  // namespace

SearchResult search(const Problem& problem, const SearchOptions& options, const std::stop_token& stop,
                    const std::function<void(const Progress&)>& onProgress) {
    const Deadline deadline(options.seconds, stop);
    const bool tuned = options.algorithm == Algorithm::Tuned;
    const Deadline forGenerations = deadline.keepingBack(tuned ? shareForFinishing : 0);
    const std::unique_ptr<Engine> engine = (tuned ? makeTuned : makeMoead)(problem, options, deadline);
    std::optional<int> generations = options.generations;
    if (!tuned && !generations && !options.seconds) generations = publishedGenerations;

    SearchResult result;
    while (true) {
        const double done =
            generations ? result.generations / std::max(1.0, 1.0 * *generations) : engine->settledness();
        if (onProgress)
            onProgress({result.generations, deadline.elapsed(),
                        std::min(1.0, std::max(done, deadline.shareUsed())), engine->front()});
        if (generations ? result.generations >= *generations : done >= 1) {
            result.ending = generations ? Ending::Limit : Ending::Settled;
            break;
        }
        if (forGenerations.passed()) break;
        ++result.generations;
        engine->advance(generations ? 1.0 * result.generations / *generations : forGenerations.shareUsed());
    }
    if (!deadline.passed()) engine->finish();
    if (deadline.stopRequested()) result.ending = Ending::Stopped;

    result.front = engine->front();
    result.keepsHardRules = recheck(problem, result.front, threadsToUse(options.threads));
    result.seconds = deadline.elapsed();
    return result;
}

}  // namespace rosterfront
