#include "system/process.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>

namespace rosterfront {
namespace {

std::atomic<bool> interrupted = false;

}  // namespace

bool writeTo(Stream stream, QByteArrayView utf8) {
    std::FILE* file = stream == Stream::Output ? stdout : stderr;
    return (utf8.isEmpty() || std::fwrite(utf8.data(), utf8.size(), 1, file) == 1) && std::fflush(file) == 0;
}

void catchInterrupts() {
    for (int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int /*signal*/) { interrupted = true; });
}

bool wasInterrupted() {
    return interrupted;
}

void surviveFailedWrites() {
    for (int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
}

/// Linux ignores a QThread's priority, but has a niceness for each thread, which those that it starts
/// inherit.
void lowerThreadPriority() {
    constexpr int niceness = 7;
    // NOLINTNEXTLINE(concurrency-mt-unsafe): it concerns only this thread
    [[maybe_unused]] const int now = nice(niceness);
}

const char* platformWithoutDisplay() {
    return "offscreen";
}

}  // namespace rosterfront
