#pragma once

#include "files/layout/list_columns.h"

namespace rosterfront {

/// The dates of a list that has only weekdays or numbers in their place. The columns must outlive it.
class ListedDays {
public:
    /// Asks for the first day if the list cannot tell it. Throws InputError.
    ListedDays(const Table& table, const ListColumns& columns, const DateContext& context);

    /// The text with what the row's other columns or the owner say of it: a date, or a week's range.
    QString wholeDate(const TableRow& row, const QString& text) const;

private:
    const ListColumns& columns_;
    QDate start_;
    /// Of the day or the week that starts then.
    int firstNumber_ = 0;
};

}  // namespace rosterfront
