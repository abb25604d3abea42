#pragma once

#include "ui/setup/sheet/cell.h"

namespace rosterfront::setup {

inline constexpr double weeksInAMonth = 365.25 / 7 / 12;

/// The cells of a person's row.
class PersonCells {
    Q_DECLARE_TR_FUNCTIONS(PersonCells)

public:
    /// Hours a period. "38/w" is read as hours a week.
    static SheetCell hours(Person& person, QDate from, std::optional<Minutes> Contract::*part);
    static SheetCell day(QDate& date);
    static SheetCell performance(Person& person);
    static SheetCell wishes(const Workplace& workplace, const Person& person, QDate from);
    static SheetCell ownRules(const Person& person, QDate from);
};

}  // namespace rosterfront::setup
