#pragma once

#include <QByteArray>

#include "files/tables/text_file.h"
#include "workplace/workplace.h"

namespace rosterfront {

/// Without the dot.
inline constexpr QLatin1String projectSuffix{"rosterfront"};
/// As much as Qt can parse. Version 2 kept every front, and its autosaves had no limit.
inline constexpr qint64 mostProjectBytes = qint64{2000} * 1024 * 1024;

/// By its suffix, so that a project whose start is damaged is refused as a project, or by its start.
bool isProjectFile(const QString& path);

// docs/file-format.md describes the format. All of these throw InputError.

Workplace loadProject(const QString& path);
/// Leaves either the old file or the new one, whole.
void saveProject(const QString& path, const Workplace& workplace);

Workplace parseProject(const TextFile& file);
/// Without the fronts that `frontsToKeep` drops.
QByteArray projectJson(const Workplace& workplace);
/// The same, but it refuses what could not be loaded again from `path`.
QByteArray loadableProjectJson(const QString& path, const Workplace& workplace);

}  // namespace rosterfront
