#include "stop_watcher.h"

#include <chrono>

#include "system/process.h"

namespace rosterfront::cli {

StopWatcher::StopWatcher(std::optional<double> seconds)
    : thread_([this, seconds](const std::stop_token& done) {
          using Clock = std::chrono::steady_clock;
          const Clock::time_point start = Clock::now();
          const auto isLate = [&] {
              return seconds && Clock::now() - start > std::chrono::duration<double>(*seconds);
          };
          while (!done.stop_requested() && !wasInterrupted() && !isLate())
              std::this_thread::sleep_for(std::chrono::milliseconds{5});
          source_.request_stop();
      }) {}

}  // namespace rosterfront::cli
