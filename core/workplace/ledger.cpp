#include "workplace/ledger.h"

#include <cmath>

#include "workplace/availability.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

Minutes rounded(double minutes) {
    return Minutes{std::lround(minutes)};
}

/// That a contract's hours are for, around the date.
int daysIn(Contract::Per per, QDate date, const Period& period) {
    return per == Contract::Per::Week ? 7 : per == Contract::Per::Month ? date.daysInMonth() : period.days;
}

/// Of one of a contract's terms, over the days that have it.
struct Sum {
    double minutes = 0;
    int days = 0;

    double add(const std::optional<Minutes>& term, double part) {
        const double added = term ? inMinutes(*term) * part : 0;
        minutes += added;
        days += term.has_value();
        return added;
    }
    std::optional<Minutes> ifOn(int fewestDays) const {
        return days >= std::max(1, fewestDays) ? std::optional(rounded(minutes)) : std::nullopt;
    }
};

}  // namespace

const Weekdays& Ledger::usualDaysOn(QDate date) {
    const std::tuple terms{&person_.contract.on(date), &person_.availability.on(date),
                           &workplace_.demand.weekly.on(date), 12 * date.year() + date.month()};
    if (std::exchange(usualDaysBy_, terms) != terms) usualDays_ = usualDaysOf(workplace_, person_, date);
    return usualDays_;
}

double Ledger::partOfContract(QDate date, const Period& period) {
    const Weekdays& usual = usualDaysOn(date);
    const Contract::Per per = person_.contract.on(date).per;
    const QDate first = per == Contract::Per::Period ? period.first : date.addDays(1 - date.day());
    const int days = daysIn(per, date, period);
    int count = days / 7 * static_cast<int>(usual.size());
    for (int day = 0; day < days % 7; ++day) count += usual.contains(weekdayOf(first.addDays(day)));
    if (count == 0) return 1.0 / days;
    return usual.contains(weekdayOf(date)) ? 1.0 / count : 0;
}

const AbsenceKind* Ledger::absenceOn(QDate date) const {
    const auto absence = person_.absences.find(date);
    return absence == person_.absences.end() || !person_.employed.contains(date)
               ? nullptr
               : findById(workplace_.absenceKinds, absence->second);
}

bool Ledger::isFreeForAll(QDate date) const {
    return workplace_.demand.closed.contains(date) ||
           (!workplace_.hoursAreDueOnHolidays && workplace_.demand.holidays.contains(date));
}

bool Ledger::isWaived(QDate date) const {
    const AbsenceKind* absence = absenceOn(date);
    return !person_.employed.contains(date) || isFreeForAll(date) ||
           (absence && absence->credit == Credit::Unpaid);
}

double Ledger::minutesCredited(QDate date, const Period& period) {
    const AbsenceKind* absence = absenceOn(date);
    if (!absence) return 0;
    if (const auto own = person_.credits.find(date); own != person_.credits.end())
        return inMinutes(own->second);
    if (isWaived(date)) return 0;
    if (absence->credit == Credit::Fixed) return inMinutes(absence->paid);
    const Contract& contract = person_.contract.on(date);
    // Without a target, leave must still not stand between a person and their least hours.
    return inMinutes(contract.target.value_or(contract.least.value_or(Minutes{0}))) *
           partOfContract(date, period);
}

int Ledger::daysAbsent(QDate date) {
    const AbsenceKind* absence = absenceOn(date);
    if (!absence) return 0;
    if (const auto own = person_.credits.find(date); own != person_.credits.end())
        return own->second > Minutes{0};
    return !isFreeForAll(date) &&
           (absence->credit == Credit::Fixed || usualDaysOn(date).contains(weekdayOf(date)));
}

PeriodHours Ledger::hoursIn(const Period& period) {
    PeriodHours hours{.paidByTheHour = std::vector<bool>(period.days),
                      .minutesToPlan = std::vector<double>(period.days)};
    Sum target;
    Sum least;
    Sum most;
    Sum nominal;
    double credited = 0;
    double creditedByTheHour = 0;
    int employed = 0;
    for (int day = 0; day < period.days; ++day) {
        const QDate date = period.first.addDays(day);
        const Contract& contract = person_.contract.on(date);
        const bool hasHours = contract.target || contract.least || contract.most;
        const bool waived = isWaived(date);
        hours.hasShrunk = hours.hasShrunk || waived;
        hours.paidByTheHour[day] = !contract.target;
        if (!person_.employed.contains(date)) continue;

        ++employed;
        const double part = waived || !hasHours ? 0 : partOfContract(date, period);
        const double credit = minutesCredited(date, period);
        hours.minutesToPlan[day] = target.add(contract.target, part) - credit;
        least.add(contract.least, part);
        most.add(contract.most, part);
        nominal.add(contract.target ? contract.target : contract.most,
                    1.0 / daysIn(contract.per, date, period));
        credited += credit;
        if (!contract.target) creditedByTheHour += credit;
    }
    // A day without a least asks for nothing, but a day without a target or a most leaves the period open.
    hours.target = target.ifOn(employed);
    hours.least = least.ifOn(1);
    hours.most = most.ifOn(employed);
    if (nominal.ifOn(employed)) hours.dailyMinutes = nominal.minutes / employed;
    hours.opening.credited = hours.credited = rounded(credited);
    hours.opening.due = rounded(target.minutes) + rounded(creditedByTheHour);
    for (const auto& [date, paid] : entriesWithin(person_.payouts, {period.first, period.last()}))
        hours.opening.paidOut += paid;
    return hours;
}

LeaveCount Ledger::leaveAround(QDate date) {
    const QDate first(date.year() - (date.month() < workplace_.leaveYearStart ? 1 : 0),
                      workplace_.leaveYearStart, 1);
    LeaveCount count{{first, first.addYears(1).addDays(-1)}, person_.contract.on(date).leave};
    if (count.allowance) {
        double sum = 0;
        for (QDate day = first; day <= count.year.last; day = day.addDays(1))
            if (const auto& leave = person_.contract.on(day).leave;
                leave && person_.employed.contains(day) && leave->inHours == count.allowance->inHours)
                sum += leave->amount;
        count.allowance->amount = sum / static_cast<double>(first.daysTo(count.year.last) + 1);
    }
    for (const auto& [day, kind] : entriesWithin(person_.absences, count.year)) {
        if (const AbsenceKind* absence = absenceOn(day); !absence || !absence->usesAllowance) continue;
        count.taken += count.allowance && count.allowance->inHours
                           ? minutesCredited(day, periodAround(workplace_, day)) / 60
                           : daysAbsent(day);
    }
    return count;
}

}  // namespace rosterfront
