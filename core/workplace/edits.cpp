#include "workplace/edits.h"

#include <QLocale>
#include <QTimeZone>

#include "workplace/presets.h"
#include "workplace/queries.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

template <class Item>
auto freshIdAmong(const std::vector<Item>& items) {
    int highest = 0;
    for (const Item& item : items) highest = std::max(highest, static_cast<int>(item.id));
    return decltype(Item::id){highest + 1};
}

template <class Item, class Id>
void eraseById(std::vector<Item>& items, Id id) {
    std::erase_if(items, [id](const Item& item) { return item.id == id; });
}

template <class Value, class Change>
void changeEvery(Dated<Value>& dated, Change change) {
    change(dated.initial);
    for (auto& [date, value] : dated.changes) change(value);
}

template <class Change>
void changeEveryDayDemand(Demand& demand, Change change) {
    changeEvery(demand.weekly, [&](WeeklyDemand& week) { std::ranges::for_each(week, change); });
    changeEvery(demand.onHolidays, change);
    for (auto* days : {&demand.exceptions, &demand.byAgency}) {
        for (auto& [date, day] : *days) change(day);
        std::erase_if(*days, [](const auto& entry) { return entry.second.empty(); });
    }
}

void dropLeaversFromRules(Workplace& workplace) {
    for (WorkRule& rule : workplace.rules) {
        std::erase_if(rule.people.people,
                      [&](PersonId person) { return !findById(workplace.people, person); });
        std::erase_if(rule.numbers, [&](const auto& own) { return !findById(workplace.people, own.first); });
    }
}

}  // namespace

Workplace newWorkplace(const QString& name, QDate date, const Cycle& cycle) {
    Workplace workplace{.name = name,
                        .absenceKinds = usualAbsenceKinds(),
                        .rules = defaultRules(),
                        .goals = {.fairness = FairnessKind::People},
                        .periods = {cycle.periodAround(date)},
                        .cycle = cycle,
                        .overtime = {Overtime::UpTo::OneShift}};
    const QLocale locale;
    const auto isFree = [working = locale.weekdays()](int day) {
        return !working.contains(static_cast<Qt::DayOfWeek>((day + 6) % 7 + 1));
    };
    workplace.weekStart = locale.firstDayOfWeek();
    workplace.weekendLength = 7 - static_cast<int>(locale.weekdays().size());
    for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
        if (isFree(day) && !isFree(day - 1)) workplace.weekendStart = static_cast<Qt::DayOfWeek>(day);
    if (const QByteArray zone = QTimeZone::systemTimeZoneId(); QTimeZone::isTimeZoneIdAvailable(zone))
        workplace.timeZone = QString::fromLatin1(zone);
    return workplace;
}

std::vector<AbsenceKind> usualAbsenceKinds() {
    return {{AbsenceKindId{1},
             WorkplaceText::tr("AL", "annual leave"),
             WorkplaceText::tr("Annual leave"),
             Credit::Due,
             {},
             true},
            {AbsenceKindId{2}, WorkplaceText::tr("SL", "sick leave"), WorkplaceText::tr("Sick leave"),
             Credit::Planned},
            {AbsenceKindId{3}, WorkplaceText::tr("UL", "unpaid leave"), WorkplaceText::tr("Unpaid leave"),
             Credit::Unpaid}};
}

Period monthAround(QDate date) {
    return Cycle{}.periodAround(date);
}

int addNextPeriod(Workplace& workplace) {
    std::vector<Period>& periods = workplace.periods;
    addPeriodAround(workplace, periods.empty() ? QDate::currentDate() : periods.back().last().addDays(1));
    return static_cast<int>(periods.size()) - 1;
}

int addPreviousPeriod(Workplace& workplace) {
    if (workplace.periods.empty()) return addNextPeriod(workplace);
    addPeriodAround(workplace, workplace.periods.front().first.addDays(-1));
    return 0;
}

void addPeriodAround(Workplace& workplace, QDate date) {
    std::vector<Period>& periods = workplace.periods;
    const auto next = std::ranges::upper_bound(periods, date, {}, &Period::first);
    if (next != periods.begin() && next[-1].last() >= date) return;
    const Period whole = workplace.cycle.periodAround(date);
    const QDate first =
        next == periods.begin() ? whole.first : std::max(whole.first, next[-1].last().addDays(1));
    const QDate last = next == periods.end() ? whole.last() : std::min(whole.last(), next->first.addDays(-1));
    periods.insert(next, {.first = first, .days = static_cast<int>(first.daysTo(last)) + 1});
}

void setCycle(Workplace& workplace, const Cycle& cycle) {
    std::vector<Period>& periods = workplace.periods;
    workplace.cycle = cycle;
    int count = 0;
    QDate first = QDate::currentDate();
    for (; !periods.empty() &&
           periods.back() == Period{.first = periods.back().first, .days = periods.back().days};
         ++count) {
        first = periods.back().first;
        periods.pop_back();
    }
    if (periods.empty()) {
        periods.push_back(cycle.periodAround(cycle.from.isValid() ? cycle.from : first));
        --count;
    }
    for (; count > 0; --count) addNextPeriod(workplace);
}

