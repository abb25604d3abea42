#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// Puts in what the owner has said that texts are to be read as, and reports how often.
void replaceTexts(std::span<Table> tables, Inquiry& inquiry, QStringList& notices);

}  // namespace rosterfront
