#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// With a decimal point or comma, grouped digits or an exponent.
bool looksLikeNumber(const QString& cell);
/// Programs write a small whole number as `11.0` too. Any other text stays as it is.
QString withoutZeroDecimal(const QString& cell);

/// Reads the numbers of one table, whose other cells tell whether "1,250" is near one or above a thousand.
/// The table must outlive it.
class NumberCells {
public:
    explicit NumberCells(const Table& table);

    /// A number from 0 to `most`. `what` is such as "The demand". Throws InputError.
    double read(const TableRow& row, const QString& column, const QString& cell, const QString& what,
                double most) const;

private:
    const Table& table_;
    /// Null if the table does not tell.
    QChar decimalMark_;
};

}  // namespace rosterfront
