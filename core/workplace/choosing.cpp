#include "workplace/choosing.h"

#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

template <class Items, class Id>
QStringList namesAmong(const Items& items, const std::set<Id>& ids) {
    QStringList names;
    if (ids.empty()) return names;
    for (const auto& item : items) {
        if (!ids.contains(item.id)) continue;
        if constexpr (requires { item.title(); })
            names << item.title();
        else
            names << item.name;
    }
    return names;
}

QStringList firstFew(const QStringList& names) {
    constexpr int shown = 5;
    if (names.size() <= shown + 1) return names;
    return names.first(shown) << WorkplaceText::tr("%n more", nullptr,
                                                   static_cast<int>(names.size()) - shown);
}

QString anyOf(const QStringList& names) {
    QStringList list = firstFew(names);
    for (QString& name : list)
        if (list.size() > 1 && name.contains(u',')) name = QLocale().quoteString(name);
    const QString last = list.takeLast();
    return list.isEmpty() ? last : WorkplaceText::tr("%1 or %2").arg(list.join(u", "), last);
}

}  // namespace

bool chooses(const PeopleChoice& choice, const Person& person) {
    const auto isIn = [&](SkillId group) { return person.skills.contains(group); };
    return choice.allBut != (choice.people.contains(person.id) || std::ranges::any_of(choice.groups, isIn));
}

bool chooses(const Workplace& workplace, const ShiftChoice& choice, Assignment assignment) {
    const auto lists = [&](const Stint& stint) {
        const auto isIn = [&](ShiftGroupId id) {
            return findById(workplace.shiftGroups, id)->shifts.contains(stint.shift);
        };
        const bool isNight =
            choice.nights && stint.shift != noShift && findById(workplace.shifts, stint.shift)->night;
        return choice.shifts.contains(stint.shift) || isNight || std::ranges::any_of(choice.groups, isIn) ||
               (stint.post && choice.posts.contains(*stint.post));
    };
    if (assignment.isPlain()) return choice.allBut != lists({assignment.shift()});
    const std::vector<Stint> stints = assignment.stints();
    return choice.allBut != (std::ranges::any_of(stints, lists) || (choice.twoDuties && stints.size() > 1));
}

bool isWeekend(const Workplace& workplace, Qt::DayOfWeek day) {
    return (day - workplace.weekendStart + 7) % 7 < workplace.weekendLength;
}

bool chooses(const Workplace& workplace, const DayChoice& choice, QDate date) {
    const auto isIn = [&](DayGroupId id) {
        return chooses(workplace, findById(workplace.dayGroups, id)->days, date);
    };

    return choice.allBut != (choice.weekdays.contains(weekdayOf(date)) ||
                             (choice.weekends && isWeekend(workplace, weekdayOf(date))) ||
                             (choice.holidays && workplace.demand.holidays.contains(date)) ||
                             choice.dates.contains(date) || std::ranges::any_of(choice.groups, isIn));
}

QString inWords(const Workplace& workplace, const PeopleChoice& choice) {
    const QStringList names =
        namesAmong(workplace.skills, choice.groups) + namesAmong(workplace.people, choice.people);
    if (names.isEmpty()) return choice.allBut ? WorkplaceText::tr("everyone") : WorkplaceText::tr("nobody");
    const QString list = firstFew(names).join(u", ");
    return choice.allBut ? WorkplaceText::tr("everyone but %1").arg(list) : list;
}

QString inWords(const Workplace& workplace, const ShiftChoice& choice) {
    if (choice == ShiftChoice::anyWork()) return WorkplaceText::tr("any work");
    QStringList names =
        namesAmong(workplace.shiftGroups, choice.groups) + namesAmong(workplace.shifts, choice.shifts);
    if (choice.nights) names << WorkplaceText::tr("nights");
    for (const QString& post : namesAmong(workplace.skills, choice.posts))
        names << WorkplaceText::tr("the post %1").arg(post);
    if (choice.twoDuties) names << WorkplaceText::tr("two shifts a day");
    if (choice.shifts.contains(noShift)) names << WorkplaceText::tr("off", "a day");
    if (names.isEmpty()) return choice.allBut ? WorkplaceText::tr("anything") : WorkplaceText::tr("nothing");
    return choice.allBut ? WorkplaceText::tr("anything but %1").arg(anyOf(names)) : anyOf(names);
}

QString inWords(const Workplace& workplace, const DayChoice& choice) {
    if (choice == DayChoice{.weekends = true, .allBut = true}) return WorkplaceText::tr("weekdays");
    QStringList names = namesAmong(workplace.dayGroups, choice.groups);
    for (Qt::DayOfWeek day : choice.weekdays)
        names << QLocale().dayName(day,
                                   choice.weekdays.size() > 2 ? QLocale::ShortFormat : QLocale::LongFormat);
    if (choice.weekends) names << WorkplaceText::tr("weekends");
    if (choice.holidays) names << WorkplaceText::tr("holidays");
    for (QDate date : choice.dates) names << localDate(date);
    if (names.isEmpty()) return choice.allBut ? WorkplaceText::tr("any day") : WorkplaceText::tr("no day");
    return choice.allBut ? WorkplaceText::tr("any day but %1").arg(anyOf(names)) : anyOf(names);
}

QString inWords(const Workplace& workplace, const std::vector<ShiftChoice>& steps) {
    QStringList parts;
    for (auto step = steps.begin(); step != steps.end();) {
        const auto repeats =
            std::find_if(step, steps.end(), [&](const ShiftChoice& next) { return next != *step; }) - step;
        parts << (repeats > 1 ? u"%1 × %2"_qs.arg(localNumber(static_cast<double>(repeats)),
                                                  inWords(workplace, *step))
                              : inWords(workplace, *step));
        step += repeats;
    }
    return parts.join(u" → ");
}

}  // namespace rosterfront
