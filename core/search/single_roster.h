#pragma once

#include "rules/assess.h"
#include "search/engine.h"

namespace rosterfront {

/// Stands in for an engine when there is nobody to plan, or time ran out before everyone had a row.
class SingleRoster final : public Engine {
public:
    SingleRoster(const Problem& problem, const Roster& roster, bool settled)
        : only_{std::make_shared<const Roster>(roster), assess(problem, roster).measures},
          settled_(settled) {}

    void advance(double /*limitUsed*/) override {}
    Front front() const override { return {{only_}, only_, {}}; }
    bool needsMoreTime() const override { return !settled_; }
    double settledness() const override { return settled_ ? 1 : 0; }

private:
    Candidate only_;
    bool settled_;
};

}  // namespace rosterfront
