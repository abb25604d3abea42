#pragma once

#include <optional>

#include "files/tables/archive_reader.h"
#include "files/tables/cell_formats.h"

namespace rosterfront {

struct XlsxStyle {
    CellFormat format = CellFormat::Number;
    /// Of the background.
    std::optional<quint32> colour{};
};

/// By the numbers that cells have for them. The archive need not have either part. Throws InputError.
QList<XlsxStyle> readXlsxStyles(ArchiveReader& archive, const QString& styles, const QString& theme);

}  // namespace rosterfront
