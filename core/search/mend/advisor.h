#pragma once

#include <span>
#include <vector>

#include "rules/assess.h"

namespace rosterfront {

/// What an edit would do.
struct Effect {
    Measures before;
    Measures after;
    // How many more there would be; fewer if negative.
    int hardBreaches = 0;
    int softBreaches = 0;
    int wishesRefused = 0;
    /// The hard rules that it would break, or break further. Of each person's, pins and leave come first, and
    /// those on the team last.
    std::vector<std::shared_ptr<const Requirement>> breaks{};
};

struct Edit {
    std::vector<Duty> cells;
    Effect effect;
};

/// What keeps one person from supplying a need.
struct Obstacle {
    PersonIndex person;
    std::shared_ptr<const Requirement> rule;
};

/// Tries edits on a roster by the plain rules. The problem must outlive it.
class Advisor {
public:
    Advisor(const Problem& problem, Roster roster);

    const Cover& cover() const { return cover_; }

    /// No cell may be listed twice.
    Effect effectOf(std::span<const Duty> cells);
    /// For everyone who could supply that need better and break no hard rule by it, their best way. Best
    /// first.
    std::vector<Edit> fillersOf(int need);
    /// The best few of those, and of the swaps on its day that do the same. Best first.
    std::vector<Edit> fixesFor(int need);
    /// For everyone else who could supply it better: a hard rule that their least harmful way would break.
    std::vector<Obstacle> obstaclesTo(int need);
    /// The best few changes of one cell, and swaps with one other person, that mend the breach or lessen it
    /// and break no hard rule. Best first.
    std::vector<Edit> fixesFor(const Breach& breach);

private:
    /// Sets the cells, and returns what they held.
    std::vector<Duty> write(std::span<const Duty> cells);
    /// Adds what the cells, which are written, do to the rules on the team.
    void judgeTeam(std::span<const Duty> held, Effect& effect) const;
    /// How many checks the person would fail of the breach's rule, or nothing if they would break a hard one.
    std::optional<int> failuresAfter(const Breach& breach, std::span<const Duty> cells);
    std::vector<std::vector<Duty>> changesFor(const Breach& breach) const;
    std::vector<std::vector<Duty>> swapsFor(const Breach& breach) const;

    const Problem& problem_;
    Roster roster_;
    Cover cover_;
    std::vector<RowAssessment> rows_;
    std::vector<RowScore> scores_;
    Measures measures_;
};

}  // namespace rosterfront
