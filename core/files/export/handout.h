#pragma once

#include <QDateTime>

#include "files/export/statement_table.h"
#include "plan/period_problem.h"
#include "workplace/versions.h"

namespace rosterfront {

/// One period's roster as it is handed out. It says that someone is absent, but only the hours for payroll
/// say why; a person's own page and calendar name their leave.
class Handout {
public:
    /// Someone who gets a calendar.
    struct Recipient {
        const Person* person;
        QString label;
    };

    Handout(const Workplace& workplace, int position, PeriodProblem problem, Roster roster);

    const Workplace& workplace() const { return workplace_; }
    const Period& period() const { return workplace_.periods.back(); }
    const Problem& problem() const { return *period_.problem; }
    const Roster& roster() const { return roster_; }
    /// The workplace and the period.
    const QString& title() const { return title_; }
    const QString& workplaceName() const { return workplace_.name; }
    /// Stays the same when the workplace is renamed.
    const QString& workplaceKey() const {
        return workplace_.originalName.isEmpty() ? workplace_.name : workplace_.originalName;
    }
    /// False for the UTC of a workplace that was never given a zone.
    bool knowsTimeZone() const { return workplace_.timeZone != Workplace().timeZone; }

    QString label(PersonIndex person) const { return QString::fromStdString(problem().person(person).label); }
    PersonId idOf(PersonIndex person) const { return period_.people[person]; }
    const Person& recordOf(PersonIndex person) const;
    QDate dateOf(Day day) const { return period_.dateOf(day); }
    bool isWeekend(Day day) const { return problem().calendar().isWeekend(day); }
    bool isHoliday(Day day) const { return problem().calendar().isHoliday(day); }
    QString holidayName(Day day) const;
    /// How many of the shift are left to an agency.
    double leftToAgency(Day day, Shift shift) const;
    /// Those of which any is.
    std::vector<Shift> shiftsLeftToAgency() const;
    StatementTable hoursForPayroll() const;
    bool isAbsent(PersonIndex person, Day day) const {
        return absences_.contains({idOf(person), dateOf(day)});
    }
    Load load(PersonIndex person) const { return problem().row(roster_, person).load(); }
    int shiftCount(PersonIndex person) const;

    /// The plain ones that anyone works, or that cover demand.
    std::vector<Shift> shiftsInUse() const;
    std::span<const Shift> dutiesOf(Shift shift) const { return problem().calendar().dutiesOf(shift); }
    /// Of one duty.
    const ShiftType& type(Shift duty) const {
        return workplace_.shifts[problem().calendar().plainOf(duty) - 1];
    }
    QString codeOf(Shift shift) const {
        return QString::fromStdString(problem().calendar().kind(shift).code);
    }
    /// For a narrow cell: the shifts, and their posts in a few letters.
    std::pair<QString, QString> briefCodesOf(Shift shift) const;
    /// The posts in which anyone works: those letters, and the name.
    std::map<QString, QString> postsInUse() const;
    QString nameOf(Shift shift) const {
        return QString::fromStdString(problem().calendar().kind(shift).name);
    }
    /// "22:00–06:00", or two such.
    QString timesOf(Shift shift, Day day, const CellTimes& own = {}) const;
    /// "Ada, Mon 1 Mar: 06:00–12:00" for each cell with other times than its shift's.
    QStringList otherTimes() const;
    /// The code, `absentMark`, or nothing.
    QString cell(PersonIndex person, Day day) const;
    int headsOn(Day day, Shift shift) const;

    /// What people are told.
    const Edition& edition() const { return edition_; }
    CellState stateOf(PersonIndex person, Day day) const { return edition_.at(idOf(person), dateOf(day)); }
    /// The roster's shift, unless it stands on a day of absence or outside employment.
    Shift toldShift(PersonIndex person, Day day) const { return period_.shiftOf(stateOf(person, day).work); }
    /// "Annual leave", for the person's own eyes. Sickness and the like are only "Absent".
    QString ownAbsenceName(const Person& person, QDate date) const;
    /// The people of the period, and those who have left it with duties published.
    std::vector<Recipient> recipients() const;

    /// Nothing for a draft, which a published period with later changes is too.
    std::optional<int> version() const { return version_; }
    /// "Version 2 of 24 Dec 2026", or "Draft".
    QString versionText() const;
    /// What was published, the oldest first.
    const std::vector<Edition>& published() const { return published_; }
    /// Whether people have seen a roster to compare with.
    bool hasRosterBefore() const { return !published_.empty(); }
    /// Since the version before this one; for a draft, since the last.
    const std::vector<CellChange>& changes() const { return changes_; }
    int versionBefore() const { return version_ ? *version_ - 1 : static_cast<int>(published_.size()); }
    bool isChanged(PersonIndex person, Day day) const {
        return findChange(changes_, idOf(person), dateOf(day));
    }
    void setRosterBefore(const Roster& roster);

    /// A sign that is no shift's code.
    QString absentMark() const;

private:
    /// Up to this period, which has the roster handed out.
    Workplace workplace_;
    PeriodProblem period_;
    Roster roster_;
    QString title_;
    std::set<std::pair<PersonId, QDate>> absences_;
    Edition edition_;
    std::vector<Edition> published_;
    std::vector<CellChange> changes_;
    std::optional<int> version_;
};

}  // namespace rosterfront
