#include "search/search.h"

#include <algorithm>
#include <cmath>

#include "search/engine.h"
#include "search/parallel.h"
#include "search/period_front.h"
#include "search/rechecker.h"
#include "search/worth_of_gaps.h"

namespace rosterfront {
namespace {

/// Of a time limit, for the engine's last touches.
constexpr double shareForFinishing = 0.06;
/// The front is rechecked along the way, so that little is left to do when the run is stopped.
constexpr double secondsBetweenRechecks = 0.25;

}  // namespace

double usualSeconds(const Problem& problem) {
    const double months = problem.people().size() * problem.days().size() / (40.0 * 31);
    return std::clamp(12 * std::sqrt(months), 12.0, 60.0);
}

SearchResult search(const Problem& problem, const SearchOptions& options, const std::stop_token& stop,
                    const std::function<void(const Progress&)>& onProgress) {
    const Deadline deadline(options.seconds, stop);
    const bool tuned = options.algorithm == Algorithm::Tuned;
    const Deadline forGenerations = deadline.keepingBack(tuned ? shareForFinishing : 0);
    const std::optional<WorthOfGaps> gaps = tuned ? WorthOfGaps::of(problem) : std::nullopt;
    const std::unique_ptr<Engine> engine = options.repair
                                               ? makeMender(problem, *options.repair, options, deadline)
                                           : tuned ? makeTuned(problem, gaps, options, deadline)
                                                   : makePublished(problem, options, deadline);
    std::optional<int> generations = options.generations;
    if (!tuned && !generations && !options.seconds) generations = publishedGenerations;

    Rechecker rechecker(problem, threadsToUse(options.threads));
    double nextRecheck = secondsBetweenRechecks;

    // A published algorithm's generation costs little more than collecting its front.
    const bool followsFront = tuned || onProgress;
    const bool looksAhead = tuned && !options.repair && problem.toSearch().days() != problem.days();
    PeriodFront ofPeriod(problem, rechecker);
    const auto frontSoFar = [&](bool whole) {
        Front front = looksAhead ? ofPeriod.follow(engine->front(), whole) : engine->front();
        if (gaps) gaps->narrow(front, options.focus);
        return front;
    };

    SearchResult result;
    while (true) {
        const bool rechecks = deadline.elapsed() >= nextRecheck;
        if (followsFront) result.front = frontSoFar(rechecks);
        if (followsFront && rechecks) {
            rechecker.recheck(result.front);
            nextRecheck = deadline.elapsed() + secondsBetweenRechecks;
        }
        const double done =
            generations ? result.generations / std::max(1.0, 1.0 * *generations) : engine->settledness();
        if (onProgress)
            onProgress({result.generations, deadline.elapsed(),
                        std::min(1.0, std::max(done, deadline.shareUsed())), result.front});
        if (generations ? result.generations >= *generations : done >= 1) {
            result.ending = generations ? Ending::Limit : Ending::Settled;
            break;
        }
        if (options.waitWhilePaused) deadline.leaveOut(options.waitWhilePaused);
        if (forGenerations.passed()) break;
        ++result.generations;
        engine->advance(generations ? 1.0 * result.generations / *generations : forGenerations.shareUsed());
    }
    if (!deadline.passed()) engine->finish();
    if (deadline.stopRequested()) result.ending = Ending::Stopped;
    if (result.ending != Ending::Stopped || !followsFront) result.front = frontSoFar(true);

    result.keepsHardRules = rechecker.recheck(result.front);
    result.needsMoreTime = !result.keepsHardRules && engine->needsMoreTime();
    result.prices = engine->prices();
    result.seconds = deadline.elapsed();
    return result;
}

}  // namespace rosterfront
