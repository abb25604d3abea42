#pragma once

#include <optional>
#include <stop_token>
#include <thread>

namespace rosterfront::cli {

/// Gives a token that stops after an interrupt that is caught, or once some seconds have passed.
class StopWatcher {
public:
    explicit StopWatcher(std::optional<double> seconds = {});

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread thread_;
};

}  // namespace rosterfront::cli
