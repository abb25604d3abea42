#pragma once

#include <set>

#include "files/codes/glossary.h"
#include "files/codes/legend.h"
#include "files/layout/cell_place.h"
#include "files/tables/date_cells.h"
#include "files/tables/table_reader.h"

namespace rosterfront {

/// Texts, each once, in the order of their first mention.
class Mentions {
public:
    /// Gives the text's position.
    int add(const QString& text, const CellPlace& place);

    bool contains(const QString& text) const { return positions_.contains(text); }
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

/// The code of a duty that the sheet gives no name.
QString unnamedDuty();

enum class SheetPurpose { Roster, Leave, Wishes };

struct SheetRequest {
    const Glossary& glossary;
    DateContext dates{};
    SheetPurpose purpose = SheetPurpose::Roster;
    QStringList& notices;
    /// Signs that the reading is wrong, each a sentence for the owner.
    QStringList& doubts;
};

}  // namespace rosterfront
