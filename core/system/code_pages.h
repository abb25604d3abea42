#pragma once

#include <QString>
#include <optional>

namespace rosterfront {

/// For names such as WINDOWS-1252 and SHIFT_JIS. Nothing if the system lacks it, or the bytes are not of it.
std::optional<QString> decodeCodePage(const QByteArray& name, const QByteArray& bytes);

}  // namespace rosterfront
