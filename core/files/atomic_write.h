#pragma once

#include <QByteArray>

#include "files/input_error.h"

namespace rosterfront {

// All of these throw InputError.

/// Leaves either the old file or the new one, whole, even after a power cut.
void writeAtomically(const QString& path, const QByteArray& bytes);

/// For many files that can be made again: it does not wait for the disk, and a failure leaves no file.
void writeQuickly(const QString& path, const QByteArray& bytes);

/// Makes the folder if need be, and proves that files can be written there.
void prepareFolder(const QString& folder);

}  // namespace rosterfront
