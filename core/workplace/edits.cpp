#include "workplace/edits.h"

#include <QLocale>

#include "workplace/presets.h"
#include "workplace/queries.h"
#include "workplace/time_zones.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

template <class Item>
auto freshIdAmong(const std::vector<Item>& items) {
    int highest = 0;
    for (const Item& item : items) highest = std::max(highest, static_cast<int>(item.id));
    return decltype(Item::id){highest + 1};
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
    const QList<Qt::DayOfWeek> working = locale.weekdays();
    workplace.weekStart = locale.firstDayOfWeek();
    workplace.weekendLength = 7 - static_cast<int>(working.size());
    for (int later = 0; later < 7; ++later)
        if (const Qt::DayOfWeek day = weekdayAfter(Qt::Monday, later);
            !working.contains(day) && working.contains(weekdayAfter(day, -1)))
            workplace.weekendStart = day;
    workplace.timeZone = systemTimeZone().value_or(workplace.timeZone);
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

PersonId freshPersonId(const Workplace& workplace) {
    return freshIdAmong(workplace.people);
}

ShiftId freshShiftId(const Workplace& workplace) {
    return std::max(freshIdAmong(workplace.shifts), freshIdAmong(workplace.bands));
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

ShiftId bandFor(Workplace& workplace, QTime start, QTime end) {
    std::vector<Band>& bands = workplace.bands;
    const auto hours = [](const Band& band) { return std::pair{band.start, band.end}; };
    if (const auto known = std::ranges::find(bands, std::pair{start, end}, hours); known != bands.end())
        return known->id;
    const Band added{freshShiftId(workplace), start, end};
    bands.insert(std::ranges::find_if(bands, [&](const Band& band) { return hours(added) < hours(band); }),
                 added);
    return added.id;
}

}  // namespace rosterfront
