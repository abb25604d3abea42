#include "files/import/importers.h"
#include "files/input/holidays.h"
#include "workplace/queries.h"
#include "workplace/time_zones.h"

namespace rosterfront {
namespace {

QString titleOfListedDay(const ListedDay& day) {
    const QString name = day.name.isEmpty() ? FileText::tr("Those without a name") : day.name;
    if (day.kind == ListedDay::Kind::Observance) return FileText::tr("%1 (only an observance)").arg(name);
    return day.kind == ListedDay::Kind::WorkingDay ? FileText::tr("%1 (a working day)").arg(name) : name;
}

}  // namespace

void importHolidays(const ImportSource& source, Inquiry& inquiry, Imported& result) {
    Workplace& workplace = result.workplace;
    // Months that are published are not changed after the fact.
    const auto open = std::ranges::find(workplace.periods, false, &Period::published);
    const QDate first =
        open == workplace.periods.end() ? workplace.periods.back().last().addDays(1) : open->first;
    const DateRange wanted{first, QDate(workplace.periods.back().last().year() + 2, 12, 31)};
    const std::set<ListedDay> days =
        parseHolidays(decodeText(source.name, source.bytes, &inquiry), wanted,
                      findTimeZone(workplace.timeZone).value_or(TimeZone()), result.notices);
    if (days.empty())
        throw InputError(source.name, {},
                         FileText::tr("It has no holiday in %1.").arg(datesText(wanted.first, wanted.last)));

    enum Answer { LikeRestDay, Closed, Ordinary, AsHolidays };
    const int restDay = (workplace.weekendStart - 1 + std::max(1, workplace.weekendLength) - 1) % 7;
    const QStringList options{FileText::tr("Demand as on a %1").arg(QLocale().dayName(restDay + 1)),
                              FileText::tr("Closed"), FileText::tr("An ordinary day"),
                              FileText::tr("Demand as set up for holidays")};
    const int usual =
        inquiry.ask({u"holidays"_qs, FileText::tr("All holidays"), options,
                     workplace.demand.onHolidays == Dated<DayDemand>{} ? LikeRestDay : AsHolidays});
    std::set<QDate> taken;
    for (const ListedDay& day : days) {
        const QDate date = day.date;
        if (taken.contains(date)) continue;
        const bool isHoliday = day.kind == ListedDay::Kind::Holiday;
        const int answer = inquiry.ask({(isHoliday ? u"holiday "_qs : u"no holiday "_qs) + day.name,
                                        titleOfListedDay(day), options, isHoliday ? usual : Ordinary});
        result.preview.rows.push_back(
            {datesText(date, date), isHoliday ? day.name : titleOfListedDay(day), options[answer]});
        if (answer == Ordinary) continue;
        taken.insert(date);
        workplace.demand.holidays[date] = day.name;
        if (answer == Closed) workplace.demand.closed.insert(date);
        if (answer != LikeRestDay) continue;
        workplace.demand.closed.erase(date);
        const WeeklyDemand& week = workplace.demand.weekly.on(date);
        DayDemand demand = week[restDay];
        for (const auto& [shift, ordinary] : week[date.dayOfWeek() - 1]) demand.try_emplace(shift);
        if (demand != usualDemandOn(workplace.demand, date)) workplace.demand.exceptions[date] = demand;
    }
    result.preview.header = {FileText::tr("Date"), FileText::tr("Holiday"), FileText::tr("Demand")};
    result.summary =
        FileText::tr("Holidays in %1: %2.").arg(datesText(wanted.first, wanted.last)).arg(taken.size());
}

}  // namespace rosterfront
