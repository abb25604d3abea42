// The rules that come from a person's own dates: days away, pins and wishes.

#include "plan/barred_choices.h"
#include "plan/person_rules.h"
#include "rules/away.h"
#include "rules/hours_in_period.h"
#include "rules/pin.h"
#include "rules/rest_between_shifts.h"
#include "rules/runs_into_leave.h"
#include "rules/wish.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

struct DayAway {
    Away::Reason reason;
    Origin::Source source;
    const AbsenceKind* absence = nullptr;

    bool operator==(const DayAway&) const = default;
};

/// One reason a day, so that a shift on it is one breach.
std::optional<DayAway> awayOn(const Workplace& workplace, const Person& person, QDate date) {
    if (!person.employed.contains(date))
        return DayAway{Away::Reason::NotEmployed, Origin::Source::Employment};
    if (const auto absence = person.absences.find(date); absence != person.absences.end())
        return DayAway{Away::Reason::Absence, Origin::Source::Absence,
                       findById(workplace.absenceKinds, absence->second)};
    if (workplace.demand.closed.contains(date))
        return DayAway{Away::Reason::Closed, Origin::Source::ClosedDay};
    if (person.unavailable.contains(date))
        return DayAway{Away::Reason::Unavailable, Origin::Source::Unavailable};
    return {};
}

std::string absenceName(const AbsenceKind* kind) {
    return kind ? kind->title().toStdString() : std::string();
}

}  // namespace

Terms PersonRules::fixedBy(Origin::Source source, Day day) const {
    Terms terms = Terms::fixed();
    terms.origin = encodeOrigin({source, {}, frame_.dateOf(day)});
    return terms;
}

void PersonRules::addDaysAway() {
    const auto awayAt = [&](Day day) { return awayOn(frame_.workplace, person_, frame_.dateOf(day)); };
    const Day limit = frame_.calendar.days().limit;
    for (Day day{0}; day < limit;) {
        const Day first = day;
        const std::optional<DayAway> away = awayAt(first);
        ++day;
        if (!away) continue;
        while (day < limit && awayAt(day) == away) ++day;
        add<Away>(fixedBy(away->source, first), DayRange{first, day}, away->reason,
                  absenceName(away->absence));
    }
}

void PersonRules::addEvesOfLeave(const Terms& terms) {
    for (Day day : frame_.calendar.days().within(terms.inForce))
        if (const QDate eve = frame_.dateOf(day);
            isAway(person_, eve.addDays(1)) && !awayOn(frame_.workplace, person_, eve))
            add<RunsIntoLeave>(terms, day + 1);
}

void PersonRules::addWeekendsAroundLeave(const Terms& terms) {
    // A day or two beside a weekend is no holiday, and nobody plans to be sick.
    constexpr int shortestLeave = 3;
    const auto isLeave = [&](Day from, int direction) {
        for (int day = 0; day < shortestLeave; ++day) {
            const QDate date = frame_.dateOf(from + day * direction);
            const auto absence = person_.absences.find(date);
            if (absence == person_.absences.end()
                    ? day == 0 || !frame_.workplace.demand.holidays.contains(date)
                    : findById(frame_.workplace.absenceKinds, absence->second)->credit == Credit::Planned)
                return false;
        }
        return true;
    };
    std::vector<ShiftSet::Members> barred(frame_.period.days);
    for (Day day : frame_.calendar.period()) {
        const DayRange weekend = frame_.calendar.weekendOf(day);
        if (weekend.contains(day) && !isAway(person_, frame_.dateOf(day)) &&
            (isLeave(weekend.limit, 1) || isLeave(weekend.first - 1, -1)))
            barred[day] = ShiftSet::work().members;
    }
    addCells(terms, BarredCells::Reason::BesideLeave, barred);
}

void PersonRules::addCells(const Terms& terms, BarredCells::Reason reason,
                           const std::vector<ShiftSet::Members>& barred) {
    if (std::ranges::any_of(barred, [](const ShiftSet::Members& shifts) { return shifts.any(); }))
        add<BarredCells>(terms, reason, Day{0}, barred);
}

void PersonRules::addAvailability() {
    using enum BarredCells::Reason;
    const auto own = [this](Terms terms) {
        terms.origin = encodeOrigin({Origin::Source::Availability, {}, frame_.period.first});
        return terms;
    };
    constexpr int weightOfPreference = 5;
    addCells(own(Terms::hard()), OtherShift, otherShiftsOf(frame_, person_));
    addCells(own(Terms::hard()), NotAvailable, shiftsInTimeOff(frame_, person_, true));
    addCells(own(Terms::soft(weightOfPreference)), NotAvailable, shiftsInTimeOff(frame_, person_, false));
    addCells(own(Terms::hard()), Post, postsNotHeld(frame_, person_));
    addCells(Terms::hard(), SecondDuty, secondDutiesBarred(frame_, person_));
    if (!person_.onlyForGaps) return;
    // Just under a gap, so that nearly anything else comes first.
    const auto weight =
        static_cast<int>(std::min<double>(0.9 * frame_.workplace.missingWeight, mostRuleWeight));
    addCells(own(Terms::soft(weight)), Agency, std::vector(frame_.period.days, ShiftSet::work().members));
}

