#include "plan/period_frame.h"

#include <cmath>

#include "workplace/dates.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// The cells of `dates`, from whichever periods hold them.
History cellsOf(const Workplace& workplace, DateRange dates) {
    History history{.days = static_cast<int>(dates.first.daysTo(dates.last)) + 1};
    for (const Period& period : workplace.periods) {
        if (!period.roster || period.last() < dates.first || period.first > dates.last) continue;
        const int offset = static_cast<int>(dates.first.daysTo(period.first));
        for (const auto& [person, row] : *period.roster) {
            std::vector<ShiftId>& cells = history.roster.try_emplace(person, history.days).first->second;
            const int limit = std::min({static_cast<int>(row.size()), period.days, history.days - offset});
            for (int day = std::max(0, -offset); day < limit; ++day) cells[offset + day] = row[day];
        }
    }
    return history;
}

Calendar calendarOf(const Workplace& workplace, const Period& period, const WorkClock& clock, int before,
                    int after) {
    CalendarSpec spec{.firstDate = toDate(period.first),
                      .days = period.days,
                      .daysBefore = before,
                      .daysAfter = after,
                      .weekStart = std::chrono::weekday{static_cast<unsigned>(workplace.weekStart)},
                      .weekendStart = std::chrono::weekday{static_cast<unsigned>(workplace.weekendStart)},
                      .weekendLength = workplace.weekendLength,
                      .shifts = {},
                      .spanOf =
                          [&](Date date, Shift shift) {
                              return clock.span(date, workplace.shifts[shift - 1].times.on(toQDate(date)));
                          },
                      .midnightOf = [&](Date date) { return clock.at(date); }};
    for (const ShiftType& shift : workplace.shifts)
        spec.shifts.push_back({shift.code.toStdString(),
                               (shift.name.isEmpty() ? shift.code : shift.name).toStdString(), shift.night,
                               shift.covers});
    return Calendar(spec);
}

bool hasShiftIn(const Period& period, PersonId person) {
    if (!period.roster) return false;
    const auto row = period.roster->find(person);
    return row != period.roster->end() &&
           std::ranges::any_of(row->second, [](ShiftId shift) { return shift != noShift; });
}

}  // namespace

History daysBefore(const Workplace& workplace, int period, int mostDays) {
    const QDate eve = workplace.periods[period].first.addDays(-1);
    QDate first = eve.addDays(1);
    for (int earlier = period - 1; earlier >= 0; --earlier) {
        const Period& other = workplace.periods[earlier];
        if (!other.roster || other.last().addDays(1) != first) break;
        first = other.first;
    }
    return cellsOf(workplace, {std::max(first, eve.addDays(1 - mostDays)), eve});
}

History daysAfter(const Workplace& workplace, int period, int mostDays, Purpose purpose) {
    const QDate first = workplace.periods[period].last().addDays(1);
    QDate last = first.addDays(-1);
    for (const Period& other : std::span(workplace.periods).subspan(period + 1)) {
        const bool binds = other.roster && (other.published || purpose == Purpose::Checking);
        if (!binds || other.first != last.addDays(1)) break;
        last = other.last();
    }
    return cellsOf(workplace, {first, std::min(last, first.addDays(mostDays - 1))});
}

PeriodFrame::PeriodFrame(const Workplace& of, const Period& planned, const WorkClock& clock,
                         const History& before, const History& after)
    : workplace(of), period(planned), calendar(calendarOf(of, planned, clock, before.days, after.days)) {
    layout.shifts.push_back(noShift);
    for (const ShiftType& shift : workplace.shifts) layout.shifts.push_back(shift.id);
    for (const Skill& skill : workplace.skills) layout.skills.push_back(skill.id);
    for (const Person& person : workplace.people) {
        if (daysOf(person.employed).empty() && !hasShiftIn(period, person.id)) continue;
        records.push_back(&person);
        layout.people.push_back(person.id);
        layout.hours.push_back(hoursOf(person));
        people.push_back({.label = {},
                          .performance = person.performance,
                          .before = fixedDays(before, person.id),
                          .after = fixedDays(after, person.id)});
        for (int skill = 0; skill < std::ssize(layout.skills); ++skill)
            if (person.skills.contains(layout.skills[skill])) people.back().skills.emplace_back(skill);
    }
}

DayRange PeriodFrame::daysOf(DateRange dates) const {
    return calendar.days().within({dates.first.isNull() ? always.first : dayOf(dates.first),
                                   dates.last.isNull() ? always.limit : dayOf(dates.last) + 1});
}

const RuleSetting& PeriodFrame::periodSetting(const Person& person, RuleKind kind) const {
    return settingOn(workplace, person, kind, period.first);
}

PeriodHours PeriodFrame::hoursOf(const Person& person) const {
    const DayRange employed = daysOf(person.employed);
    // A day without a least asks for nothing, but a day without a target or a most leaves the period open.
    const auto prorated = [&](std::optional<Minutes> Contract::*term,
                              bool everyDay) -> std::optional<Minutes> {
        std::int64_t sum = 0;
        int days = 0;
        for (Day day : employed) {
            const std::optional<Minutes>& hours = person.contract.on(dateOf(day)).*term;
            if (!hours) continue;
            sum += hours->count();
            ++days;
        }
        if (days == 0 || (everyDay && days < employed.size())) return {};
        return Minutes{(sum + period.days / 2) / period.days};
    };
    PeriodHours hours{.target = prorated(&Contract::target, true),
                      .least = prorated(&Contract::least, false),
                      .most = prorated(&Contract::most, true)};
    for (const auto& [date, id] :
         entriesWithin(person.absences, {dateOf(employed.first), dateOf(employed.last())}))
        if (const AbsenceKind* kind = findById(workplace.absenceKinds, id)) hours.paidAbsence += kind->paid;
    return hours;
}

std::vector<Shift> PeriodFrame::fixedDays(const History& history, PersonId person) const {
    std::vector<Shift> days;
    if (const auto row = history.roster.find(person); row != history.roster.end())
        for (ShiftId shift : row->second) days.push_back(layout.shiftOf(shift));
    return days;
}

}  // namespace rosterfront
