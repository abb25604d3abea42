#include "workplace/own_times.h"

#include "workplace/assignments.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {

CellTimes ownTimesOf(const Person& person, QDate date, Assignment work) {
    const auto entered = person.times.find(date);
    if (entered == person.times.end()) return {};
    CellTimes own = entered->second;
    std::erase_if(own, [work](const auto& entry) { return !work.includes(entry.first); });
    return own;
}

DutyTimes timesOfDuty(const ShiftType& shift, QDate date, const CellTimes& own) {
    const ShiftTimes& usual = shift.times.on(date);
    if (!own.contains(shift.id)) return {date, usual};
    const ShiftTimes& times = own.at(shift.id);
    for (const int days : {0, 1, -1})
        if (2 * overlapOf(usual, times, days) >= clockLength(times)) return {date.addDays(days), times};
    return {date, times};
}

QString timesText(const Workplace& workplace, Assignment work, QDate date, const CellTimes& own) {
    QStringList parts;
    for (const Stint& stint : stintsInOrder(workplace, work)) {
        const ShiftTimes times = timesOfDuty(*findById(workplace.shifts, stint.shift), date, own).times;
        parts << timesText(times.start, times.end);
    }
    return parts.join(u", ");
}

}  // namespace rosterfront
