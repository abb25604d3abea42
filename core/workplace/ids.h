#pragma once

namespace rosterfront {

// Stable within a workplace, so that renaming and reordering lose nothing. They start at 1.
enum class PersonId : int {};
enum class ShiftId : int {};
enum class SkillId : int {};
enum class AbsenceKindId : int {};
enum class ShiftGroupId : int {};
enum class DayGroupId : int {};

/// In a stored cell or a pin: no shift.
inline constexpr ShiftId noShift{0};

}  // namespace rosterfront
