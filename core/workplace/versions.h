#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

/// What a person is told of one date.
struct CellState {
    Assignment work{};
    CellTimes times{};
    bool isAbsent = false;

    bool operator==(const CellState&) const = default;
};

struct CellChange {
    PersonId person{};
    QDate date{};
    CellState was{};
    CellState now{};
};

/// Among changes in the order that `Edition` gives them. Null if that cell has none.
const CellChange* findChange(const std::vector<CellChange>& changes, PersonId person, QDate date);

/// A period as people are told it. A shift that still stands on a day of absence, or outside employment, is
/// no part of that.
class Edition {
public:
    /// The period with that roster, and the times and absences as they are now.
    Edition(const Workplace& workplace, const Period& period, const StoredRoster& roster);
    /// The version with that number. Number 0 is blank.
    Edition(const Period& period, int number);

    /// With those shifts in place of its own, even on days of absence.
    Edition withRows(StoredRoster rows) const;
    /// Makes it the next version.
    void advance(const Version& next);
    CellState at(PersonId person, QDate date) const;
    /// By the person's ID, then by date.
    std::vector<CellChange> changesSince(const Edition& before) const;
    /// What `advance` takes to get here.
    Version stepFrom(const Edition& before) const;
    const StoredRoster& rows() const { return whole_.rows; }

private:
    std::set<PersonId> peopleChangedSince(const Edition& before) const;

    QDate first_;
    int days_;
    Version whole_;
};

/// Since the last version. Nothing for a period without versions or without a roster.
std::vector<CellChange> pendingChanges(const Workplace& workplace, const Period& period);

/// "Version 2 of 24 Dec 2026".
QString versionTitle(const Period& period, int number);

/// Adds a version, unless the last one says the same. The period must have a roster.
void publish(const Workplace& workplace, Period& period, QDate date = {});
/// Takes the shifts and the times of a version back into the period. Absences stay as they are.
void goBackToVersion(Workplace& workplace, int position, int number);

/// What stands for a person in the IDs of calendars. `label` is theirs among `personLabels`.
QString calendarKeyOf(const Person& person, const QString& label);
/// Sees to it that renaming the workplace or a person changes no ID in a calendar.
void keepCalendarIds(const Workplace& before, Workplace& after);

}  // namespace rosterfront
