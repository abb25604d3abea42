#pragma once

#include <QDateTime>

#include "files/export/statement_table.h"
#include "plan/period_problem.h"

namespace rosterfront {

/// One period's roster as it is handed out. It says that someone is absent, but only the hours for payroll
/// say why.
class Handout {
public:
    Handout(const Workplace& workplace, int position, PeriodProblem problem, Roster roster);

    const Problem& problem() const { return *period_.problem; }
    const Roster& roster() const { return roster_; }
    /// The workplace and the period.
    const QString& title() const { return title_; }
    const QString& workplaceName() const { return workplaceName_; }
    /// Stays the same when the workplace is renamed.
    const QString& workplaceKey() const { return workplaceKey_; }
    Qt::DayOfWeek weekStart() const { return weekStart_; }
    /// False for the UTC of a workplace that was never given a zone.
    bool knowsTimeZone() const { return knowsTimeZone_; }

    QString label(PersonIndex person) const { return QString::fromStdString(problem().person(person).label); }
    PersonId idOf(PersonIndex person) const { return period_.people[person]; }
    QDate dateOf(Day day) const { return period_.dateOf(day); }
    bool isWeekend(Day day) const { return problem().calendar().isWeekend(day); }
    bool isHoliday(Day day) const { return problem().calendar().isHoliday(day); }
    QString holidayName(Day day) const;
    /// How many of the shift are left to an agency.
    double leftToAgency(Day day, Shift shift) const;
    /// Those of which any is.
    std::vector<Shift> shiftsLeftToAgency() const;
    StatementTable hoursForPayroll() const;
    bool isAbsent(PersonIndex person, Day day) const { return absences_.contains({person, day}); }
    Load load(PersonIndex person) const { return problem().row(roster_, person).load(); }
    int shiftCount(PersonIndex person) const;

    /// The plain ones that anyone works, or that cover demand.
    std::vector<Shift> shiftsInUse() const;
    std::span<const Shift> dutiesOf(Shift shift) const { return problem().calendar().dutiesOf(shift); }
    /// Of one duty.
    const ShiftType& type(Shift duty) const { return shifts_[problem().calendar().plainOf(duty) - 1]; }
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
    QString timesOf(Shift shift, Day day) const;
    /// The code, `absentMark`, or nothing.
    QString cell(PersonIndex person, Day day) const;
    int headsOn(Day day, Shift shift) const;

    /// The rosters that the period was published with, the oldest first.
    const std::vector<Roster>& publications() const { return publications_; }
    /// The one that people have seen before this one. Null if there is none.
    const Roster* rosterBefore() const;
    void setRosterBefore(Roster roster);

    /// A sign that is no shift's code.
    QString absentMark() const;

private:
    /// Up to this period, which has the roster handed out.
    Workplace workplace_;
    PeriodProblem period_;
    Roster roster_;
    QString title_;
    QString workplaceName_;
    QString workplaceKey_;
    Qt::DayOfWeek weekStart_;
    bool knowsTimeZone_;
    std::vector<ShiftType> shifts_;
    std::set<std::pair<int, int>> absences_;
    std::vector<Roster> publications_;
    bool isPublished_;
};

}  // namespace rosterfront
