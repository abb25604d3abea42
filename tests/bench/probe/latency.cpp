#include <future>
#include <limits>
#include <thread>

#include "probes.h"
#include "rules/assess.h"
#include "search/deadline.h"
#include "search/search.h"

namespace rosterfront::probe {

double secondsToValidRoster(const Problem& problem) {
    double seconds = std::numeric_limits<double>::infinity();
    std::stop_source stop;
    search(problem, {.seconds = 120}, stop.get_token(), [&](const Progress& progress) {
        if (assess(problem, *progress.front.suggested.roster).keepsHardRules() && stop.request_stop())
            seconds = progress.seconds;
    });
    return seconds;
}

double secondsToStop(const Problem& problem, double after) {
    std::stop_source stop;
    auto result =
        std::async(std::launch::async, [&] { return search(problem, {.seconds = 600}, stop.get_token()); });
    std::this_thread::sleep_for(std::chrono::duration<double>(after));
    const Deadline clock;
    stop.request_stop();
    result.wait();
    return clock.elapsed();
}

}  // namespace rosterfront::probe
