#pragma once

#include <functional>

#include "files/tables/table.h"

namespace rosterfront {

/// "AH2".
QString cellAddress(int line, int column);
QString columnLetters(int column);

bool hasHiddenCells(const Table& table);
/// Without the hidden rows and columns, which it reports. It shares the table's roles.
Table visiblePart(const Table& table, QStringList& notices);

/// Reports what a reading left unused: as whole sheets, rows and columns where it can.
void noteUnused(const Table& table, QStringList& notices);
/// "AH2: text" for each filled cell that was not used, after "Sheet!" in a workbook.
QStringList unusedCells(const Table& table);
int countCells(std::span<const Table> tables, CellRole role);

}  // namespace rosterfront
