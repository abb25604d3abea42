#include "plan/statement.h"

#include <cmath>

#include "plan/period_frame.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

void addWishes(StatementLine& line, const PeriodFrame& frame, const Person& person, const Row& row) {
    for (const auto& [date, wishes] :
         entriesWithin(person.wishes, {frame.period.first, frame.period.last()})) {
        if (!person.employed.contains(date)) continue;
        const Shift shift = row[frame.dayOf(date)];
        for (const DayWish& wish : wishes) {
            ++line.wishes;
            line.wishesGranted +=
                wish.wanted ==
                (wish.shift ? frame.layout.shifts[shift].includes(*wish.shift) : shift != dayOff);
        }
    }
}

void addAbsences(StatementLine& line, const PeriodFrame& frame, const Person& person) {
    const std::vector<AbsenceKind>& kinds = frame.workplace.absenceKinds;
    Ledger ledger(frame.workplace, person);
    std::vector<double> minutes(kinds.size());
    for (const auto& [date, kind] :
         entriesWithin(person.absences, {frame.period.first, frame.period.last()})) {
        const auto position = findById(kinds, kind) - kinds.data();
        line.absences[position].days += ledger.daysAbsent(date);
        minutes[position] += ledger.minutesCredited(date, frame.period);
    }
    for (std::size_t kind = 0; kind < kinds.size(); ++kind)
        line.absences[kind].credited += Minutes{std::lround(minutes[kind])};
}

}  // namespace

std::vector<StatementLine> statementOf(const Workplace& workplace, Range<int> periods) {
    if (periods.empty()) return {};
    const Period& last = workplace.periods.at(periods.last());
    const WorkClock clock = clockUpTo(workplace, last, 7);
    const std::vector<QString> labels = personLabels(workplace);
    std::vector<StatementLine> lines;
    for (const Person& person : workplace.people) {
        StatementLine& line = lines.emplace_back(
            StatementLine{person.id, labels[lines.size()], {.before = person.openingBalance}});
        line.absences.resize(workplace.absenceKinds.size());
        for (const auto& [date, paid] : person.payouts) {
            if (date < workplace.periods[periods.first].first)
                line.account.before -= paid;
            else if (date <= last.last())
                line.account.paidOut += paid;
        }
        line.leave = Ledger(workplace, person).leaveAround(last.last());
    }

    std::set<PersonId> listed;
    for (int position = 0; position < periods.limit; ++position) {
        if (!workplace.periods[position].roster) continue;
        const PeriodFrame frame(workplace, workplace.periods[position], clock,
                                daysBefore(workplace, position, 7), {});
        for (PersonIndex person : frame.everyone()) {
            StatementLine& line = lines[frame.records[person] - workplace.people.data()];
            const std::vector<Shift> cells = frame.storedRow(person);
            const Row row{frame.calendarOf(person), frame.people[person], cells};
            const PeriodHours& hours = frame.layout.hours[person];
            const Account account = hours.account([&](int day) { return row.paid(Day{day}); });
            if (!periods.contains(position)) {
                line.account.before += account.over();
                continue;
            }
            listed.insert(line.person);
            line.hasContract = line.hasContract ||
                               std::count(hours.paidByTheHour.begin(), hours.paidByTheHour.end(), false) > 0;
            line.account.due += account.due;
            line.account.worked += account.worked;
            line.account.credited += account.credited;
            const Load load = row.load();
            for (Burden burden : allBurdens) line.load[burden] += load[burden];
            addWishes(line, frame, *frame.records[person], row);
            addAbsences(line, frame, *frame.records[person]);
        }
    }
    std::erase_if(lines, [&](const StatementLine& line) { return !listed.contains(line.person); });
    return lines;
}

}  // namespace rosterfront
