#pragma once

#include "files/layout/column_facts.h"
#include "files/layout/list_columns.h"
#include "files/layout/pointing.h"

namespace rosterfront {

/// A list while its columns are given their roles. The table and the likeness must outlive it.
struct ListSurvey {
    const Table& table;
    const Likeness& likeness;
    SheetPurpose purpose;
    ListColumns list{};
    /// The first of the body.
    std::span<const TableRow> rows{};
    int width = 0;
    std::vector<ColumnFacts> facts{};
    /// The columns that have a role.
    QSet<int> taken{};

    QString heading(int column) const { return list.header ? (*list.header)[column] : QString(); }
    /// "Staff" for "Staff 2".
    QString stemOf(int column) const;
    std::optional<int> pointedColumn(Target target) const;

    /// The first that passes the test, and that no other role has. -1 for none.
    template <class Test>
    int firstColumn(Test test) const {
        for (int column = 0; column < width; ++column)
            if (!isTaken(column) && test(column)) return column;
        return -1;
    }
    int headedBy(Word word) const {
        return firstColumn([&](int column) { return mayBeWord(word, heading(column)); });
    }
    bool isTaken(int column) const { return taken.contains(column); }
    int take(int column) {
        taken.insert(column);
        return column;
    }
};

/// With its header and the facts of its columns. Nothing if the table is no list.
std::optional<ListSurvey> surveyList(const Table& table, const Likeness& likeness, SheetPurpose purpose);

}  // namespace rosterfront
