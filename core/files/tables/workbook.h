#pragma once

#include "files/tables/archive_reader.h"
#include "files/tables/sheet_builder.h"

namespace rosterfront {

// A reader for each format of workbook. A formula reads as its last result. All throw InputError.

void readXlsx(ArchiveReader& archive, SheetBuilder& sheets);
void readOds(ArchiveReader& archive, SheetBuilder& sheets);
/// Excel 5 to 2003. FreeXL would leave out every cell with a formula, and what is merged or hidden.
void readXls(const QString& name, const QByteArray& bytes, SheetBuilder& sheets);

}  // namespace rosterfront
