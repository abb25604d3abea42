#pragma once

#include "files/layout/list_survey.h"

namespace rosterfront {

/// A roster may have a column for holidays, so single days need more to speak for leave than ranges do.
QString leaveSpokenOf(const ListSurvey& survey, const DutyColumns& columns);
/// Planned times are round ones, and clocked times are not.
void chooseTimes(ListSurvey& survey, DutyColumns& columns);
void chooseCode(ListSurvey& survey, DutyColumns& columns);

/// A word for an absence or a day off.
bool tellsOfBeingAway(const QString& cell, const Likeness& likeness);
void chooseStatus(ListSurvey& survey, const DutyColumns& columns);

}  // namespace rosterfront
