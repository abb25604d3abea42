#pragma once

#include <algorithm>

#include "search/deadline.h"

namespace rosterfront {

/// When to stop hoping: after twice as much work without progress as it took to get here, and never less than
/// a minimum.
class Patience {
public:
    explicit Patience(Work least) : least_(least) {}

    void spend(Work work, bool progressed) {
        spent_ += work;
        if (progressed) atLastProgress_ = spent_;
    }
    /// From 0 to 1.
    double used() const {
        return std::min(1.0, static_cast<double>(spent_ - atLastProgress_) /
                                 static_cast<double>(std::max(least_, 2 * atLastProgress_)));
    }

private:
    Work least_;
    Work spent_ = 0;
    Work atLastProgress_ = 0;
};

}  // namespace rosterfront
