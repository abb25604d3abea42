#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// A ZIP archive, whatever it holds.
inline bool isWorkbook(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04");
}

/// The visible sheets of an XLSX file that hold anything. A formula reads as its last result, and a merged
/// cell as its text in every cell, unless it is a title. Throws InputError.
std::vector<Table> parseWorkbook(const QString& name, const QByteArray& bytes, QStringList& notices);

}  // namespace rosterfront
