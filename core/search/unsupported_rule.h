#pragma once

#include <stdexcept>

#include "model/text.h"

namespace rosterfront {

/// The chosen algorithm cannot plan with the problem's rules.
struct UnsupportedRule : std::runtime_error {
    explicit UnsupportedRule(Text cause) : std::runtime_error(cause.plain()), message(std::move(cause)) {}
    Text message;
};

}  // namespace rosterfront