void PersonRules::addNoOverlap() {
    const Calendar& calendar = frame_.calendarOf(index_);
    const auto coversIt = [](const RulePtr& rule) {
        const auto* rest = dynamic_cast<const RestBetweenShifts*>(rule.get());
        return rest && rest->isHard() && rest->terms().inForce == always && rest->followsEveryShift();
    };
    if (std::ranges::any_of(rules_, coversIt)) return;
    for (Day day : DayRange{Day{-1}, calendar.days().limit}.within(
             {calendar.knownDays().first, calendar.knownDays().last()})) {
        Instant latestEnd = Instant::min();
        Instant earliestStart = Instant::max();
        for (Shift shift : calendar.shifts()) {
            latestEnd = std::max(latestEnd, calendar.span(day, shift).end);
            earliestStart = std::min(earliestStart, calendar.span(day + 1, shift).start);
        }
        if (latestEnd > earliestStart) return add<RestBetweenShifts>(Terms::hard(), Minutes{0});
    }
}

void PersonRules::addPlansOwn() {
    if (aims_.overtimeLimit)
        add<HoursInPeriod>(Terms::yielding(), HoursInPeriod::Bound::Most, *aims_.overtimeLimit,
                           hours_.credited);
    std::vector<ShiftSet::Members> unneeded(frame_.period.days);
    for (Day day : frame_.calendar.period())
        for (Shift shift : frame_.calendar.shifts())
            unneeded[day][shift] = !frame_.offered[day][shift] && frame_.calendar.kind(shift).covers &&
                                   !person_.pins.contains(frame_.dateOf(day));
    addCells(Terms::yielding(), BarredCells::Reason::NoDemand, unneeded);
    if (!frame_.people[index_].ownCalendar) return;
    // Other times were agreed or worked, so their shift stays where it is.
    const std::vector<Shift> stored = frame_.storedRow(index_);
    for (Day day : frame_.calendar.period())
        if (!ownTimesOf(person_, frame_.dateOf(day), frame_.layout.shifts[stored[day]]).empty())
            add<Pin>(Terms::yielding(), day, stored[day]);
}

void PersonRules::addPins() {
    for (const auto& [date, shift] :
         entriesWithin(person_.pins, {frame_.period.first, frame_.dateOf(frame_.calendar.days().last())})) {
        const Day day = frame_.dayOf(date);
        // Pins that collide in the next period are that period's to put right.
        add<Pin>(
            frame_.calendar.period().contains(day) ? fixedBy(Origin::Source::Pin, day) : Terms::yielding(),
            day, frame_.layout.shiftOf(shift));
    }
}

void PersonRules::addWishes() {
    const DayRange employed = frame_.daysOf(person_.employed).within(frame_.calendar.period());
    if (employed.empty()) return;
    const DateRange dates{frame_.dateOf(employed.first), frame_.dateOf(employed.last())};
    for (const auto& [date, wishes] : entriesWithin(person_.wishes, dates))
        for (const DayWish& wish : wishes)
            addWish(wish, DayRange::only(frame_.dayOf(date)), Origin::Source::Wish);

    const auto addStanding = [&](DayRange days) {
        for (const DayWish& wish : person_.standingWishes.on(frame_.dateOf(days.first))) {
            if (!wish.wanted || !wish.shift) {
                addWish(wish, days, Origin::Source::StandingWish);
                continue;
            }
            // Whoever prefers early shifts does not want one every day, but no others.
            for (const ShiftType& other : frame_.workplace.shifts)
                if (other.covers && other.id != *wish.shift)
                    addWish({false, other.id, wish.weight}, days, Origin::Source::StandingWish);
        }
    };
    Day first = employed.first;
    for (const auto& [date, wishes] :
         entriesWithin(person_.standingWishes.changes, {dates.first.addDays(1), dates.last})) {
        addStanding({first, frame_.dayOf(date)});
        first = frame_.dayOf(date);
    }
    addStanding({first, employed.limit});
}

void PersonRules::addWish(const DayWish& wish, DayRange days, Origin::Source source) {
    Terms terms = Terms::soft(wish.weight);
    terms.origin = encodeOrigin({source, {}, frame_.dateOf(days.first)});
    add<Wish>(terms, days, wish.wanted ? Wish::Direction::For : Wish::Direction::Against,
              wish.shift ? std::optional(frame_.layout.shiftOf(*wish.shift)) : std::nullopt);
}

}  // namespace rosterfront
