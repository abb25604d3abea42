#pragma once

#include <span>

#include "model/calendar.h"
#include "model/planned_person.h"

namespace rosterfront {

/// One person's planned days joined to their fixed days on either side: what a rule looks at.
struct Row {
    const Calendar& calendar;
    const PlannedPerson& person;
    std::span<const Shift> planned;

    /// Days that are not known read as off.
    Shift operator[](Day day) const {
        if (calendar.days().contains(day)) return planned[day];
        const std::vector<Shift>& side = day < 0 ? person.before : person.after;
        const auto position = day < 0 ? std::ssize(side) + int{day} : day - calendar.days().limit;
        return position >= 0 && position < std::ssize(side) ? side[position] : dayOff;
    }
    bool works(Day day) const { return (*this)[day] != dayOff; }
    bool worksNight(Day day) const { return calendar.kind((*this)[day]).night; }
    Minutes paid(Day day) const;
    bool worksIn(DayRange days) const;
    /// Whether this is the first day worked of a weekend, so that one across two periods counts once.
    bool startsWeekend(Day day) const;

    /// Over the period.
    Load load() const;
    /// How often the period goes from work to rest or back. Fewer means more compact blocks.
    int changes() const;
};

}  // namespace rosterfront
