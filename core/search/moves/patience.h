#pragma once

#include <algorithm>

#include "search/deadline.h"

namespace rosterfront {

/// When to stop hoping: after some times as much work without progress as it took to get here, and never less
/// than a minimum.
class Patience {
public:
    Patience(Work least, int times) : least_(least), times_(times) {}

    void spend(Work work, bool progressed) {
        spent_ += work;
        if (progressed) atLastProgress_ = spent_;
    }
    /// From 0 to 1.
    double used() const {
        return std::min(1.0, static_cast<double>(spent_ - atLastProgress_) /
                                 static_cast<double>(std::max(least_, times_ * atLastProgress_)));
    }

private:
    Work least_;
    int times_;
    Work spent_ = 0;
    Work atLastProgress_ = 0;
};

}  // namespace rosterfront
