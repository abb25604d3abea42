// The rules that come from a person's own dates: days away, pins and wishes.

#include "plan/person_rules.h"
#include "rules/away.h"
#include "rules/pin.h"
#include "rules/runs_into_leave.h"
#include "rules/wish.h"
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
    return kind ? (kind->name.isEmpty() ? kind->code : kind->name).toStdString() : std::string();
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

void PersonRules::addEvesOfLeave() {
    const DateRange morrows{frame_.period.first.addDays(1), frame_.period.last().addDays(1)};
    for (const auto& [date, kind] : entriesWithin(person_.absences, morrows)) {
        const QDate eve = date.addDays(-1);
        const RuleSetting& setting = settingOn(frame_.workplace, person_, RuleKind::RunsIntoLeave, eve);
        if (setting.mode != RuleMode::Off && !awayOn(frame_.workplace, person_, eve))
            add<RunsIntoLeave>(termsOf(RuleKind::RunsIntoLeave, setting, eve), frame_.dayOf(date));
    }
}

void PersonRules::addPins() {
    for (const auto& [date, shift] :
         entriesWithin(person_.pins, {frame_.period.first, frame_.period.last()})) {
        const Day day = frame_.dayOf(date);
        add<Pin>(fixedBy(Origin::Source::Pin, day), day, frame_.layout.shiftOf(shift));
    }
}

void PersonRules::addWishes() {
    const DayRange employed = frame_.daysOf(person_.employed);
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
