#pragma once

#include "files/layout/dated_grid.h"
#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// A grid as one reading has it, before its dates are read.
struct Draft {
    struct Duty {
        int person;
        int code;
        /// Through all blocks.
        int day;
        CellPlace place;
    };

    Mentions people{};
    Mentions codes{};
    std::vector<Duty> duties{};
    /// People who have the name of an earlier one, and work beside them. By position, with that one's.
    std::map<int, int> namesakes{};
    /// Each person has a cell on each day.
    bool hasLineForEach = false;
    QStringList doubts{};
    CellRoles roles{};
    /// The first fault that a reader without a preview must refuse.
    std::optional<InputError> fault{};
    /// See `Fit`.
    double score = 0;
    int scored = 0;

    void mark(const CellPlace& place, CellRole role) { roles.set(place.row->line, place.column, role); }
    void count(double weight) {
        score += weight;
        ++scored;
    }
};

// Each gives nothing if the owner has pointed at names elsewhere.

/// Each line, or each few, is a person's, with codes or times under the days.
std::optional<Draft> readPeopleLines(const DatedGrid& grid, const Likeness& likeness, SheetPurpose purpose);
/// Each line is a shift's, with names under the days.
std::optional<Draft> readShiftLines(const DatedGrid& grid, const Likeness& likeness);
/// Each day heads a small table of its own, with names beside their shifts. Nothing for any other grid.
std::optional<Draft> readDayTables(const DatedGrid& grid, const Likeness& likeness);

}  // namespace rosterfront
