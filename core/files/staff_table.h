#pragma once

#include <QStringList>

#include "files/input_error.h"
#include "plan/workplace.h"

namespace rosterfront {

struct StaffTable {
    /// At least one, with IDs from 1.
    std::vector<Employee> people;
    QStringList notices;
};

/// A name and, if given, a performance for each person. Throws InputError.
StaffTable readStaffTable(const QString& path);

}  // namespace rosterfront
