#pragma once

#include <QDate>
#include <QStringList>
#include <optional>
#include <stdexcept>

#include "search/search.h"

namespace rosterfront::cli {

/// The arguments make no sense.
struct UsageError : std::runtime_error {
    explicit UsageError(const QString& cause) : std::runtime_error(cause.toStdString()) {}
};

/// What is not given is empty or null.
struct ProblemOptions {
    QString input;
    std::optional<int> staffCount;
    QString staffFile;
    std::optional<int> mostDaysInARow;
    /// Its first day.
    QDate month;
    std::optional<CoverageKind> coverage;
    std::optional<FairnessKind> fairness;
    QString history;
    QString pins;
};

enum class Command { Solve, Score, Help, Version };

struct Options {
    Command command = Command::Help;
    ProblemOptions problem{};
    /// For `solve`. The search has a limit.
    SearchOptions search{};
    QString out{};
    /// The roster to mend, if any.
    QString from{};
    /// For `score`.
    QString roster{};
};

/// Throws UsageError.
Options parseOptions(const QStringList& arguments);
QString usage();

}  // namespace rosterfront::cli