void publish(Period& period) {
    period.published = true;
    if (period.publications.empty() || period.publications.back() != period.roster)
        period.publications.push_back(period.roster.value());
}

PersonId freshPersonId(const Workplace& workplace) {
    return freshIdAmong(workplace.people);
}

ShiftId freshShiftId(const Workplace& workplace) {
    return freshIdAmong(workplace.shifts);
}

SkillId freshSkillId(const Workplace& workplace) {
    return freshIdAmong(workplace.skills);
}

AbsenceKindId freshAbsenceKindId(const Workplace& workplace) {
    return freshIdAmong(workplace.absenceKinds);
}

ShiftGroupId freshShiftGroupId(const Workplace& workplace) {
    return freshIdAmong(workplace.shiftGroups);
}

DayGroupId freshDayGroupId(const Workplace& workplace) {
    return freshIdAmong(workplace.dayGroups);
}

QString usualShiftColour(int position) {
    // Okabe and Ito's palette.
    constexpr std::array colours{"#f0e442", "#e69f00", "#0072b2", "#009e73",
                                 "#cc79a7", "#56b4e9", "#d55e00", "#999999"};
    return QString::fromLatin1(colours[static_cast<std::size_t>(position) % colours.size()]);
}

void removePerson(Workplace& workplace, PersonId person) {
    eraseById(workplace.people, person);
    dropLeaversFromRules(workplace);
    tidyRosters(workplace);
}

void removeShift(Workplace& workplace, ShiftId shift) {
    const auto dropFromWishes = [shift](std::vector<DayWish>& wishes) {
        std::erase_if(wishes, [shift](const DayWish& wish) { return wish.shift == shift; });
    };

    eraseById(workplace.shifts, shift);
    for (ShiftGroup& group : workplace.shiftGroups) group.shifts.erase(shift);
    for (WorkRule& rule : workplace.rules) {
        rule.shifts.shifts.erase(shift);
        for (ShiftChoice& step : rule.steps) step.shifts.erase(shift);
        std::erase_if(rule.successions,
                      [shift](const auto& pair) { return pair.first == shift || pair.second == shift; });
    }
    changeEveryDayDemand(workplace.demand, [shift](DayDemand& day) { day.erase(shift); });
    for (Person& person : workplace.people) {
        changeEvery(person.availability, [shift](Availability& availability) {
            if (availability.shifts) availability.shifts->erase(shift);
        });
        changeEvery(person.standingWishes, dropFromWishes);
        for (auto& [date, wishes] : person.wishes) dropFromWishes(wishes);
        std::erase_if(person.wishes, [](const auto& entry) { return entry.second.empty(); });
        std::erase_if(person.pins, [shift](const auto& pin) { return pin.second == shift; });
    }
    tidyRosters(workplace);
}

void removeSkill(Workplace& workplace, SkillId skill) {
    eraseById(workplace.skills, skill);
    for (WorkRule& rule : workplace.rules) rule.people.groups.erase(skill);
    for (Person& person : workplace.people) person.skills.erase(skill);
    changeEveryDayDemand(workplace.demand, [skill](DayDemand& day) {
        for (auto& [shift, demand] : day) demand.bySkill.erase(skill);
    });
}

void removeAbsenceKind(Workplace& workplace, AbsenceKindId kind) {
    eraseById(workplace.absenceKinds, kind);
    for (Person& person : workplace.people) {
        for (const auto& [date, absence] : person.absences)
            if (absence == kind) {
                person.unavailable.insert(date);
                person.credits.erase(date);
            }
        std::erase_if(person.absences, [kind](const auto& entry) { return entry.second == kind; });
    }
}

void tidyRosters(Workplace& workplace) {
    std::set<PersonId> people;
    for (const Person& person : workplace.people) people.insert(person.id);
    const auto isGone = [&](ShiftId shift) { return shift != noShift && !findById(workplace.shifts, shift); };
    for (Period& period : workplace.periods) {
        const auto tidy = [&](StoredRoster& roster) {
            std::erase_if(roster, [&](const auto& row) { return !people.contains(row.first); });
            for (auto& [person, row] : roster) {
                row.resize(period.days);
                std::ranges::replace_if(row, isGone, noShift);
            }
        };
        if (period.roster) tidy(*period.roster);
        std::ranges::for_each(period.shortlist, tidy);
        std::ranges::for_each(period.publications, tidy);
        if (!period.front) continue;
        StoredFront front = *period.front;
        std::ranges::for_each(front.rosters, tidy);
        tidy(front.suggested);
        if (front != *period.front) period.front = std::make_shared<const StoredFront>(std::move(front));
    }
}

void setEqualPeople(Workplace& workplace, int count) {
    std::vector<Person>& people = workplace.people;
    if (count < std::ssize(people)) {
        people.resize(count);
        dropLeaversFromRules(workplace);
        tidyRosters(workplace);
    }
    for (int id = static_cast<int>(freshPersonId(workplace)); std::ssize(people) < count; ++id)
        people.push_back({.id = PersonId{id}, .name = WorkplaceText::tr("Staff %1").arg(people.size() + 1)});
}

}  // namespace rosterfront
