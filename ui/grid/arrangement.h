#pragma once

#include "ui/document/period_sheet.h"

namespace rosterfront {

/// Whom the grid shows, and in which order.
struct Arrangement {
    enum class Order { Setup, Name, Skill };

    /// A part of a name, in any letter case and with or without accents.
    QString name{};
    std::optional<SkillId> skill{};
    Order order = Order::Setup;

    std::vector<PersonIndex> peopleOf(const PeriodSheet& sheet) const;
    bool operator==(const Arrangement&) const = default;
};

}  // namespace rosterfront
