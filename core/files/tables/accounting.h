#pragma once

#include <functional>

#include "files/tables/table.h"

namespace rosterfront {

/// "AH2".
QString cellAddress(int line, int column);
QString columnLetters(int column);

bool hasHiddenCells(const Table& table);
/// Takes out the cells that pass the test, and marks them so. That may leave no rows.
void leaveOut(Table& table, const std::function<bool(const TableRow&, int column)>& test);
/// And reports them.
void leaveOutHidden(Table& table, QStringList& notices);

/// Reports what a reading left unused: as whole sheets, rows and columns where it can.
void noteUnused(const Table& table, QStringList& notices);
/// "AH2: text" for each filled cell that was not used, after "Sheet!" in a workbook.
QStringList unusedCells(const Table& table);
int countCells(std::span<const Table> tables, CellRole role);

}  // namespace rosterfront
