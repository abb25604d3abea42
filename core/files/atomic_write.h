#pragma once

#include <QByteArray>

#include "files/input_error.h"

namespace rosterfront {

// All of these throw InputError.

enum class Readers { AsBefore, OnlyOwner };

/// Leaves either the old file or the new one, whole, even after a power cut. It keeps the file's owners and
/// access list, and writes through a symbolic link.
void writeAtomically(const QString& path, const QByteArray& bytes, Readers readers = Readers::AsBefore);
/// The same, but a file with several names can only be overwritten where it is. While that goes on, a whole
/// copy lies beside it with ".new" at the end. The text must be one that may end in spaces.
void writeKeepingHardLinks(const QString& path, const QByteArray& bytes);

/// For many files that can be made again: it does not wait for the disk, and a failure leaves no file.
void writeQuickly(const QString& path, const QByteArray& bytes);

/// Makes the folder if need be, and proves that files can be written there.
void prepareFolder(const QString& folder);

}  // namespace rosterfront
