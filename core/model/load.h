#pragma once

#include <array>

namespace rosterfront {

/// The things that are shared out between people.
enum class Burden { Hours, Nights, Weekends, Holidays };
inline constexpr std::array allBurdens{Burden::Hours, Burden::Nights, Burden::Weekends, Burden::Holidays};
/// What the fairness between people divides by. Holidays are too rare to count as a burden of their own
/// there.
inline constexpr int usualBurdens = 3;

/// An amount of each burden.
struct Load {
    double minutes = 0;
    double nights = 0;
    double weekends = 0;
    double holidays = 0;

    double& operator[](Burden burden) { return this->*memberFor(burden); }
    double operator[](Burden burden) const { return this->*memberFor(burden); }
    bool operator==(const Load&) const = default;

private:
    static double Load::*memberFor(Burden burden) {
        return std::array{&Load::minutes, &Load::nights, &Load::weekends,
                          &Load::holidays}[static_cast<int>(burden)];
    }
};

}  // namespace rosterfront
