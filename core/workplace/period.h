#pragma once

#include <QDate>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "workplace/assignment.h"
#include "workplace/ids.h"
#include "workplace/shift_times.h"

namespace rosterfront {

/// A roster by ID, which outlives changes to the set-up. Each row has a cell for every day of its period.
using StoredRoster = std::map<PersonId, std::vector<Assignment>>;

/// The outcome of a search. Measures are not stored: they follow from the rosters and the present set-up.
struct StoredFront {
    std::vector<StoredRoster> rosters{};
    StoredRoster suggested{};

    bool operator==(const StoredFront&) const = default;
};

/// A roster as it was published. To stay small, it holds only the people for whom something differs from the
/// version before: `Edition` gives the whole.
struct Version {
    /// Null if it is not known.
    QDate date{};
    StoredRoster rows{};
    /// These two are of the people in `rows`.
    std::map<PersonId, OwnTimes> times{};
    std::map<PersonId, std::set<QDate>> absences{};

    bool operator==(const Version&) const = default;
};

/// The days that one roster is for.
struct Period {
    QDate first{};
    int days = 0;
    /// The chosen roster, with the planner's edits. Without one the period is empty.
    std::optional<StoredRoster> roster{};
    /// Whether `roster` has edits that no roster of the front has.
    bool edited = false;
    /// It stays so when the roster changes.
    bool published = false;
    /// Shared, so that copies of a workplace stay cheap. May be null.
    std::shared_ptr<const StoredFront> front{};
    /// Rosters that the planner has put aside to choose from.
    std::vector<StoredRoster> shortlist{};
    /// The oldest first, which is version 1.
    std::vector<Version> versions{};

    QDate last() const { return first.addDays(days - 1); }
    bool operator==(const Period& other) const {
        return first == other.first && days == other.days && roster == other.roster &&
               edited == other.edited && published == other.published && shortlist == other.shortlist &&
               versions == other.versions &&
               (front && other.front ? *front == *other.front : front == other.front);
    }
};

/// Calendar months, months from some other day, or so many weeks.
struct Cycle {
    static constexpr int latestFirstDay = 28;
    static constexpr int mostWeeks = 53;

    /// 0 for months.
    int weeks = 0;
    /// A day on which a period starts. For months only its number counts, and null means the 1st.
    QDate from{};

    /// An empty one.
    Period periodAround(QDate date) const;
    bool operator==(const Cycle&) const = default;
};

}  // namespace rosterfront
