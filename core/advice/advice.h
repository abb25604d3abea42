#pragma once

#include <QStringList>
#include <stop_token>

#include "advice/remedy.h"

namespace rosterfront {

/// A remedy that a roster bears out.
struct Advice {
    Remedy remedy;
    /// Keeps every hard rule, once the remedy is applied.
    StoredRoster roster;
    Outcome before;
    Outcome after;
    /// Whether there was no valid roster before.
    bool mendsHardRules = false;

    /// "closes 19 of 26 gaps".
    QString gain() const;
    /// What gets worse by it: "2 more wishes refused, 40 h more overtime". Empty for nothing.
    QString price() const;
    /// Applies the remedy, and opens the roster in that period.
    void takeIn(Workplace& workplace, int position) const;
};

/// What it would take to close a period's gaps or, if it has none, to meet its wishes.
struct Counsel {
    /// Of the best roster without any change.
    Outcome outcome{};
    bool keepsHardRules = true;
    QStringList reasons{};
    /// What needs no change comes first. Then the fewest gaps, then the fewest wishes refused.
    std::vector<Advice> advice{};
    /// From 0 to 1.
    double done = 0;
};

struct AdviceOptions {
    /// In all. Without it, twice what Plan may take.
    std::optional<double> seconds{};
    /// For each search, in place of any time limit, so that the outcome repeats.
    std::optional<int> generations{};
    std::uint64_t seed = 1;
    int threads = 0;
    std::optional<History> history{};
};

/// Sets out from the period's roster, if it has one. `onProgress` is called on any thread, one call at a
/// time. If stopped, it returns what it has. Throws UnsupportedRule as `search` does.
Counsel advise(Workplace workplace, int position, const AdviceOptions& options,
               const std::stop_token& stop = {}, const std::function<void(const Counsel&)>& onProgress = {});

}  // namespace rosterfront
