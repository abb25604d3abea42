// The edits that take something out of a workplace, and with it all that refers to it.
#include <algorithm>
#include <set>

#include "workplace/assignments.h"
#include "workplace/edits.h"
#include "workplace/queries.h"
#include "workplace/rule_edits.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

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
    forEachDayDemand(demand, change);
    for (auto* days : {&demand.exceptions, &demand.byAgency})
        std::erase_if(*days, [](const auto& entry) { return entry.second.empty(); });
}

/// Without the shifts and posts that no longer exist.
Assignment whatIsLeftOf(const Workplace& workplace, Assignment assignment) {
    if (exists(workplace, assignment)) return assignment;
    std::vector<Stint> stints = assignment.stints();
    std::erase_if(stints, [&](const Stint& stint) { return !findById(workplace.shifts, stint.shift); });
    for (Stint& stint : stints)
        if (stint.post && !findById(workplace.skills, *stint.post)) stint.post.reset();
    return Assignment::of(std::move(stints));
}

void tidyPins(Workplace& workplace) {
    for (Person& person : workplace.people) {
        std::erase_if(person.pins, [&](const auto& pin) {
            return pin.second != noShift && whatIsLeftOf(workplace, pin.second) == noShift;
        });
        for (auto& [date, pinned] : person.pins) pinned = whatIsLeftOf(workplace, pinned);
    }
}

void tidyTimes(const Workplace& workplace, OwnTimes& times) {
    for (auto& [date, own] : times)
        std::erase_if(own, [&](const auto& entry) { return !findById(workplace.shifts, entry.first); });
    std::erase_if(times, [](const auto& entry) { return entry.second.empty(); });
}

void dropLeaversFromRules(Workplace& workplace) {
    for (WorkRule& rule : workplace.rules) {
        for (PeopleChoice* choice : {&rule.people, &rule.others})
            std::erase_if(choice->people,
                          [&](PersonId person) { return !findById(workplace.people, person); });
        std::erase_if(rule.numbers, [&](const auto& own) { return !findById(workplace.people, own.first); });
    }
}

}  // namespace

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
    eraseById(workplace.bands, shift);
    for (ShiftGroup& group : workplace.shiftGroups) group.shifts.erase(shift);
    for (WorkRule& rule : workplace.rules) {
        for (ShiftChoice* choice : shiftChoicesOf(rule)) choice->shifts.erase(shift);
        std::erase_if(rule.successions,
                      [shift](const auto& pair) { return pair.first == shift || pair.second == shift; });
    }
    changeEveryDayDemand(workplace.demand, [shift](DayDemand& day) { day.erase(shift); });
    for (Person& person : workplace.people) {
        changeEvery(person.availability, [shift](Availability& availability) {
            if (availability.shifts) availability.shifts->erase(shift);
        });
        tidyTimes(workplace, person.times);
        changeEvery(person.standingWishes, dropFromWishes);
        for (auto& [date, wishes] : person.wishes) dropFromWishes(wishes);
        std::erase_if(person.wishes, [](const auto& entry) { return entry.second.empty(); });
    }
    tidyPins(workplace);
    tidyRosters(workplace);
}

void removeSkill(Workplace& workplace, SkillId skill) {
    eraseById(workplace.skills, skill);
    std::erase_if(workplace.rules,
                  [skill](const WorkRule& rule) { return isOnTeam(rule.form) && rule.post == skill; });
    for (WorkRule& rule : workplace.rules) {
        rule.people.groups.erase(skill);
        rule.others.groups.erase(skill);
        if (rule.post == skill) rule.post.reset();
        for (ShiftChoice* choice : shiftChoicesOf(rule)) choice->posts.erase(skill);
    }
    tidyPins(workplace);
    tidyRosters(workplace);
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
    if (workplace.prelude) tidyRosters(workplace, *workplace.prelude);
    for (Period& period : workplace.periods) tidyRosters(workplace, period);
}

void tidyRosters(const Workplace& workplace, Period& period) {
    std::set<PersonId> people;
    for (const Person& person : workplace.people) people.insert(person.id);
    const auto tidy = [&](StoredRoster& roster) {
        std::erase_if(roster, [&](const auto& row) { return !people.contains(row.first); });
        for (auto& [person, row] : roster) {
            row.resize(period.days);
            for (Assignment& cell : row) cell = whatIsLeftOf(workplace, cell);
        }
    };
    if (period.roster) tidy(*period.roster);
    std::ranges::for_each(period.shortlist, tidy);
    for (Version& version : period.versions) {
        tidy(version.rows);
        const auto hasNoRow = [&](const auto& entry) { return !version.rows.contains(entry.first); };
        std::erase_if(version.times, hasNoRow);
        std::erase_if(version.absences, hasNoRow);
        for (auto& [person, times] : version.times) tidyTimes(workplace, times);
    }
    if (!period.front) return;
    StoredFront front = *period.front;
    std::ranges::for_each(front.rosters, tidy);
    tidy(front.suggested);
    if (front != *period.front) period.front = std::make_shared<const StoredFront>(std::move(front));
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
