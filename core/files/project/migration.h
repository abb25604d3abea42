#pragma once

#include "files/project/rule_books.h"

namespace rosterfront {

// What a file of format version 1 or 2 holds.

struct PersonOfVersion2 : Person {
    Dated<RuleBook> exceptions{};
};

struct PeriodOfVersion2 : Period {
    /// The whole roster each time that it was published.
    std::vector<StoredRoster> publications{};
};

struct WorkplaceOfVersion2 : Workplace {
    std::vector<PersonOfVersion2> oldPeople{};
    Dated<RuleBook> books{};
    std::vector<PeriodOfVersion2> oldPeriods{};
};

/// Says in today's terms what it meant then.
Workplace migrate(const WorkplaceOfVersion2& old, int version);

}  // namespace rosterfront
