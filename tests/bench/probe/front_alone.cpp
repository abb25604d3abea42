#include "probes.h"
#include "search/front/front_search.h"
#include "search/parallel.h"
#include "search/search.h"

namespace rosterfront::probe {

std::vector<Objectives> frontAlone(const Problem& problem, double seconds, std::uint64_t seed) {
    const Deadline deadline(seconds, {});
    const int threads = threadsToUse(0);
    Random random(seed);
    const RowSpaces spaces(problem, threads, {}, random.fork());
    const std::optional<WorthOfGaps> gaps = WorthOfGaps::of(problem);
    Archive archive(problem.goals(), {}, gaps);
    archive.offer(WorkingRoster(spaces, spaces.firstRoster()).snapshot());
    FrontSearch subproblems(spaces, SearchOptions{}.population);
    std::vector<RowPlanner> planners(threads);
    while (!deadline.passed()) {
        const std::vector turns = subproblems.nextTurns(48 * workPerMillisecond, archive);
        std::vector<std::vector<Candidate>> found(turns.size());
        const std::uint64_t bits = random.bits();
        inParallel(static_cast<int>(turns.size()), threads, [&](int index, int worker) {
            found[index] =
                subproblems.takeTurn(turns[index], archive, planners[worker], Random(bits + index));
        });
        for (const std::vector<Candidate>& candidates : found)
            for (const Candidate& candidate : candidates) archive.offer(candidate);
        archive.thinTo(2 * subproblems.size());
    }
    Front front = archive.front();
    if (gaps) gaps->narrow(front, {});
    std::vector<Objectives> points;
    for (const Candidate& member : front.rosters) points.push_back(objectivesOf(member.measures));
    return points;
}

}  // namespace rosterfront::probe
