#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>

namespace rosterfront {

using Date = std::chrono::sys_days;
using Minutes = std::chrono::minutes;
/// A moment in UTC, so that differences are true across clock changes.
using Instant = std::chrono::sys_time<Minutes>;

inline double inMinutes(Minutes time) {
    return static_cast<double>(time.count());
}

/// A position that reads as an int but cannot be made from one, or from another kind of position, by
/// accident.
template <class Tag, class Storage = int>
class Index {
public:
    constexpr Index() = default;
    constexpr explicit Index(int value) : value_(static_cast<Storage>(value)) {}
    constexpr operator int() const { return value_; }
    constexpr Index operator+(int steps) const { return Index(value_ + steps); }
    constexpr Index operator-(int steps) const { return Index(value_ - steps); }
    constexpr int operator-(Index other) const { return value_ - other.value_; }
    constexpr Index& operator++() { return *this = *this + 1; }
    constexpr Index& operator--() { return *this = *this - 1; }

private:
    Storage value_ = 0;
};

/// Day 0 is the first day planned. Days of the period before are negative.
using Day = Index<struct DayTag>;
using PersonIndex = Index<struct PersonTag>;
using SkillIndex = Index<struct SkillTag>;
/// What a roster cell holds: `dayOff`, or a kind of shift counted from 1.
using Shift = Index<struct ShiftTag, std::uint8_t>;

inline constexpr Shift dayOff{0};
inline constexpr int mostShiftKinds = 250;

/// The positions from `first` up to, but without, `limit`.
template <class Position>
struct Range {
    Position first;
    Position limit;

    struct Iterator {
        Position position;
        constexpr Position operator*() const { return position; }
        constexpr void operator++() { ++position; }
        constexpr bool operator==(const Iterator&) const = default;
    };

    static constexpr Range only(Position position) { return {position, position + 1}; }
    static constexpr Range inclusive(Position from, Position to) { return {from, to + 1}; }

    constexpr Iterator begin() const { return {first}; }
    constexpr Iterator end() const { return {std::max(first, limit)}; }
    constexpr Position last() const { return limit - 1; }
    constexpr int size() const { return std::max(0, limit - first); }
    constexpr bool empty() const { return limit <= first; }
    constexpr bool contains(Position position) const { return first <= position && position < limit; }
    constexpr Range within(Range other) const {
        return {std::max(first, other.first), std::min(limit, other.limit)};
    }
    constexpr bool overlaps(Range other) const { return !within(other).empty(); }
    constexpr bool operator==(const Range&) const = default;
};

using DayRange = Range<Day>;
inline constexpr DayRange always{Day{-1'000'000}, Day{1'000'000}};

}  // namespace rosterfront
