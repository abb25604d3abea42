#pragma once

#include <array>

namespace rosterfront {

/// The three things that are shared out between people.
enum class Burden { Hours, Nights, Weekends };
inline constexpr std::array allBurdens{Burden::Hours, Burden::Nights, Burden::Weekends};

/// An amount of each burden.
struct Load {
    double minutes = 0;
    double nights = 0;
    double weekends = 0;

    double& operator[](Burden burden) {
        return burden == Burden::Hours ? minutes : burden == Burden::Nights ? nights : weekends;
    }
    double operator[](Burden burden) const {
        return burden == Burden::Hours ? minutes : burden == Burden::Nights ? nights : weekends;
    }
    bool operator==(const Load&) const = default;
};

}  // namespace rosterfront
