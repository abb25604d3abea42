#include <cmath>

#include "workplace/choosing.h"
#include "workplace/habits/habit.h"
#include "workplace/habits/past_hours.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/rule_edits.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

/// People are added in the order of their IDs.
Person& personOf(Workplace& workplace, PersonId id) {
    const auto likely = static_cast<std::size_t>(id) - 1;
    return likely < workplace.people.size() && workplace.people[likely].id == id
               ? workplace.people[likely]
               : *findById(workplace.people, id);
}

template <class Value>
Value& termsFrom(Dated<Value>& terms, QDate from) {
    return terms.changes.try_emplace(from, terms.on(from)).first->second;
}

Habit stopping(const PastRosters& past, const PastRow& row) {
    int last = past.days - 1;
    while (last >= 0 && !row.works(last)) --last;
    const QString text = row.shifts.empty()
                             ? WorkplaceText::tr("%1 had no duties, and is no longer planned").arg(row.name)
                             : WorkplaceText::tr("%1 has had no duties since %2, and is no longer planned")
                                   .arg(row.name, localDate(past.dateOf(last)));
    return {Habit::Topic::Stopped, u"stopped "_qs + row.name, text,
            [id = row.person](Workplace& workplace, QDate from, bool /*isMust*/) {
                personOf(workplace, id).employed.last = from.addDays(-1);
            }};
}

Habit ownShifts(const Workplace& workplace, const PastRow& row) {
    return {Habit::Topic::Shifts, u"shifts "_qs + row.name,
            WorkplaceText::tr("%1 works only %2").arg(row.name, inWords(workplace, ShiftChoice{row.shifts})),
            [id = row.person, shifts = row.shifts](Workplace& made, QDate /*from*/, bool /*isMust*/) {
                personOf(made, id).availability.initial.shifts = shifts;
            }};
}

/// People who keep off the same share a rule. It is none of their wishes, which are theirs to state.
void keepOff(Workplace& workplace, WorkRule rule, PersonId person, QDate from) {
    const auto same = std::ranges::find_if(workplace.rules, [&](const WorkRule& other) {
        return other.form == Form::Count && other.number == 0 && other.days == rule.days &&
               other.shifts == rule.shifts && !other.people.allBut;
    });
    rule.people = {{person}};
    if (same != workplace.rules.end())
        same->people.people.insert(person);
    else
        addRule(workplace, rule, from);
}

/// A shift that someone stood in on once or twice is not one of their own.
void addUsualShifts(const Workplace& workplace, const PastRow& row, const std::set<ShiftId>& needed,
                    Habits& habits) {
    std::map<ShiftId, int> counts;
    int duties = 0;
    for (Assignment cell : row.cells)
        for (const Stint& stint : cell.stints()) {
            ++counts[stint.shift];
            ++duties;
        }
    std::set<ShiftId> usual;
    std::set<ShiftId> avoided;
    int onUsual = 0;
    for (ShiftId shift : row.shifts) {
        if (8 * counts[shift] < duties) {
            if (needed.contains(shift)) avoided.insert(shift);
            continue;
        }
        usual.insert(shift);
        onUsual += counts[shift];
    }
    if (avoided.empty() || 4 * onUsual < 3 * duties || usual.empty()) return;
    habits.push_back(
        {Habit::Topic::Shifts, u"mostly "_qs + row.name,
         WorkplaceText::tr("%1 mostly works %2").arg(row.name, inWords(workplace, ShiftChoice{usual})),
         [id = row.person, avoided](Workplace& made, QDate from, bool /*isMust*/) {
             keepOff(made, {.shifts = {avoided}, .weight = important}, id, from);
         }});
}

Weekdays weekdaysWorked(const PastRosters& past, const PastRow& row) {
    Weekdays weekdays;
    for (int day = 0; day < past.days; ++day)
        if (row.works(day)) weekdays.insert(weekdayOf(past.dateOf(day)));
    return weekdays;
}

/// Those on which others work and this person never did, if that can hardly be chance.
Weekdays weekdaysAvoided(const PastRosters& past, const PastRow& row, Weekdays open) {
    for (Qt::DayOfWeek worked : weekdaysWorked(past, row)) open.erase(worked);
    double present = 0;
    double duties = 0;
    double avoided = 0;
    for (int day = 0; day < past.days; ++day) {
        if (row.isAway[day]) continue;
        ++present;
        duties += row.works(day) ? 1 : 0;
        avoided += open.contains(weekdayOf(past.dateOf(day))) ? 1 : 0;
    }
    // Some weekday or other is left out by chance seven times as often as a given one.
    const bool isClear = present >= 21 && std::pow(1 - avoided / present, duties) < 0.03;
    return isClear ? open : Weekdays{};
}

Habit ownWeekdays(const Workplace& workplace, const PastRow& row, const Weekdays& avoided) {
    const auto adopt = [id = row.person, avoided](Workplace& made, QDate from, bool isMust) {
        if (isMust) return termsFrom(personOf(made, id).availability, from).timesOff.push_back({avoided});
        // A mere "rather not" would give way to the fair share of weekends.
        keepOff(made, {.days = {avoided}, .weight = veryImportant}, id, from);
    };
    return {Habit::Topic::Weekdays, u"weekdays "_qs + row.name,
            WorkplaceText::tr("%1 does not work on %2").arg(row.name, inWords(workplace, DayChoice{avoided})),
            adopt, true};
}

Habit contractHabit(const PastHours& hours) {
    const Minutes weekly{std::clamp<long>(30 * std::lround(hours.weekly / 30), 30, 7 * 24 * 60)};
    // The past has no contract, so that it leaves no balance.
    const auto adopt = [id = hours.row->person, weekly, usual = hours.usualDays](
                           Workplace& workplace, QDate from, bool /*isMust*/) {
        termsFrom(personOf(workplace, id).contract, from) = {
            .target = weekly, .per = Contract::Per::Week, .usualDays = usual};
    };
    return {Habit::Topic::Hours, u"hours "_qs + hours.row->name,
            WorkplaceText::tr("%1 works %2 a week").arg(hours.row->name, localHours(weekly)), adopt};
}

}  // namespace

void addPersonalHabits(const Workplace& workplace, const PastRosters& past,
                       const std::set<PersonId>& rotating, const std::set<ShiftId>& needed, Habits& habits) {
    std::vector<PastHours> hours;
    Weekdays open;
    for (const PastRow& row : past.rows) open.merge(weekdaysWorked(past, row));
    for (const PastRow& row : past.rows) {
        if (row.hasStopped) habits.push_back(stopping(past, row));
        if (!row.shifts.empty() && row.shifts.size() < workplace.shifts.size())
            habits.push_back(ownShifts(workplace, row));
        if (row.hasStopped) continue;
        if (!rotating.contains(row.person)) addUsualShifts(workplace, row, needed, habits);
        const Weekdays avoided = weekdaysAvoided(past, row, open);
        if (!avoided.empty() && !rotating.contains(row.person))
            habits.push_back(ownWeekdays(workplace, row, avoided));
        Weekdays usual = avoided.empty() ? Weekdays{} : weekdaysWorked(past, row);
        if (usual.size() > 5) usual.clear();
        std::optional<PastHours> own = pastHoursOf(workplace, past, row, usual);
        if (!own) continue;
        if (rotating.contains(row.person)) own->weekly = weeklyMinutesOf(workplace, patternOf(row));
        hours.push_back(*own);
    }
    joinLikeHours(hours, rotating);
    for (const PastHours& own : hours) habits.push_back(contractHabit(own));
}

}  // namespace rosterfront
