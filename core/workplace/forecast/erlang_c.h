#pragma once

namespace rosterfront {

/// Callers who arrive at random and wait for as long as it takes.
struct Queue {
    double callsPerSecond = 0;
    double handlingSeconds = 0;

    /// In Erlangs: how many agents are busy on average.
    double traffic() const { return callsPerSecond * handlingSeconds; }

    /// Erlang's C formula. 1 if the agents cannot keep up.
    double chanceOfWaiting(int agents) const;
    /// The share that is answered within that time.
    double serviceLevel(int agents, double seconds) const;
    double meanWaitSeconds(int agents) const;
    /// The fewest who answer the share, which is below 1, within that time.
    int agentsFor(double share, double seconds) const;
};

}  // namespace rosterfront
