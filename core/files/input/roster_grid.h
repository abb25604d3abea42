#pragma once

#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// A roster's file in a workplace's terms, for the command line, which asks nothing.
class RosterGrid {
public:
    struct Cell {
        CellPlace place;
        PersonId person;
        QDate date;
        /// `noShift` where the cell says that the day is off.
        Assignment work;
    };

    /// Reads the dates in `wanted` and skips the others. Throws InputError.
    RosterGrid(const QString& path, const Workplace& workplace, DateRange wanted, QStringList& notices);
    RosterGrid(const RosterGrid&) = delete;
    RosterGrid& operator=(const RosterGrid&) = delete;

    /// The filled ones. Someone who is listed twice may have two on a date.
    const std::vector<Cell>& cells() const { return cells_; }
    /// The first wanted date that the file has. Null if it has none.
    QDate firstDate() const;
    bool lists(PersonId person) const { return listed_.contains(person); }
    /// Says whom the workplace does not have, though they have shifts.
    void noteStrangers(QStringList& notices) const;

    // These throw InputError.
    void requireDates(DateRange dates) const;
    void refuseStrangers() const;

private:
    std::optional<CodeMeaning> meaningOf(int code, const Glossary& glossary, QStringList& notices) const;

    Tables tables_;
    DateRange wanted_;
    RosterSheet sheet_;
    std::vector<Cell> cells_;
    std::set<PersonId> listed_;
    /// Positions among the sheet's people.
    std::set<int> strangers_;
};

}  // namespace rosterfront
