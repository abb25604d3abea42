#pragma once

#include <QString>
#include <QStringList>
#include <array>

#include "workplace/workplace.h"

namespace rosterfront {

enum class Preset { Paper, EuMinimums, HealthyRota };
inline constexpr std::array allPresets{Preset::Paper, Preset::EuMinimums, Preset::HealthyRota};

QString presetTitle(Preset preset);
/// What it is for, and that it is no legal advice.
QString presetSummary(Preset preset);
/// All of a workplace's rules: `defaultRules` and the preset's own. Successions follow the shifts' times.
WorkRules presetRules(Preset preset, const std::vector<ShiftType>& shifts);
/// A line for each rule that it sets.
QStringList presetLines(Preset preset, const std::vector<ShiftType>& shifts);

/// What every new workplace has: contract hours and leave are kept, and the load is shared fairly.
WorkRules defaultRules();
/// No shift is followed by one that starts noticeably earlier.
WorkRule forwardRotation(const std::vector<ShiftType>& shifts);
/// The paper's shifts: D from 07:00 and N from 19:00.
std::vector<ShiftType> dayAndNightShifts();
/// The paper's rules and no others, as a demand table has them.
WorkRules paperRules(const std::vector<ShiftType>& shifts, int mostDaysInARow = 5);

}  // namespace rosterfront
