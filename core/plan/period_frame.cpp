#include "plan/period_frame.h"

#include <cmath>

#include "plan/choices.h"
#include "plan/needs.h"
#include "plan/staffing_estimate.h"
#include "plan/team_needs.h"
#include "workplace/dates.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// Pins that are further ahead are beyond any week that the period has a part in.
constexpr int mostDaysAhead = 7;

/// The cells of `dates`, from whichever periods hold them.
History cellsOf(const Workplace& workplace, DateRange dates) {
    History history{.days = static_cast<int>(dates.first.daysTo(dates.last)) + 1};
    const auto add = [&](const Period& period) {
        if (!period.roster || period.last() < dates.first || period.first > dates.last) return;
        const int offset = static_cast<int>(dates.first.daysTo(period.first));
        for (const auto& [person, row] : *period.roster) {
            std::vector<Assignment>& cells = history.roster.try_emplace(person, history.days).first->second;
            const int limit = std::min({static_cast<int>(row.size()), period.days, history.days - offset});
            for (int day = std::max(0, -offset); day < limit; ++day) cells[offset + day] = row[day];
        }
    };
    if (workplace.prelude) add(*workplace.prelude);
    std::ranges::for_each(workplace.periods, add);
    return history;
}

Calendar commonCalendar(const Workplace& workplace, const Period& period, const WorkClock& clock,
                        const std::vector<Assignment>& choices, int before, int after, Outlook outlook) {
    CalendarSpec spec{
        .firstDate = toDate(period.first),
        .days = period.days,
        .daysBefore = before,
        .daysAfter = after,
        .weekStart = std::chrono::weekday{static_cast<unsigned>(workplace.weekStart)},
        .weekendStart = std::chrono::weekday{static_cast<unsigned>(workplace.weekendStart)},
        .weekendLength = workplace.weekendLength,
        .shifts = kindsOf(workplace, choices),
        .spanOf =
            [&](Date date, Shift shift) {
                return clock.span(date, workplace.shifts[shift - 1].times.on(toQDate(date)));
            },
        .midnightOf = [&](Date date) { return clock.at(date); },
        .isHoliday = [&](Date date) { return workplace.demand.holidays.contains(toQDate(date)); },
        .presumesDaysAfter = outlook == Outlook::Pins};
    return Calendar(spec).planningAhead(outlook == Outlook::Planned ? after : 0);
}

bool hasShiftIn(const Period& period, PersonId person) {
    if (!period.roster) return false;
    const auto row = period.roster->find(person);
    return row != period.roster->end() &&
           std::ranges::any_of(row->second, [](Assignment shift) { return shift != noShift; });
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
    if (const std::optional<Period>& prelude = workplace.prelude;
        prelude && prelude->first < first && prelude->last().addDays(1) >= first)
        first = prelude->first;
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

History pinsAfter(const Workplace& workplace, const Period& period) {
    const DateRange dates{period.last().addDays(1), period.last().addDays(mostDaysAhead)};
    History pins;
    for (const Person& person : workplace.people) {
        for (const auto& [date, shift] : entriesWithin(person.pins, dates)) {
            if (shift == noShift) continue;
            std::vector<Assignment>& row = pins.roster[person.id];
            row.resize(period.last().daysTo(date));
            row.back() = shift;
            pins.days = std::max(pins.days, static_cast<int>(row.size()));
        }
    }
    return pins;
}

WorkClock clockUpTo(const Workplace& workplace, const Period& period, int reach) {
    const int margin = std::max(reach, mostDaysAhead) + Calendar::margin + 1;
    return {workplace.timeZone,
            {workplace.periods.front().first.addDays(-margin), period.last().addDays(margin)}};
}

PeriodFrame::PeriodFrame(const Workplace& of, const Period& planned, const WorkClock& time,
                         const History& before, const History& after, Outlook outlook)
    : workplace(of),
      period(planned),
      clock(time),
      layout{.shifts = choicesOf(of, planned, {&before.roster, &after.roster})},
      calendar(commonCalendar(of, planned, clock, layout.shifts, before.days, after.days, outlook)) {
    for (const Skill& skill : workplace.skills) layout.skills.push_back(skill.id);

    for (const Person& person : workplace.people) {
        if (!daysOf(person.employed).overlaps(calendar.period()) && !hasShiftIn(period, person.id)) continue;
        records.push_back(&person);
        layout.people.push_back(person.id);
        layout.hours.push_back(Ledger(workplace, person).hoursIn(period));
        PlannedPerson& added = people.emplace_back(PlannedPerson{.label = {},
                                                                 .performance = person.performance,
                                                                 .before = shiftsOf(before.roster, person.id),
                                                                 .after = shiftsOf(after.roster, person.id),
                                                                 .takesShare = !person.onlyForGaps,
                                                                 .ownCalendar = ownCalendarOf(person)});
        for (int skill = 0; skill < std::ssize(layout.skills); ++skill)
            if (person.skills.contains(layout.skills[skill])) added.skills.emplace_back(skill);
        for (const auto& [date, kind] : entriesWithin(person.absences, {period.first, period.last()}))
            added.absent.push_back(dayOf(date));
    }

    rules = framedRules(workplace, calendar, layout.shifts);
    needs = needsOf(workplace, calendar, layout);
    addCoverNeeds(*this, needs);
    offered = choicesInDemand(*this);
    expected = expectedStaffing(*this);
}

std::shared_ptr<const Calendar> PeriodFrame::ownCalendarOf(const Person& person) const {
    const DayRange known = calendar.knownDays();
    std::vector<OtherSpan> others;
    for (const auto& [date, own] : entriesWithin(person.times, {dateOf(known.first), dateOf(known.last())})) {
        for (const auto& [shift, times] : own) {
            const DutyTimes duty = timesOfDuty(*findById(workplace.shifts, shift), date, own);
            others.push_back({dayOf(date), layout.shiftOf(shift), clock.span(toDate(duty.date), duty.times)});
        }
    }
    return others.empty() ? nullptr : std::make_shared<const Calendar>(calendar.withSpans(others));
}

DayRange PeriodFrame::daysOf(DateRange dates) const {
    return calendar.days().within({dates.first.isNull() ? always.first : dayOf(dates.first),
                                   dates.last.isNull() ? always.limit : dayOf(dates.last) + 1});
}

std::vector<Shift> PeriodFrame::storedRow(PersonIndex person) const {
    std::vector<Shift> row =
        period.roster ? shiftsOf(*period.roster, layout.people[person]) : std::vector<Shift>();
    row.resize(period.days);
    return row;
}

std::vector<Shift> PeriodFrame::shiftsOf(const StoredRoster& roster, PersonId person) const {
    std::vector<Shift> days;
    if (const auto row = roster.find(person); row != roster.end())
        for (Assignment shift : row->second) days.push_back(layout.shiftOf(shift));
    return days;
}

}  // namespace rosterfront
