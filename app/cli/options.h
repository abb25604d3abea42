#pragma once

#include <QDate>
#include <QStringList>
#include <optional>
#include <stdexcept>

#include "arguments.h"
#include "search/search.h"

namespace rosterfront::cli {

/// What is not given is empty or null.
struct ProblemOptions {
    QString input;
    std::optional<int> staffCount;
    QString staffFile;
    std::optional<int> mostDaysInARow;
    /// Its first day.
    QDate month;
    /// Any of its days.
    QDate period;
    std::optional<CoverageKind> coverage;
    std::optional<FairnessKind> fairness;
    QString history;
    QString pins;

    /// Those that are read.
    QStringList files() const { return {input, staffFile, history, pins}; }
};

// Each reads its own options, and throws UsageError.

/// Null if there is none.
QDate monthOption(Arguments& arguments);
/// All but the input.
ProblemOptions problemOptions(Arguments& arguments);
/// Only --seconds, --generations, --seed and --threads.
SearchOptions searchLimits(Arguments& arguments);
/// The search has a limit.
SearchOptions searchOptions(Arguments& arguments);
/// The one word after the command.
QString onlyInput(const Arguments& arguments);

QStringList algorithmKeys();
QString usage();

}  // namespace rosterfront::cli
