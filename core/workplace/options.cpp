#include "workplace/options.h"

#include "workplace/choosing.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront {

std::vector<PeopleChoice> optionsFor(const Workplace& workplace, const PeopleChoice& /*choice*/) {
    std::vector<PeopleChoice> options;
    options.reserve(workplace.skills.size() + workplace.people.size());
    for (const Skill& group : workplace.skills) options.push_back({.groups = {group.id}});
    for (const Person& person : workplace.people) options.push_back({.people = {person.id}});
    return options;
}

std::vector<ShiftChoice> optionsFor(const Workplace& workplace, const ShiftChoice& /*choice*/) {
    std::vector<ShiftChoice> options{ShiftChoice::off()};
    for (const ShiftType& shift : workplace.shifts) options.push_back(ShiftChoice::only(shift.id));
    for (const ShiftGroup& group : workplace.shiftGroups) options.push_back({.groups = {group.id}});
    options.push_back(ShiftChoice::anyNight());
    for (const Skill& skill : workplace.skills)
        if (skill.isPost) options.push_back({.posts = {skill.id}});
    if (std::ranges::count(workplace.rules, Form::SecondDuty, &WorkRule::form) > 0)
        options.push_back({.twoDuties = true});
    return options;
}

std::vector<DayChoice> optionsFor(const Workplace& workplace, const DayChoice& choice) {
    std::vector<DayChoice> options{{.weekends = true}, {.holidays = true}};
    for (int day = 0; day < 7; ++day) options.push_back({{weekdayAfter(workplace.weekStart, day)}});
    for (const DayGroup& group : workplace.dayGroups) options.push_back({.groups = {group.id}});
    for (QDate date : choice.dates) options.push_back({.dates = {date}});
    return options;
}

PeopleChoice joined(PeopleChoice choice, PeopleChoice more) {
    choice.people.merge(more.people);
    choice.groups.merge(more.groups);
    return choice;
}

ShiftChoice joined(ShiftChoice choice, ShiftChoice more) {
    choice.shifts.merge(more.shifts);
    choice.groups.merge(more.groups);
    choice.nights = choice.nights || more.nights;
    choice.posts.merge(more.posts);
    choice.twoDuties = choice.twoDuties || more.twoDuties;
    return choice;
}

DayChoice joined(DayChoice choice, DayChoice more) {
    choice.weekdays.merge(more.weekdays);
    choice.dates.merge(more.dates);
    choice.groups.merge(more.groups);
    choice.weekends = choice.weekends || more.weekends;
    choice.holidays = choice.holidays || more.holidays;
    return choice;
}

PeopleChoice keepAsSet(Workplace& workplace, PeopleChoice choice, const QString& name) {
    const bool allBut = std::exchange(choice.allBut, false);
    const SkillId id = freshSkillId(workplace);
    workplace.skills.push_back({id, name, false});
    for (Person& person : workplace.people)
        if (chooses(choice, person)) person.skills.insert(id);
    return {.groups = {id}, .allBut = allBut};
}

ShiftChoice keepAsSet(Workplace& workplace, ShiftChoice choice, const QString& name) {
    const bool allBut = std::exchange(choice.allBut, false);
    ShiftGroup group{freshShiftGroupId(workplace), name};
    if (chooses(workplace, choice, noShift)) group.shifts.insert(noShift);
    for (const ShiftType& shift : workplace.shifts)
        if (chooses(workplace, choice, shift.id)) group.shifts.insert(shift.id);
    workplace.shiftGroups.push_back(group);
    return {.groups = {group.id}, .allBut = allBut, .posts = choice.posts, .twoDuties = choice.twoDuties};
}

DayChoice keepAsSet(Workplace& workplace, DayChoice choice, const QString& name) {
    const bool allBut = std::exchange(choice.allBut, false);
    for (DayGroupId group : std::exchange(choice.groups, {}))
        choice = joined(choice, findById(workplace.dayGroups, group)->days);
    const DayGroupId id = freshDayGroupId(workplace);
    workplace.dayGroups.push_back({id, name, choice});
    return {.groups = {id}, .allBut = allBut};
}

}  // namespace rosterfront
