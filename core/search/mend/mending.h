#pragma once

#include <cmath>
#include <optional>
#include <tuple>
#include <vector>

#include "search/moves/working_roster.h"

namespace rosterfront {

/// How far a roster is from being a good repair of the original.
struct Upheaval {
    int brokenMusts = 0;
    /// Of the cover that the original gave.
    Staffing coverLost = 0;
    int cellsChanged = 0;
    double penalty = 0;

    /// Lower is better.
    auto rank() const { return std::tuple{brokenMusts, coverLost, cellsChanged, std::round(penalty * 1e4)}; }
};

/// A roster being mended, whose changes can be taken back.
class Mending {
public:
    /// Rows of the original that break a hard rule start out as any row that does not. Both must outlive it.
    Mending(const RowSpaces& spaces, const Roster& original);

    const WorkingRoster& working() const { return working_; }
    Upheaval upheaval() const;
    /// What the original supplied to a need, up to its demand. Only for demand.
    Staffing owed(int need) const { return owed_[need]; }
    /// The cover lost, or by how much a must is broken.
    Staffing lack(int need) const {
        return spaces_.problem().needs()[need].role == Need::Role::Must ? working_.cover().missing(need)
                                                                        : coverLost(need);
    }
    Staffing coverLost(int need) const {
        return std::max<Staffing>(0, owed_[need] - working_.cover().supply(need));
    }
    std::vector<PersonIndex> changedPeople() const;

    /// False if the person has that row already, or if it breaks a hard rule.
    bool setRow(PersonIndex person, std::span<const Shift> row);
    /// Takes back the last `setRow` that changed something.
    void undo();
    void undoAll();
    /// The rows as they are can no longer be taken back.
    void commit() { journal_.clear(); }

private:
    struct Entry {
        PersonIndex person;
        std::vector<Shift> row;
        RowScore score;
    };

    void write(PersonIndex person, std::span<const Shift> row, const RowScore& score);

    const RowSpaces& spaces_;
    const Roster& original_;
    WorkingRoster working_;
    std::vector<Staffing> owed_;
    Staffing coverLost_ = 0;
    int cellsChanged_ = 0;
    std::vector<Entry> journal_;
};

}  // namespace rosterfront
