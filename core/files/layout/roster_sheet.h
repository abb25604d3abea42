#pragma once

#include <set>

#include "files/codes/glossary.h"
#include "files/codes/legend.h"
#include "files/tables/date_cells.h"
#include "files/tables/table_reader.h"

namespace rosterfront {

/// A cell of a table, which must outlive it.
struct CellPlace {
    const Table* table = nullptr;
    const TableRow* header = nullptr;
    const TableRow* row = nullptr;
    int column = 0;

    QString text() const { return (*row)[column]; }
    InputError error(const QString& cause) const {
        return table->error(*row, columnName(*header, column), cause);
    }
};

/// Texts, each once, in the order of their first mention.
class Mentions {
public:
    /// Gives the text's position.
    int add(const QString& text, const CellPlace& place);

    int size() const { return static_cast<int>(texts_.size()); }
    const QStringList& texts() const { return texts_; }
    const QString& operator[](int position) const { return texts_[position]; }
    const CellPlace& firstPlace(int position) const { return places_[position]; }

private:
    QStringList texts_;
    std::vector<CellPlace> places_;
    QHash<QString, int> positions_;
};

/// Who has what on which date, in a file's own words and whatever its layout.
struct RosterSheet {
    struct Entry {
        /// Positions in `people` and `codes`.
        int person;
        int code;
        QDate date;
        CellPlace place;
    };

    Mentions people{};
    Mentions codes{};
    /// The filled cells. Someone who is listed twice may have two on a date.
    std::vector<Entry> entries{};
    std::set<QDate> dates{};
    /// The first row that heads the dates or the list.
    CellPlace header{};
    /// A list leaves out the dates and the people that have nothing.
    bool isList = false;
    Legend legend{};

    /// Throws InputError once there are too many.
    void add(const Entry& entry);
};

enum class SheetPurpose { Roster, Leave, Wishes };

struct SheetRequest {
    const Glossary& glossary;
    DateContext dates{};
    SheetPurpose purpose = SheetPurpose::Roster;
    QStringList& notices;
};

/// Reads every sheet that has people down or across, names in its cells, or one duty or range a row.
/// Throws InputError.
RosterSheet readRosterSheet(const Tables& tables, const SheetRequest& request);

/// The people in a cell that may list several. A comma is part of a name if `commasSeparate` is false.
QStringList namesIn(const CellPlace& cell, const Glossary& glossary, bool commasSeparate);

}  // namespace rosterfront
