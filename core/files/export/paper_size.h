#pragma once

#include <array>

namespace rosterfront {

enum class PaperSize { A4, A3, Letter, Tabloid };

/// In the order of the enumeration. The command line has them in lower case.
inline constexpr std::array paperSizeNames{"A4", "A3", "Letter", "Tabloid"};

/// A4, or Letter where the locale has that.
PaperSize usualPaperSize();

}  // namespace rosterfront
