#pragma once

#include <QFileDevice>
#include <system_error>

namespace rosterfront {

// What writing a file needs and Qt does not offer. All that differs between systems lies behind these.

/// Gives `file`, which is open and still empty, the owners and the access list of the file that it will
/// replace. Where the owners cannot be kept, they keep their rights, and nobody gains any.
std::error_code passOnAccess(const QString& replaced, QFileDevice& file);

/// Returns once what was written is on the disk. A network drive may not tell before then that it is full.
std::error_code syncToDisk(QFileDevice& file);

}  // namespace rosterfront
