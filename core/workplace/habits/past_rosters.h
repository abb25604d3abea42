#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

/// One person's latest days.
struct PastRow {
    PersonId person{};
    QString name{};
    std::vector<Assignment> cells{};
    /// Leave, and the days before the person seems to have joined. They say nothing about habits.
    std::vector<bool> isAway{};
    /// On any day, however long ago.
    std::set<ShiftId> shifts{};
    /// They had no duty in the last four weeks.
    bool hasStopped = false;

    bool works(int day) const { return cells[day] != noShift; }
};

/// What there is to learn from: the last unbroken stretch of a workplace's rosters, of half a year at most.
struct PastRosters {
    QDate first{};
    int days = 0;
    std::vector<PastRow> rows{};

    QDate dateOf(int day) const { return first.addDays(day); }
};

/// `known` are the dates that the rosters were read for. It has no days if nobody worked on them.
PastRosters pastRostersOf(const Workplace& workplace, DateRange known);

}  // namespace rosterfront
