#pragma once

#include "plan/period_problem.h"

namespace rosterfront {

/// What one person did over some periods.
struct StatementLine {
    struct Absence {
        double days = 0;
        Minutes credited{0};
    };

    PersonId person{};
    QString label{};
    Account account{};
    /// Whether a contract made any hours due.
    bool hasContract = false;
    Load load{};
    /// Of the wishes for single days.
    int wishes = 0;
    int wishesGranted = 0;
    /// By position among the workplace's kinds.
    std::vector<Absence> absences{};
    /// In the leave year in which the last period ends.
    LeaveCount leave{};
};

/// A line for everyone who has a row in one of the periods. Those without a roster count for nothing.
/// Throws std::invalid_argument only for a workplace that `validate` finds fault with.
std::vector<StatementLine> statementOf(const Workplace& workplace, Range<int> periods);

}  // namespace rosterfront
