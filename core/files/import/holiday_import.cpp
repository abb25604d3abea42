#include "files/import/importers.h"
#include "files/input/holidays.h"
#include "workplace/queries.h"

namespace rosterfront {

void importHolidays(const ImportSource& source, Inquiry& inquiry, Imported& result) {
    Workplace& workplace = result.workplace;
    // Months that are published are not changed after the fact.
    const auto open = std::ranges::find(workplace.periods, false, &Period::published);
    const QDate first =
        open == workplace.periods.end() ? workplace.periods.back().last().addDays(1) : open->first;
    const DateRange wanted{first, QDate(workplace.periods.back().last().year() + 2, 12, 31)};
    const std::map<QDate, QString> days =
        parseHolidays(decodeText(source.name, source.bytes, &inquiry), wanted, result.notices);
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
    for (const auto& [date, name] : days) {
        const int answer =
            inquiry.ask({u"holiday "_qs + name, name.isEmpty() ? FileText::tr("Those without a name") : name,
                         options, usual});
        result.preview.rows.push_back({datesText(date, date), name, options[answer]});
        if (answer != Ordinary) workplace.demand.holidays[date] = name;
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
        FileText::tr("Holidays in %1: %2.").arg(datesText(wanted.first, wanted.last)).arg(days.size());
}

}  // namespace rosterfront
