#pragma once

#include "files/layout/sheet_view.h"
#include "files/tables/date_spelling.h"

namespace rosterfront {

/// One day of a line of dates. It may span several positions, as for a start and an end.
struct AxisDay {
    int position = 0;
    /// The position after its last.
    int end = 0;
    QString text{};
    /// Set if it stands for a range of days.
    QString lastText{};
    DateSpelling spelling{};
    /// Days since the first, as far as the spellings tell.
    int offset = 0;
    /// Its cell is mistyped, and it is the day between its neighbours.
    bool isMended = false;
};

using DayRun = std::vector<AxisDay>;

/// Finds the cells of a line that agree with the calendar. The view must outlive it.
class DateRuns {
public:
    explicit DateRuns(const SheetView& view) : view_(view) {}

    /// The longest run, however short. Throws InputError if the table has too many dates.
    DayRun longestOn(int line);
    /// Five or more that follow each other, or fewer that can be nothing else. With or without dates.
    DayRun weekdaysOn(int line) const;
    /// Widens the days over the empty cells after them, if that is the line's habit, and mends single gaps.
    void complete(DayRun& run, int line, bool mends) const;

private:
    std::optional<AxisDay> dayIn(int line, int position);

    const SheetView& view_;
    QHash<QString, std::optional<AxisDay>> known_;
    qsizetype dates_ = 0;
};

/// The fewest days that can lie from one to the other. Nothing if it is earlier.
std::optional<int> daysBetween(const DateSpelling& one, const DateSpelling& next);

/// Whether most days come soon after the one before, or most soon before it. Those of joining do not.
bool isInOrder(const DayRun& run);

/// Whether the line has the weekdays of the run's first days.
bool spellsWeekdays(const SheetView& view, int line, const DayRun& run);

}  // namespace rosterfront
