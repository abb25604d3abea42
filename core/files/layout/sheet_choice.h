#pragma once

#include "files/layout/likeness.h"
#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// Of the tables that were read into the sheet, those that add nothing to the main one and its like: a week
/// of it in other words, or a cover with other people, codes and dates. The owner is offered each.
struct Stranger {
    const Table* table;
    Question question;
};
std::vector<Stranger> strangersIn(const RosterSheet& sheet, const Table& main, const Likeness& likeness);

}  // namespace rosterfront
