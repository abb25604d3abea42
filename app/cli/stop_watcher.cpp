#include "stop_watcher.h"

#include <atomic>
#include <chrono>
#include <csignal>

namespace rosterfront::cli {
namespace {

/// A signal handler may set this, but may not request a stop itself.
std::atomic<bool> interrupted = false;

}  // namespace

void catchInterrupts() {
    for (int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int /*signal*/) { interrupted = true; });
}

StopWatcher::StopWatcher(std::optional<double> seconds)
    : thread_([this, seconds](const std::stop_token& done) {
          using Clock = std::chrono::steady_clock;
          const Clock::time_point start = Clock::now();
          const auto isLate = [&] {
              return seconds && Clock::now() - start > std::chrono::duration<double>(*seconds);
          };
          while (!done.stop_requested() && !interrupted && !isLate())
              std::this_thread::sleep_for(std::chrono::milliseconds{5});
          source_.request_stop();
      }) {}

}  // namespace rosterfront::cli
