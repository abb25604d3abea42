#pragma once

#include "files/layout/list_survey.h"

namespace rosterfront {

/// A list without dates may have the numbers of its days, or the weekdays of one week.
void takeDaysForDates(ListSurvey& survey);
/// The owner may point at numbers that count weeks, or days that come on several rows.
void takePointedNumbers(ListSurvey& survey);
DutyColumns chooseDates(ListSurvey& survey);
/// A night that begins after midnight belongs to the date before. A list says so by a date beside the
/// moments of its start and end.
void takeDateOfDuties(ListSurvey& survey, DutyColumns& columns);
std::vector<DutyColumns> groupsLike(const ListSurvey& survey, const DutyColumns& first);

}  // namespace rosterfront
