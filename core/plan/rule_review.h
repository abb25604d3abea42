#pragma once

#include <QStringList>
#include <stop_token>

#include "workplace/workplace.h"

namespace rosterfront {

/// What the editor can say about one rule.
struct RuleReview {
    struct Example {
        QDate first;
        std::vector<Assignment> cells;
        /// Positions in `cells`.
        Range<int> atFault{};
        QString message{};
    };
    struct Record {
        QString period;
        int breaches = 0;
        int people = 0;
    };

    /// They differ in as few days as it could find.
    std::optional<Example> kept{};
    std::optional<Example> broken{};
    /// Of the latest period that has a roster.
    std::optional<Record> lastRoster{};
    /// Why it says nothing, cannot be kept, or is too large. Empty if it is sound.
    QString trouble{};
    /// Whether Plan could not work with it at all.
    bool isUnusable = false;
};

/// Tries the rule at that position in the period around `near`. If stopped, it returns what it has.
RuleReview reviewRule(const Workplace& workplace, int position, QDate near, const std::stop_token& stop = {});

}  // namespace rosterfront
