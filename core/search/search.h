#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <stop_token>

#include "model/text.h"
#include "search/algorithm.h"
#include "search/front.h"
#include "search/unsupported_rule.h"

namespace rosterfront {

/// A roster to mend. In order: keep the hard rules and pins, keep each slot as well covered as it was, change
/// the fewest cells, and have the least penalty.
struct Repair {
    std::shared_ptr<const Roster> roster;
    /// The days before it stay as they are.
    Day firstFreeDay{0};
};

struct SearchOptions {
    Algorithm algorithm = Algorithm::Tuned;
    /// Limits. Unless `generations` is given, `tuned` also ends once it has stopped improving. With neither,
    /// the others run `publishedGenerations`.
    std::optional<double> seconds{};
    std::optional<int> generations{};
    /// Rounded up to what the weights need.
    int population = 100;
    std::uint64_t seed = 1;
    /// For the published algorithms: in place of the rates of the paper's table 1, and of `seed` for the
    /// first population.
    std::optional<double> mutation{};
    std::optional<double> crossover{};
    std::optional<std::uint64_t> populationSeed{};
    /// 0 means one for each core. With `generations`, the result does not depend on it.
    int threads = 0;
    /// Rosters for `tuned` to go on from. Rows that break hard rules are planned anew.
    std::vector<std::shared_ptr<const Roster>> starts{};
    /// Where `tuned` spends its effort, in place of the whole front and the suggested roster.
    std::optional<Region> focus{};
    /// Whether `tuned` spends all its effort on the suggested roster.
    bool suggestsOnly = false;
    /// If given, the front is just the mended roster.
    std::optional<Repair> repair{};
    /// Called before each generation. The run pauses while it blocks, and that time does not count.
    std::function<void()> waitWhilePaused{};
};

struct Progress {
    int generation = 0;
    double seconds = 0;
    /// From 0 to 1: how near the run is to a limit or to settling. It falls back when the search improves.
    double done = 0;
    Front front;
};

enum class Ending { Settled, Limit, Stopped };

struct SearchResult {
    /// Rechecked by the plain rules. There is always a suggested roster.
    Front front;
    Ending ending = Ending::Limit;
    int generations = 0;
    double seconds = 0;
    /// False if someone's hard rules collide, if a must on the team is broken, or if the run ended before
    /// everyone had a row.
    bool keepsHardRules = true;
    /// It does not keep them, and ended too early to tell whether any roster does.
    bool needsMoreTime = false;
    /// By need of the problem that was searched: what one more person on it adds to the penalty, and so far
    /// below zero where people are scarce. Empty unless `tuned` came far enough.
    std::vector<double> prices{};
};

/// The time limit of a run for which the user gives none: 12 s for up to 40 people and a month, and up to a
/// minute for more.
double usualSeconds(const Problem& problem);

/// Runs on the calling thread, with workers of its own, and calls `onProgress` there after each generation.
SearchResult search(const Problem& problem, const SearchOptions& options, const std::stop_token& stop = {},
                    const std::function<void(const Progress&)>& onProgress = {});

}  // namespace rosterfront
