#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <utility>

namespace rosterfront {

/// Effort, counted and not timed, so that how it is shared out never depends on the machine or its load.
/// One unit is about two nanoseconds.
using Work = std::int64_t;
inline constexpr Work workPerMillisecond = 500'000;

/// When to give up: at a time, or on request.
class Deadline {
public:
    Deadline() = default;
    Deadline(std::optional<double> seconds, std::stop_token stop)
        : seconds_(seconds), stop_(std::move(stop)) {}

    double elapsed() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - *start_).count();
    }
    bool stopRequested() const { return stop_.stop_requested(); }
    bool passed() const { return stopRequested() || (seconds_ && elapsed() >= *seconds_); }
    double shareUsed() const { return seconds_ && *seconds_ > 0 ? elapsed() / *seconds_ : 0; }

    /// Stops the clock of this deadline and all its copies during the call. No other thread may read them
    /// meanwhile.
    void leaveOut(const std::function<void()>& pause) const {
        const auto before = std::chrono::steady_clock::now();
        pause();
        *start_ += std::chrono::steady_clock::now() - before;
    }

    /// The same deadline, with a share of its time kept back.
    Deadline keepingBack(double share) const {
        Deadline earlier = *this;
        if (seconds_) earlier.seconds_ = *seconds_ * (1 - share);
        return earlier;
    }

private:
    using Moment = std::chrono::steady_clock::time_point;

    std::shared_ptr<Moment> start_ = std::make_shared<Moment>(std::chrono::steady_clock::now());
    std::optional<double> seconds_;
    std::stop_token stop_;
};

}  // namespace rosterfront
