#pragma once

#include "files/tables/table_reader.h"
#include "workplace/workplace.h"

namespace rosterfront {

struct StaffTable {
    /// At least one, with IDs from 1.
    std::vector<Person> people{};
    std::vector<Skill> skills{};
    bool hasPerformances = false;
    bool hasSkills = false;
    QStringList notices{};
};

enum class StaffDetail {
    /// All that a demand table's rules can use.
    NamesAndPerformances,
    /// Skills, contract hours, and first and last days too.
    Everything,
};

// Both throw InputError.
StaffTable readStaffTable(const Tables& tables, StaffDetail detail);
StaffTable readStaffTable(const QString& path);

}  // namespace rosterfront
