#include "ui/readiness/readiness.h"

namespace rosterfront {

std::optional<Lack> Readiness::lackOf(const PeriodSheet& sheet) {
    if (std::ranges::none_of(sheet.setup().shifts, &ShiftType::covers))
        return Lack{tr("There are no shifts to plan yet."), tr("Add shifts…"), SetupPage::Shifts};
    if (sheet.problem().people().empty())
        return Lack{tr("Nobody works here in this period."), tr("Add people…"), SetupPage::People};
    if (std::ranges::none_of(sheet.problem().needs(), [](const Need& need) { return need.demand > 0; }))
        return Lack{tr("No shift needs anyone in this period."), tr("Enter the demand…"), SetupPage::Demand};
    return std::nullopt;
}

}  // namespace rosterfront
