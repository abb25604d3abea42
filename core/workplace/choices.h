#pragma once

#include <QString>
#include <set>

#include "workplace/dated.h"
#include "workplace/ids.h"

namespace rosterfront {

// What a rule is about. Each choice is all that it lists or, with `allBut`, everything else.

using Weekdays = std::set<Qt::DayOfWeek>;

struct PeopleChoice {
    std::set<PersonId> people{};
    std::set<SkillId> groups{};
    bool allBut = false;

    static PeopleChoice everyone() { return {.allBut = true}; }
    bool operator==(const PeopleChoice&) const = default;
};

struct ShiftChoice {
    /// `noShift` is a day off.
    std::set<ShiftId> shifts{};
    std::set<ShiftGroupId> groups{};
    bool nights = false;
    bool allBut = false;
    /// Any shift in one of these.
    std::set<SkillId> posts{};
    bool twoDuties = false;

    static ShiftChoice anything() { return {.allBut = true}; }
    static ShiftChoice anyWork() { return {.shifts = {noShift}, .allBut = true}; }
    static ShiftChoice anyNight() { return {.nights = true}; }
    static ShiftChoice only(ShiftId shift) { return {.shifts = {shift}}; }
    static ShiftChoice off() { return only(noShift); }
    bool operator==(const ShiftChoice&) const = default;
};

struct DayChoice {
    Weekdays weekdays{};
    bool weekends = false;
    bool holidays = false;
    std::set<QDate> dates{};
    std::set<DayGroupId> groups{};
    bool allBut = false;

    static DayChoice anyDay() { return {.allBut = true}; }
    bool operator==(const DayChoice&) const = default;
};

struct ShiftGroup {
    ShiftGroupId id{};
    QString name{};
    std::set<ShiftId> shifts{};

    bool operator==(const ShiftGroup&) const = default;
};

struct DayGroup {
    DayGroupId id{};
    QString name{};
    /// It names no groups itself.
    DayChoice days{};

    bool operator==(const DayGroup&) const = default;
};

}  // namespace rosterfront
