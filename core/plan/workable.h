#pragma once

#include "plan/period_frame.h"

namespace rosterfront {

/// What one person's hard rules leave of a period, as far as shares and hours need to know.
struct Workable {
    static constexpr double unlimited = 1e9;

    Workable(const PeriodFrame& frame, PersonIndex person);

    /// By day of the period: what Plan could give them, the day off included.
    std::vector<ShiftSet::Members> choices;
    /// The same if they were never absent.
    std::vector<ShiftSet::Members> butForAbsence;
    double mostShifts = unlimited;
    double mostMinutes = unlimited;
    /// What the counts of all their work ask for, soft ones too, so that a share does not pull against them.
    double leastMinutesAsked = 0;
    double mostMinutesAsked = unlimited;
    double leastNights = 0;
    double mostNights = unlimited;
    double mostWeekends = unlimited;
    double mostWeekendsInARow = unlimited;
    /// The paid lengths of the shifts among the choices, each once and the shortest first.
    std::vector<Minutes> lengths;
    /// Their mean, or else the workplace's usual shift.
    Minutes usualShift{0};

    /// Then the rotation sets their hours and shares.
    bool hasRotation = false;

    bool canWork(Day day) const { return (choices[day] >> 1).any(); }

private:
    void readAskedWork(const PeriodFrame& frame, const Person& person);
    void readLimits(const PeriodFrame& frame, const Person& person, double days);
};

/// How many of `count` can be worked in runs of `run`, with `pause` between them.
double inRuns(double count, double run, double pause);

}  // namespace rosterfront
