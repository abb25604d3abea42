#include "plan/hour_limits.h"

namespace rosterfront {

void leaveRoomForShifts(PeriodHours& hours, const Workable& workable) {
    if (!hours.most || workable.lengths.empty()) return;
    // Whoever is there only on days that are not usual ones may still work one.
    if (hours.hasShrunk && hours.credited == Minutes{0})
        hours.most = std::max(*hours.most, workable.lengths.front());

    const auto least = std::max(Minutes{0}, hours.least.value_or(Minutes{0}) - hours.credited).count();
    const auto most = std::max(Minutes{0}, *hours.most - hours.credited).count();
    if (least == 0 || most - least >= workable.lengths.front().count()) return;
    std::vector<bool> reached(std::max(least, most) + workable.lengths.front().count() + 1);
    reached[0] = true;
    std::int64_t below = 0;
    for (std::int64_t total = 1; total < std::ssize(reached); ++total) {
        reached[total] = std::ranges::any_of(workable.lengths, [&](Minutes length) {
            return length.count() <= total && reached[total - length.count()];
        });
        if (!reached[total]) continue;
        if (total < least) {
            below = total;
            continue;
        }
        if (total <= most) return;
        hours.least = Minutes{below} + hours.credited;
        hours.most = Minutes{total} + hours.credited;
        return;
    }
}

std::optional<Minutes> overtimeLimit(const Workplace& workplace, const Person& person,
                                     const PeriodHours& hours, const Workable& workable) {
    // A contract's most hours are an allowance of overtime already.
    if (!hours.target || (hours.most && !person.overtime)) return {};
    const Overtime overtime = person.overtime.value_or(workplace.overtime);
    if (overtime.upTo == Overtime::UpTo::Any) return {};
    if (overtime.upTo == Overtime::UpTo::Hours) return *hours.target + overtime.hours;
    return *hours.target + (workable.lengths.empty() ? workable.usualShift : workable.lengths.front());
}

HoursAim aimOf(const PeriodHours& hours, const Workable& workable, std::optional<Minutes> overtimeLimit) {
    const Minutes shift = workable.usualShift;
    const Minutes balance = hours.opening.before - hours.opening.paidOut;
    // Repaying more than a shift would trade one uneven period for another.
    Minutes total = hours.target.value() - std::clamp(balance, -shift, shift);
    // A balance that is still large afterwards must not be allowed to stand still.
    const Minutes slack = std::chrono::abs(balance) > shift ? shift / 2 + Minutes{1} : shift;
    if (hours.least) total = std::max(total, *hours.least);
    for (const std::optional<Minutes>& most : {hours.most, overtimeLimit})
        if (most) total = std::min(total, *most);
    const bool isNarrowed = total != *hours.target - std::clamp(balance, -shift, shift) ||
                            (overtimeLimit && total + slack > *overtimeLimit) ||
                            (hours.most && total + slack > *hours.most) ||
                            (hours.least && total - slack < *hours.least);
    return {std::max(Minutes{0}, total - hours.credited), isNarrowed ? shift : slack};
}

}  // namespace rosterfront
