#pragma once

#include <QStringList>

#include "files/input_error.h"
#include "files/tables/inquiry.h"

namespace rosterfront {

inline constexpr qint64 mostFileBytes = qint64{128} * 1024 * 1024;

struct TextFile {
    QString path;
    /// Not blank. Lines end in "\n".
    QString text;
    /// Set if the file is not Unicode: the code page that it seems to be in.
    QString guessedEncoding{};

    /// Tells the user of a guess, with a line by which to check it.
    void noteGuess(QStringList& notices) const;
};

// These throw InputError.
QByteArray readBytes(const QString& path, qint64 mostBytes = mostFileBytes);
/// The one place where bytes become text. A code page that has to be guessed is offered for correction.
TextFile decodeText(const QString& name, const QByteArray& bytes, Inquiry* inquiry = nullptr);

}  // namespace rosterfront
