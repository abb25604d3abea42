#pragma once

#include <QCoreApplication>

#include "files/input_error.h"
#include "system/process.h"

namespace rosterfront::cli {

/// The translation context of the command line.
class CliText {
    Q_DECLARE_TR_FUNCTIONS(rosterfront::cli::CliText)
};

enum class ExitCode { Success = 0, BreaksHardRules = 1, BadInput = 2, Interrupted = 130 };

/// One line on standard error.
inline void report(const QString& line) {
    writeTo(Stream::Errors, line.toUtf8() + '\n');
}

inline void reportNotices(const QStringList& notices) {
    for (const QString& notice : notices) report(CliText::tr("Note: %1").arg(notice));
}

/// To standard output. Throws InputError.
inline void print(const QByteArray& text) {
    if (!writeTo(Stream::Output, text))
        throw InputError(CliText::tr("standard output"), {}, CliText::tr("It cannot be written."));
}

inline ExitCode exitCodeFor(bool keepsHardRules) {
    return keepsHardRules ? ExitCode::Success : ExitCode::BreaksHardRules;
}

}  // namespace rosterfront::cli
