#pragma once

#include <algorithm>

#include "search/deadline.h"

namespace rosterfront {

/// How long a kind of task really takes for the work that it counts. The counts leave out what the caches
/// miss, which on a large problem is most of some tasks.
class Pace {
public:
    void add(double seconds, Work work) {
        seconds_ += seconds;
        work_ += static_cast<double>(work);
    }
    /// 1 until both have been timed.
    double slownessBeside(const Pace& other) const {
        if (work_ <= 0 || other.work_ <= 0 || other.seconds_ <= 0) return 1;
        return std::clamp(seconds_ / work_ / (other.seconds_ / other.work_), 1.0, 8.0);
    }

private:
    double seconds_ = 0;
    double work_ = 0;
};

}  // namespace rosterfront
