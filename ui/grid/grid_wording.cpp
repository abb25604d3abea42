#include "ui/grid/grid_wording.h"

#include "ui/mend/effect_wording.h"
#include "workplace/assignments.h"
#include "workplace/availability.h"
#include "workplace/contracts.h"
#include "workplace/localise.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"

namespace rosterfront {

const AbsenceKind* absenceOn(const Workplace& workplace, const Person& person, QDate date) {
    const auto absence = person.absences.find(date);
    return absence == person.absences.end() ? nullptr : findById(workplace.absenceKinds, absence->second);
}

std::span<const DayWish> wishesOn(const Person& person, QDate date) {
    const auto wishes = person.wishes.find(date);
    return wishes == person.wishes.end() ? std::span<const DayWish>() : wishes->second;
}

QString GridWording::describeWish(const DayWish& wish) const {
    const ShiftType* shift = wish.shift ? findById(sheet_.setup().shifts, *wish.shift) : nullptr;
    const QString weight = localNumber(wish.weight);
    if (!shift)
        return (wish.wanted ? tr("Wishes to work (weight %1)") : tr("Wishes to be off (weight %1)"))
            .arg(weight);
    return (wish.wanted ? tr("Wishes for %1 (weight %2)") : tr("Wishes to avoid %1 (weight %2)"))
        .arg(shift->title(), weight);
}

QStringList GridWording::describe(PersonIndex person, Day day) const {
    const Workplace& setup = sheet_.setup();
    const Person& record = sheet_.person(person);
    const QDate date = sheet_.period().dateOf(day);
    QStringList lines{tr("%1, %2").arg(sheet_.label(person), localDate(date))};
    for (Shift shift : sheet_.problem().calendar().dutiesOf(sheet_.shownShift(person, day))) {
        const ShiftTimes& usual = sheet_.shiftType(shift).times.on(date);
        const ShiftTimes times = timesOfDuty(sheet_.shiftType(shift), date,
                                             ownTimesOf(record, date, sheet_.period().shifts[shift]))
                                     .times;
        lines << tr("%1, %2").arg(sheet_.nameOf(shift), timesText(times.start, times.end));
        if (times != usual)
            lines << tr("%1 paid; usually %2")
                         .arg(localHours(paidLength(times)), timesText(usual.start, usual.end));
    }
    if (record.notes.contains(date)) lines << tr("Note: %1").arg(record.notes.at(date));
    if (const CellChange* change = findChange(document_.pendingChanges(), record.id, date))
        lines << tr("Changed. Version %1 has: %2")
                     .arg(QString::number(document_.period().versions.size()),
                          EffectWording::state(setup, change->was, date));
    if (const AbsenceKind* absence = absenceOn(setup, record, date))
        lines << tr("%1, credits %2")
                     .arg(absence->title(),
                          localHours(Minutes{
                              std::lround(Ledger(setup, record).minutesCredited(date, periodDates()))}));
    if (const auto holiday = setup.demand.holidays.find(date); holiday != setup.demand.holidays.end())
        lines << (holiday->second.isEmpty() ? tr("Public holiday") : holiday->second);
    if (record.unavailable.contains(date)) lines << tr("Unavailable");
    if (isOffAllDay(record.availability.on(date), date)) lines << tr("Not one of their days");
    if (!record.employed.contains(date)) lines << tr("Not employed");
    if (setup.demand.closed.contains(date)) lines << tr("Closed");
    if (const auto pin = record.pins.find(date); pin != record.pins.end()) {
        lines << (pin->second != noShift ? tr("Pinned to %1").arg(nameOf(setup, pin->second))
                                         : tr("Pinned as a day off"));
    }
    for (const DayWish& wish : wishesOn(record, date)) lines << describeWish(wish);
    if (day < 0) lines << tr("In the period before: change it there");
    for (int need : sheet_.teamChecksFailedBy(person, day))
        lines << localise(teamBreachOf(sheet_.problem(), sheet_.roster(), need).message);
    for (const Breach& breach : sheet_.breaches(person))
        if (breach.fault.days.contains(day) && !sheet_.concernsWholePeriod(breach))
            lines << localise(breach.fault.message);
    return lines;
}

Period GridWording::periodDates() const {
    return {.first = sheet_.period().dateOf(Day{0}), .days = sheet_.problem().days().size()};
}

QString GridWording::describeCredits(const std::vector<Duty>& cells) const {
    double minutes = 0;
    int absences = 0;
    std::optional<Ledger> ledger;
    std::optional<PersonIndex> whose;
    for (const Duty& cell : cells) {
        const QDate date = sheet_.period().dateOf(cell.day);
        if (!sheet_.person(cell.person).absences.contains(date)) continue;
        if (std::exchange(whose, cell.person) != cell.person || !ledger)
            ledger.emplace(sheet_.setup(), sheet_.person(cell.person));
        minutes += ledger->minutesCredited(date, periodDates());
        ++absences;
    }
    return absences == 0 ? QString()
                         : tr("Absent on %1, which credits %2")
                               .arg(localDays(absences), localHours(Minutes{std::lround(minutes)}));
}

QStringList GridWording::describeHours(PersonIndex person) const {
    QStringList lines;
    if (const Account& account = sheet_.account(person); sheet_.hasContract(person)) {
        lines << tr("Balance before: %1").arg(signedHours(account.before))
              << tr("Planned %1, credited %2, due %3")
                     .arg(localHours(account.worked), localHours(account.credited), localHours(account.due));
        if (account.paidOut != Minutes{0}) lines << tr("Paid out: %1").arg(localHours(account.paidOut));
        lines << tr("Balance after: %1").arg(signedHours(account.balance()));
    }
    if (const LeaveCount leave =
            Ledger(sheet_.setup(), sheet_.person(person)).leaveAround(periodDates().last());
        leave.allowance)
        lines << tr("Leave this year: %1 taken, %2 left")
                     .arg(leaveText(leave.taken, leave.allowance->inHours),
                          leaveText(leave.left(), leave.allowance->inHours));
    return lines;
}

QStringList GridWording::describePerson(PersonIndex person) const {
    QStringList lines{sheet_.label(person)};
    for (const Skill& skill : sheet_.setup().skills)
        if (sheet_.person(person).skills.contains(skill.id)) lines << skill.name;
    lines << describeHours(person);
    for (const Breach& breach : sheet_.breaches(person))
        if (sheet_.concernsWholePeriod(breach)) lines << localise(breach.fault.message);
    return lines;
}

}  // namespace rosterfront
