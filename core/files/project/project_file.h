#pragma once

#include <QByteArray>

#include "files/tables/text_file.h"
#include "workplace/workplace.h"

namespace rosterfront {

/// Without the dot.
inline constexpr QLatin1String projectSuffix{"rosterfront"};

// docs/file-format.md describes the format. All of these throw InputError.

Workplace loadProject(const QString& path);
/// Leaves either the old file or the new one, whole. Refuses a workplace that could not be loaded again.
void saveProject(const QString& path, const Workplace& workplace);

Workplace parseProject(const TextFile& file);
QByteArray projectJson(const Workplace& workplace);

}  // namespace rosterfront
