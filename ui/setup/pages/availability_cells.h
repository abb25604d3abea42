#pragma once

#include <QCoreApplication>

#include "ui/setup/sheet/cell.h"

namespace rosterfront::setup {

/// Which shifts someone works and on which days, with the usual answers on offer.
class AvailabilityCells {
    Q_DECLARE_TR_FUNCTIONS(AvailabilityCells)

public:
    /// `openDialog` is for the last choice, which stands for everything else.
    static SheetCell shifts(const Workplace& workplace, Person& person, QDate from,
                            const std::function<void()>& openDialog);
    static SheetCell days(const Workplace& workplace, Person& person, QDate from,
                          const std::function<void()>& openDialog);

    static QString describe(const TimeOff& off);
};

template <class Part>
Term<Part> availabilityTerm(Person& person, QDate from, Part Availability::*part) {
    return termOf(person.availability, fromUnlessNew(person.availability, from, person.employed.first), part);
}

}  // namespace rosterfront::setup
