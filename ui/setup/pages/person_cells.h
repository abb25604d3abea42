#pragma once

#include "ui/setup/sheet/cell.h"

namespace rosterfront::setup {

/// The cells of a person's row.
class PersonCells {
    Q_DECLARE_TR_FUNCTIONS(PersonCells)

public:
    /// "38/w" is for a week and "160/m" for a month. A bare number is for what the contract has.
    static SheetCell hours(Person& person, QDate from, std::optional<Minutes> Contract::*part);
    static SheetCell usualDays(const Workplace& workplace, Person& person, QDate from, QDate inView);
    static SheetCell leave(const Workplace& workplace, Person& person, QDate from, QDate inView);
    static SheetCell overtime(Person& person);
    static SheetCell openingBalance(Person& person);
    /// On the period's last day.
    static SheetCell paidOut(Person& person, const Period& period);
    static SheetCell day(QDate& date);
    static SheetCell performance(Person& person);
    static SheetCell wishes(const Workplace& workplace, const Person& person, QDate from);
    static SheetCell ownRules(const Workplace& workplace, const Person& person);
};

}  // namespace rosterfront::setup
