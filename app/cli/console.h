#pragma once

#include <QCoreApplication>
#include <cstdio>

namespace rosterfront::cli {

/// The translation context of the command line.
class CliText {
    Q_DECLARE_TR_FUNCTIONS(rosterfront::cli::CliText)
};

enum class ExitCode { Success = 0, BreaksHardRules = 1, BadInput = 2 };

/// One line on standard error.
inline void report(const QString& line) {
    std::fprintf(stderr, "%s\n", line.toUtf8().constData());
}

}  // namespace rosterfront::cli
