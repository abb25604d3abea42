#pragma once

#include <optional>
#include <string>

#include "model/need.h"
#include "workplace/choices.h"

namespace rosterfront {

/// The part of a workplace that a rule was made from.
struct Origin {
    enum class Source {
        WorkplaceRule,
        Contract,
        Employment,
        Absence,
        Unavailable,
        Pin,
        Wish,
        StandingWish,
        ClosedDay,
        Availability,
        Band
    };

    Source source = Source::WorkplaceRule;
    /// For one of the workplace's rules, and for a contract: a position among them. For a band, one among
    /// those.
    std::optional<int> rule{};
    /// The first day of the period on which the fact holds.
    QDate date{};
    PersonId person{};

    bool operator==(const Origin&) const = default;
};

/// For `Terms::origin`. It leaves out the person, so that people can share a rule.
std::string encodeOrigin(const Origin& origin);
/// `person` is whoever the breach or the collision is about.
std::optional<Origin> decodeOrigin(std::string_view encoded, PersonId person);

/// Whether it was made from the workplace's rule at that position.
bool isMadeFrom(const Requirement& rule, int position);
/// For demand by the hour: a position among the workplace's bands.
std::optional<int> bandOf(const Need& need);

}  // namespace rosterfront
