#pragma once

#include <functional>

#include "files/layout/likeness.h"
#include "files/layout/roster_sheet.h"
#include "files/layout/sheet_view.h"

namespace rosterfront {

/// One way to read a table.
struct Fit {
    struct Layout {
        /// Nothing for a list.
        std::optional<DatesRun> run{};
        bool hasNamesInCells = false;

        bool operator==(const Layout&) const = default;
    };

    /// The duties that it explains, each counted by how much its name looks like a name and its code like a
    /// code.
    double score = 0;
    /// The same for one duty, on average.
    double quality = 0;
    /// Its dates may be something else, such as the numbers of rows.
    bool isDoubtful = false;
    Layout layout;
    /// Some of its people.
    QStringList names{};
    /// Only now are its dates read, and questions asked. Throws InputError.
    std::function<void(const SheetRequest&, RosterSheet&)> read{};
};

// The table and the likeness must outlive the fits. Both throw InputError for a table past the limits.

/// With a line of dates: people against them and codes in the cells, or shifts against them and names in the
/// cells.
std::vector<Fit> fitGrids(const Table& table, bool mayRunDown, const Likeness& likeness,
                          SheetPurpose purpose);
/// The same for a sheet without dates, which the owner says is for that day.
std::vector<Fit> fitOneDay(const Table& table, QDate date, const Likeness& likeness, SheetPurpose purpose);
/// With a duty or a range of days in each row. It is sure if its header says so and its dates bear that out.
struct ListFit {
    Fit fit;
    bool isSure = false;
};
std::optional<ListFit> fitList(const Table& table, const Likeness& likeness, SheetPurpose purpose);
/// With each person's days listed in a cell, or their dates under their name. It is sure if it was pointed
/// at.
std::optional<ListFit> fitDatedPeople(const Table& table, const Likeness& likeness);

/// Takes from each sheet the reading that explains the most, and marks what it took each cell for. A table
/// with an inquiry is read leniently: what does not fit is left unread. Otherwise it is an InputError.
RosterSheet readRosterSheet(const Tables& tables, const SheetRequest& request);

}  // namespace rosterfront
