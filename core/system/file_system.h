#pragma once

#include <QFileDevice>
#include <system_error>

namespace rosterfront {

// What writing a file needs and Qt does not offer. An error is one that qt_error_string() can word.

/// Gives `file`, which is open and still empty, the owners and the access list of the file that it will
/// replace. Where the owners cannot be kept, they keep their rights, and nobody gains any.
std::error_code passOnAccess(const QString& replaced, QFileDevice& file);
/// Takes all rights from other users.
void keepPrivate(QFileDevice& file);
void keepFolderPrivate(const QString& folder);

/// Returns once what was written is on the disk. A network drive may not tell before then that it is full.
std::error_code syncToDisk(QFileDevice& file);
/// Fails if another program keeps the file from being replaced for longer than a virus scanner would.
std::error_code awaitReplaceable(const QString& path);

bool hasHardLinks(const QString& path);
/// For a file whose name starts with a dot, which does not hide it on every system.
void hideDotFile(const QString& path);

}  // namespace rosterfront
