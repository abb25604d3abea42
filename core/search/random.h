#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "model/units.h"

namespace rosterfront {

/// SplitMix64. Unlike <random>, it costs nothing to seed and draws the same numbers with every standard
/// library.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

    static constexpr std::uint64_t scramble(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

    std::uint64_t bits() { return scramble(state_ += 0x9e3779b97f4a7c15); }
    /// A generator for a task that may run on any thread.
    Random fork() { return Random(bits()); }

    /// From 0 to `limit` − 1.
    int below(int limit) {
        return static_cast<int>(((bits() >> 32) * static_cast<std::uint64_t>(limit)) >> 32);
    }
    int between(int least, int most) { return least + below(most - least + 1); }
    /// From 0 up to, but without, 1.
    double fraction() { return static_cast<double>(bits() >> 11) * 0x1p-53; }
    bool chance(double probability) { return fraction() < probability; }

    template <class Position>
    Position from(Range<Position> range) {
        return range.first + below(range.size());
    }
    /// A stretch around a random day, cut off at the ends of the range.
    DayRange stretch(DayRange range, int length) {
        if (length >= range.size()) return range;
        const Day first = from(range) - length / 2;
        return DayRange{first, first + length}.within(range);
    }
    template <class T>
    void shuffle(std::vector<T>& items) {
        for (int last = static_cast<int>(items.size()) - 1; last > 0; --last)
            std::swap(items[last], items[below(last + 1)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace rosterfront
