#pragma once

#include <optional>

#include "files/table.h"
#include "plan/workplace.h"

namespace rosterfront {

/// A table of people down and dates across, in a workplace's terms.
class RosterGrid {
public:
    struct Cell {
        const TableRow* row;
        int column;
        PersonId person;
        QDate date;
        /// `noShift` where the cell says that the day is off.
        ShiftId shift;
    };

    /// Reads the dates in `wanted` and skips the others. Throws InputError.
    RosterGrid(const QString& path, const Workplace& workplace, DateRange wanted, QStringList& notices);
    RosterGrid(const RosterGrid&) = delete;
    RosterGrid& operator=(const RosterGrid&) = delete;

    /// The filled ones. Someone who is listed twice may have two on a date.
    const std::vector<Cell>& cells() const { return cells_; }
    /// The first wanted date that the file has. Null if it has none.
    QDate firstDate() const { return columns_.empty() ? QDate() : columns_.begin()->first; }
    bool lists(PersonId person) const { return listed_.contains(person); }
    /// Rows with shifts for someone whom the workplace does not have.
    const std::vector<const TableRow*>& strangers() const { return strangers_; }
    const Table& table() const { return table_; }

    // These throw InputError.
    void requireDates(DateRange dates) const;
    void refuseStrangers() const;
    InputError error(const Cell& cell, const QString& cause) const;

private:
    void findHeader();
    void readHeader(DateRange wanted, QStringList& notices);
    void readRows(const Workplace& workplace, QStringList& notices);

    Table table_;
    const TableRow* header_ = nullptr;
    int nameColumn_ = 0;
    std::map<QDate, int> columns_;
    std::vector<Cell> cells_;
    std::set<PersonId> listed_;
    std::vector<const TableRow*> strangers_;
};

}  // namespace rosterfront
