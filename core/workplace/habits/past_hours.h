#pragma once

#include "workplace/habits/past_rosters.h"

namespace rosterfront {

/// What someone works in a week, as far as the rosters tell. In minutes.
struct PastHours {
    const PastRow* row;
    double weekly;
    /// What one duty more or less would have made of that.
    double byOneDuty;
    /// Empty unless they keep to some weekdays.
    Weekdays usualDays;
};

/// Leave on a usual day is no working time. Nothing if there is too little to tell.
std::optional<PastHours> pastHoursOf(const Workplace& workplace, const PastRosters& past, const PastRow& row,
                                     const Weekdays& usualDays);

/// A month seldom holds whole rounds of a rotation, so its hours are those of one round.
double weeklyMinutesOf(const Workplace& workplace, const std::vector<ShiftId>& rotation);

/// Among people with one contract, some work a duty more in a month and some one less, and the next month
/// makes up for it. So several without a pattern who lie that close together all get their mean, and so
/// does anyone else within a duty and a half of it.
void joinLikeHours(std::vector<PastHours>& hours, const std::set<PersonId>& rotating);

}  // namespace rosterfront
