#pragma once

#include <QStringList>
#include <QtEndian>
#include <optional>

namespace rosterfront {

/// The container of old Office files, after Microsoft's [MS-CFB].
inline bool isCompoundFile(const QByteArray& bytes) {
    return bytes.startsWith("\xD0\xCF\x11\xE0");
}

/// 0 past the end.
template <class Number>
Number littleEndianAt(QByteArrayView bytes, qsizetype at) {
    return at >= 0 && at + qsizetype{sizeof(Number)} <= bytes.size()
               ? qFromLittleEndian<Number>(bytes.data() + at)
               : Number{};
}

/// The stream with the first of these names that the file has. Nothing if there is none, or it is damaged.
std::optional<QByteArray> streamOf(const QByteArray& bytes, const QStringList& names);

}  // namespace rosterfront
