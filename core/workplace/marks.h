#pragma once

#include <QDate>
#include <functional>
#include <vector>

#include "workplace/workplace.h"

namespace rosterfront {

/// One person on one date.
struct Place {
    PersonId person;
    QDate date;
};

/// What can be entered on the grid apart from shifts. None touches a roster.
using Mark = std::function<void(Person&, QDate)>;

/// A kind that credits the planned shift takes it from the workplace's published roster, as that stands when
/// the mark is made on a day. The workplace must outlive the mark.
Mark absenceMark(const Workplace& workplace, AbsenceKindId kind);
/// For days of absence. Without hours, they go back to what their kind credits.
Mark creditMark(std::optional<Minutes> hours);
Mark unavailableMark();
/// Replaces an earlier wish about the same shift.
Mark wishMark(const DayWish& wish);
Mark pinMark(Assignment shift);
/// An empty one takes the note away.
Mark noteMark(const QString& note);
/// The shift's usual times take the person's own away.
Mark timesMark(const ShiftType& shift, const ShiftTimes& times);
Mark noAbsenceMark();
Mark noWishMark();
Mark noPinMark();

void applyMark(Workplace& workplace, const std::vector<Place>& places, const Mark& mark);

/// Sets what a shift needs on one date, in people or in heads with a skill. A date that comes out as the
/// weekly pattern has it is no exception any more.
void setDemand(Workplace& workplace, QDate date, ShiftId shift, std::optional<SkillId> skill, double people);
/// Leaves that many more of a shift's people, or fewer if negative, to an agency.
void leaveToAgency(Workplace& workplace, QDate date, ShiftId shift, std::optional<SkillId> skill,
                   double people);

}  // namespace rosterfront
