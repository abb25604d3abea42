#pragma once

#include <memory>

#include "search/archive.h"
#include "search/deadline.h"
#include "search/search.h"

namespace rosterfront {

/// An algorithm, one generation at a time. `search` holds the loop, the limits and the final check for all of
/// them.
class Engine {
public:
    virtual ~Engine() = default;

    /// `limitUsed` is how much of the run's limit is gone after this generation, from 0 to 1; 0 without a
    /// limit.
    virtual void advance(double limitUsed) = 0;
    /// The best so far. It always has a suggested roster.
    virtual Front front() const = 0;
    /// From 0 to 1, where 1 means that it has stopped improving.
    virtual double settledness() const { return 0; }
    /// Whether the roster breaks hard rules only because the run was cut short, as far as can be told.
    virtual bool needsMoreTime() const { return false; }
    /// See `SearchResult::prices`.
    virtual std::vector<double> prices() const { return {}; }
    /// Last touches, unless the run was stopped.
    virtual void finish() {}
};

std::unique_ptr<Engine> makeTuned(const Problem& problem, const std::optional<WorthOfGaps>& gaps,
                                  const SearchOptions& options, const Deadline& deadline);
std::unique_ptr<Engine> makeMender(const Problem& problem, const Repair& repair, const SearchOptions& options,
                                   const Deadline& deadline);
std::unique_ptr<Engine> makePublished(const Problem& problem, const SearchOptions& options,
                                      const Deadline& deadline);

}  // namespace rosterfront
