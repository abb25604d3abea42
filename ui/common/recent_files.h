#pragma once

#include <QFileInfo>
#include <QSettings>
#include <QStringList>

namespace rosterfront {

/// Absolute paths, the latest first.
inline QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

inline void rememberFile(const QString& path) {
    constexpr int mostRecentFiles = 8;
    QStringList files = recentFiles();
    files.prepend(QFileInfo(path).absoluteFilePath());
    files.removeDuplicates();
    QSettings().setValue("recentFiles", files.mid(0, mostRecentFiles));
}

}  // namespace rosterfront
