#pragma once

#include <QItemSelectionModel>

#include "ui/grid/grid_model.h"
#include "workplace/marks.h"

namespace rosterfront {

/// What can be done to the selected cells. Each is one undo step with a name.
class GridEditor : public QObject {
    Q_OBJECT

public:
    GridEditor(Document& document, const GridModel& model, const QItemSelectionModel& selection,
               QWidget* parent);

    /// False if nothing is selected.
    bool setShift(Shift shift);
    /// Takes the shifts out. Where there are none, it takes out the absences, wishes, pins and notes.
    void clear();

    // Absences and pins also set the cells of a draft. A published roster stays, and shows what is broken.

    bool setAbsent(const AbsenceKind& kind);
    void setUnavailable();
    /// Without hours, back to what the kind of absence credits.
    void setCredit(std::optional<Minutes> hours);
    /// For the selected dates, and so for everyone.
    void toggleHoliday();
    void pinTo(Shift shift);
    void pinAsPlanned();
    void pinAndPlan();
    void callInSick();
    /// Of two people, or of one with whoever the planner chooses.
    void swapShifts();
    void askForTimesAndNote();
    /// Of the first selected cell.
    QString note() const;
    void setNote(const QString& note);
    void unpin();
    void removeAbsence();
    void addWish(const DayWish& wish);
    void removeWishes();
    /// With what each cell shows.
    std::vector<Duty> selected() const;
    /// Says so if there is none.
    bool hasSelection();

signals:
    void hint(const QString& text);
    /// A dialog is about to open on the roster, which a search must then leave alone.
    void rosterWanted();
    void planWanted();
    void replanWanted(const std::vector<rosterfront::PersonIndex>& absent, rosterfront::DayRange days);

private:
    Place placeOf(const Duty& cell) const;
    /// In the order of the rows.
    std::vector<PersonIndex> selectedPeople() const;
    bool mark(const QString& name, const Mark& mark, std::optional<Assignment> becomes = {});

    Document& document_;
    const GridModel& model_;
    const QItemSelectionModel& selection_;
    QWidget* parent_;
};

}  // namespace rosterfront
