#include "workplace/habits/stand_ins.h"

#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// They have under a sixteenth of the duties, and on no weekday come two times in three.
std::set<ShiftId> rareShiftsIn(const PastRosters& past) {
    std::map<ShiftId, int> duties;
    std::map<ShiftId, std::array<std::set<int>, 7>> daysByWeekday;
    int all = 0;
    for (const PastRow& row : past.rows)
        for (int day = 0; day < past.days; ++day)
            for (const Stint& stint : row.cells[day].stints()) {
                ++duties[stint.shift];
                ++all;
                daysByWeekday[stint.shift][day % 7].insert(day);
            }
    std::set<ShiftId> rare;
    const auto isRegular = [&](const std::set<int>& days) {
        return 3 * std::ssize(days) >= 2 * (past.days / 7);
    };
    for (const auto& [shift, count] : duties)
        if (16 * count < all && std::ranges::none_of(daysByWeekday[shift], isRegular)) rare.insert(shift);
    return rare;
}

/// Shifts that lie nearly whole within it, and not over each other. None unless they fill two thirds of it.
std::vector<ShiftId> shiftsWithin(const ShiftTimes& times, std::vector<const ShiftType*> usual) {
    const auto shared = [&](const ShiftType* shift) { return overlapOf(times, shift->times.initial); };
    std::ranges::stable_sort(usual, std::greater{}, shared);
    std::vector<const ShiftType*> taken;
    std::vector<ShiftId> shifts;
    Minutes filled{0};
    for (const ShiftType* shift : usual) {
        const auto liesOver = [&](const ShiftType* other) {
            return overlapOf(other->times.initial, shift->times.initial) > std::chrono::hours{1};
        };
        if (6 * shared(shift) < 5 * clockLength(shift->times.initial) || std::ranges::any_of(taken, liesOver))
            continue;
        taken.push_back(shift);
        shifts.push_back(shift->id);
        filled += shared(shift);
    }
    return 3 * filled >= 2 * clockLength(times) ? shifts : std::vector<ShiftId>();
}

}  // namespace

StandIns::StandIns(const Workplace& workplace, const PastRosters& past) {
    const std::set<ShiftId> rare = rareShiftsIn(past);
    std::set<ShiftId> worked;
    for (const PastRow& row : past.rows) worked.insert(row.shifts.begin(), row.shifts.end());
    std::vector<const ShiftType*> usual;
    for (const ShiftType& shift : workplace.shifts)
        if (worked.contains(shift.id) && !rare.contains(shift.id)) usual.push_back(&shift);
    for (ShiftId shift : rare)
        usualWithin_[shift] = shiftsWithin(findById(workplace.shifts, shift)->times.initial, usual);
}

std::vector<ShiftId> StandIns::demandMetBy(const PastRow& row, ShiftId shift) const {
    const auto within = usualWithin_.find(shift);
    const bool standsIn =
        within != usualWithin_.end() && !within->second.empty() &&
        std::ranges::all_of(within->second, [&](ShiftId usual) { return row.shifts.contains(usual); });
    return standsIn ? within->second : std::vector{shift};
}

}  // namespace rosterfront
