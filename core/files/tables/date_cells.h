#pragma once

#include "files/tables/date_spelling.h"
#include "files/tables/title_date.h"
#include "workplace/dated.h"

namespace rosterfront {

/// Far above the days of a period, since a date may be spelled with several times. Each takes long to read.
inline constexpr qsizetype mostDateTexts = 50'000;
InputError tooManyDates(const Table& table);

/// Whether the cell can hardly be anything but a date. That may be an impossible one.
bool looksLikeDate(const QString& cell);

struct DateCell {
    const TableRow* row;
    /// For messages.
    QString column;
    QString text;
    /// What stands above it.
    TitleDate title{};
    /// It is the first under its title.
    bool startsBlock = false;
    /// From a cell beside it: see `weekdaysOf`.
    unsigned weekdays = 0;
};

struct DateContext {
    /// What the command asks for. If it is closed, it settles what the table leaves open.
    DateRange wanted{};
    /// The month in view, which only suggests.
    QDate near{};
    /// The last date of the sheets before, which a sheet without a year likely goes on from.
    QDate follows{};
    /// The dates follow each other, so a day that falls back starts a month, and January a year.
    bool isSequence = true;
    /// A day of the first month, as the owner gives it. It settles what the table leaves
    /// open.
    QDate firstMonth{};
    /// Otherwise it only follows from other sheets, and the weekdays may move it.
    bool isFirstMonthGiven = false;
    /// An impossible date is null even with its year.
    bool isLenient = false;
};

/// Reads cells that are all spelled one way. Whether the day or the month comes first is settled by which
/// dates exist, then by their weekdays, by which are wanted, and by which follow each other. A missing month
/// or year comes from the title, or else from what is wanted. What that leaves open is asked. An impossible
/// date is null if its year is not written, since a form has a 31st in every month. Throws InputError.
std::vector<QDate> readDates(const Table& table, const std::vector<DateCell>& cells,
                             const DateContext& context = {});

/// Throws InputError for a date that is null, or repeated.
void requireDistinctDates(const Table& table, std::span<const DateCell> cells, std::span<const QDate> dates);
InputError notADate(const Table& table, const DateCell& cell);
InputError impossibleDate(const Table& table, const DateCell& cell);

}  // namespace rosterfront
