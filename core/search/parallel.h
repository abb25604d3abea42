#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace rosterfront {

inline int threadsToUse(int asked) {
    return asked > 0 ? asked : static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

/// Calls `task(index, worker)` for each index below `count`, starting them in order. No two run at once with
/// the same worker number, which is below `threads`.
template <class Task>
void inParallel(int count, int threads, Task task) {
    std::atomic<int> next = 0;
    const auto work = [&](int worker) {
        for (int index = next++; index < count; index = next++) task(index, worker);
    };
    std::vector<std::future<void>> others;
    for (int worker = 1; worker < std::min(threads, count); ++worker)
        others.push_back(std::async(std::launch::async, work, worker));
    work(0);
    for (std::future<void>& other : others) other.get();
}

}  // namespace rosterfront
