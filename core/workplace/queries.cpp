#include "workplace/queries.h"

#include <QHash>
#include <QSet>
#include <cmath>

#include "workplace/localise.h"
#include "workplace/validate.h"
#include "workplace/workplace_text.h"

namespace rosterfront {

std::vector<QString> personLabels(const Workplace& workplace) {
    QSet<QString> names;
    for (const Person& person : workplace.people) names.insert(person.name.simplified());

    std::vector<QString> labels;
    QHash<QString, int> lastNumber;
    for (const Person& person : workplace.people) {
        const QString name = person.name.simplified();
        QString label = name;
        int& number = lastNumber[name];
        // Someone may really be called "Name (2)".
        while (++number > 1 && names.contains(label = name + QStringLiteral(" (%1)").arg(number))) continue;
        labels.push_back(label);
    }
    return labels;
}

Minutes clockLength(const ShiftTimes& times) {
    const Minutes length{times.start.secsTo(times.end) / 60};
    return length > Minutes{0} ? length : length + std::chrono::days{1};
}

Minutes overlapOf(const ShiftTimes& one, const ShiftTimes& other, int datesLater) {
    const Minutes later = Minutes{one.start.secsTo(other.start) / 60} + std::chrono::days{datesLater};
    return std::min(clockLength(one), later + clockLength(other)) - std::max(Minutes{0}, later);
}

Minutes paidLength(const ShiftTimes& times) {
    return times.counted.value_or(clockLength(times) - times.unpaidBreak);
}

DayDemand usualDemandOn(const Demand& demand, QDate date) {
    const DayDemand& ofWeekday = demand.weekly.on(date)[date.dayOfWeek() - 1];
    if (!demand.holidays.contains(date)) return ofWeekday;
    DayDemand result = demand.onHolidays.on(date);
    result.insert(ofWeekday.begin(), ofWeekday.end());
    return result;
}

DayDemand demandOn(const Workplace& workplace, QDate date) {
    const Demand& demand = workplace.demand;
    if (demand.closed.contains(date)) return {};
    DayDemand result = usualDemandOn(demand, date);
    if (const auto exception = demand.exceptions.find(date); exception != demand.exceptions.end())
        for (const auto& [shift, slot] : exception->second) result[shift] = slot;
    return result;
}

double headsLeftToAgency(const Workplace& workplace, QDate date, ShiftId shift,
                         std::optional<SkillId> skill) {
    const auto day = workplace.demand.byAgency.find(date);
    if (day == workplace.demand.byAgency.end() || !day->second.contains(shift)) return 0;
    const ShiftDemand& slot = day->second.at(shift);
    double heads = skill ? 0 : slot.people;
    for (const auto& [id, count] : slot.bySkill)
        if (!skill || id == *skill) heads = std::max<double>(heads, count);
    return heads;
}

Period periodAround(const Workplace& workplace, QDate date) {
    const std::optional<int> position = periodOn(workplace, date);
    if (!position) return workplace.cycle.periodAround(date);
    return {.first = workplace.periods[*position].first, .days = workplace.periods[*position].days};
}

int peopleNeeded(const Workplace& workplace) {
    double most = 1;
    for (const Period& period : workplace.periods) {
        double shifts = 0;
        for (int day = 0; day < period.days; ++day)
            for (const auto& [shift, demand] : demandOn(workplace, period.first.addDays(day)))
                if (!findById(workplace.bands, shift)) shifts += demand.people;
        most = std::max(most, std::ceil(shifts * 7 / (5.0 * period.days)));
    }
    return static_cast<int>(std::min<double>(most, mostPeople));
}

PeriodStatus statusOf(const Period& period) {
    if (!period.roster) return PeriodStatus::Empty;
    return period.published ? PeriodStatus::Published : PeriodStatus::Draft;
}

bool isCalendarMonth(const Period& period) {
    return period.first.day() == 1 && period.days == period.first.daysInMonth();
}

QString periodTitle(const Period& period, const QLocale& locale) {
    if (isCalendarMonth(period)) {
        // "MMMM" alone gives the genitive in some languages.
        const QString name = locale.standaloneMonthName(period.first.month()).replace(u'\'', u"''"_qs);
        return locale.toString(period.first,
                               WorkplaceText::tr("MMMM yyyy").replace(u"MMMM"_qs, u'\'' + name + u'\''));
    }
    return WorkplaceText::tr("%1 – %2").arg(localDateWithYear(period.first, locale),
                                            localDateWithYear(period.last(), locale));
}

std::optional<int> periodOn(const Workplace& workplace, QDate date) {
    for (int period = 0; period < std::ssize(workplace.periods); ++period)
        if (workplace.periods[period].first <= date && date <= workplace.periods[period].last())
            return period;
    return {};
}

}  // namespace rosterfront
