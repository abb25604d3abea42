#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "search/rates.h"

namespace rosterfront {

enum class Algorithm { Moead, Nsga2, Rvea, Piceag, Tuned };

struct AlgorithmInfo {
    Algorithm algorithm;
    /// As the command line has it.
    std::string_view key;
    std::string_view title;
    /// Those of the paper's table 1. `tuned` has none.
    std::optional<Rates> rates;
};

/// In the order of the enumeration, which is that of the paper's tables.
inline constexpr std::array allAlgorithms{
    AlgorithmInfo{Algorithm::Moead, "moead", "MOEA/D", Rates{0.1, 0.7}},
    AlgorithmInfo{Algorithm::Nsga2, "nsga2", "NSGA-II", Rates{0.2, 0.8}},
    AlgorithmInfo{Algorithm::Rvea, "rvea", "RVEA", Rates{0.9, 0.8}},
    AlgorithmInfo{Algorithm::Piceag, "piceag", "PICEA-g", Rates{0.7, 0.8}},
    AlgorithmInfo{Algorithm::Tuned, "tuned", "Rosterfront", std::nullopt},
};

inline constexpr const AlgorithmInfo& infoOf(Algorithm algorithm) {
    return allAlgorithms[static_cast<int>(algorithm)];
}

/// How long the paper runs its algorithms.
inline constexpr int publishedGenerations = 1000;

}  // namespace rosterfront
