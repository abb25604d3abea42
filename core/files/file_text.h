#pragma once

#include <QCoreApplication>

namespace rosterfront {

/// The translation context of this layer.
class FileText {
    Q_DECLARE_TR_FUNCTIONS(rosterfront::FileText)
};

inline QString linePlace(qsizetype line) {
    return FileText::tr("line %1").arg(line);
}

/// A value as a message quotes it, cut short if it is long.
inline QString inQuotes(const QString& value) {
    constexpr qsizetype longest = 60;
    return FileText::tr("“%1”").arg(value.size() > longest ? value.left(longest) + u'…' : value);
}

}  // namespace rosterfront
