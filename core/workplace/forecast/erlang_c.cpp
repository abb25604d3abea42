#include "workplace/forecast/erlang_c.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rosterfront {
namespace {

/// Erlang's B formula, from its value for one agent fewer. Unlike the factorials, this cannot overflow.
double nextBlocking(double blocking, double traffic, int agents) {
    return traffic * blocking / (agents + traffic * blocking);
}

double blockingOf(double traffic, int agents) {
    // The recursion forgets where it started, so a large queue need not start from no agents.
    const double start = std::max(0.0, std::min<double>(traffic, agents) - 12 * std::sqrt(traffic));
    double blocking = 1;
    for (int count = static_cast<int>(start) + 1; count <= agents; ++count)
        blocking = nextBlocking(blocking, traffic, count);
    return blocking;
}

double waitingOf(double blocking, double traffic, int agents) {
    return agents * blocking / (agents - traffic * (1 - blocking));
}

double levelOf(const Queue& queue, double waiting, int agents, double seconds) {
    return 1 - waiting * std::exp((queue.traffic() - agents) * seconds / queue.handlingSeconds);
}

}  // namespace

double Queue::chanceOfWaiting(int agents) const {
    return agents <= traffic() ? 1 : waitingOf(blockingOf(traffic(), agents), traffic(), agents);
}

double Queue::serviceLevel(int agents, double seconds) const {
    return agents <= traffic() ? 0 : levelOf(*this, chanceOfWaiting(agents), agents, seconds);
}

double Queue::meanWaitSeconds(int agents) const {
    return agents <= traffic() ? std::numeric_limits<double>::infinity()
                               : chanceOfWaiting(agents) * handlingSeconds / (agents - traffic());
}

int Queue::agentsFor(double share, double seconds) const {
    if (traffic() <= 0) return 0;
    int agents = static_cast<int>(traffic()) + 1;
    for (double blocking = blockingOf(traffic(), agents);
         levelOf(*this, waitingOf(blocking, traffic(), agents), agents, seconds) < share;)
        blocking = nextBlocking(blocking, traffic(), ++agents);
    return agents;
}

}  // namespace rosterfront
