#pragma once

#include <QCoreApplication>
#include <span>

#include "ui/document/document.h"

namespace rosterfront {

/// Null if the person is not absent.
const AbsenceKind* absenceOn(const Workplace& workplace, const Person& person, QDate date);
std::span<const DayWish> wishesOn(const Person& person, QDate date);

/// What the grid says of a cell or a person in a tooltip, in the status bar and to a screen reader.
class GridWording {
    Q_DECLARE_TR_FUNCTIONS(GridWording)

public:
    /// `sheet` is the one on screen, which lags behind the document's until its model has been told.
    GridWording(const Document& document, const PeriodSheet& sheet) : document_(document), sheet_(sheet) {}

    /// The person and the date, then a line for each thing to know about the cell.
    QStringList describe(PersonIndex person, Day day) const;
    QStringList describePerson(PersonIndex person) const;
    /// What the absences among the cells credit; empty if there are none.
    QString describeCredits(const std::vector<Duty>& cells) const;

private:
    QString describeWish(const DayWish& wish) const;
    QStringList describeHours(PersonIndex person) const;
    Period periodDates() const;

    const Document& document_;
    const PeriodSheet& sheet_;
};

}  // namespace rosterfront
