#pragma once

#include "files/layout/list_survey.h"

namespace rosterfront {

bool chooseNames(ListSurvey& survey, const DutyColumns& dates);
/// False if a column that is headed otherwise has the same people.
bool chooseMoreNames(ListSurvey& survey, const DutyColumns& columns);

}  // namespace rosterfront
