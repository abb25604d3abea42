#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// For a table that is headed like a list, and could not be read as one: which column it lacks.
std::optional<InputError> missingColumn(const Table& table);

}  // namespace rosterfront
