#include <QStringList>
#include <cmath>

#include "workplace/habits/habit.h"
#include "workplace/habits/stand_ins.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

/// By weekday, the people at work on each such day of the last 13 weeks.
std::array<std::vector<DayDemand>, 7> headsByWeekday(const Workplace& workplace, const PastRosters& past) {
    const StandIns standIns(workplace, past);
    std::array<std::vector<DayDemand>, 7> heads;
    for (int day = std::max(0, past.days - 13 * 7); day < past.days; ++day) {
        DayDemand& present = heads[past.dateOf(day).dayOfWeek() - 1].emplace_back();
        for (const PastRow& row : past.rows)
            for (const Stint& stint : row.cells[day].stints())
                for (ShiftId shift : standIns.demandMetBy(row, stint.shift)) {
                    ++present[shift].people;
                    if (stint.post) ++present[shift].bySkill[*stint.post];
                }
    }
    // A weekday that is mostly open was closed for a holiday.
    for (std::vector<DayDemand>& days : heads)
        if (2 * std::ranges::count(days, DayDemand{}) < std::ssize(days)) std::erase(days, DayDemand{});
    return heads;
}

struct Sample {
    double mean = 0;
    /// The middle one of the days that had the shift.
    ShiftDemand usual{};
    /// Two days in three had as many.
    bool isSteady = false;
};

Sample sampleOf(const std::vector<DayDemand>& days, ShiftId shift) {
    std::vector<ShiftDemand> staffed;
    Sample sample;
    for (const DayDemand& day : days)
        if (day.contains(shift)) {
            staffed.push_back(day.at(shift));
            sample.mean += staffed.back().people / static_cast<double>(days.size());
        }
    if (staffed.empty()) return {.isSteady = true};
    std::ranges::stable_sort(staffed, {}, &ShiftDemand::people);
    sample.usual = staffed[staffed.size() / 2];
    sample.isSteady =
        3 * std::ranges::count(staffed, sample.usual.people, &ShiftDemand::people) >= 2 * std::ssize(days);
    return sample;
}

/// Where numbers vary, each is rounded so that the day's and the shift's totals stay what they were. Rounding
/// each alone would drop every shift that is not worked on most days, and its hours with it.
WeeklyDemand usualWeek(const Workplace& workplace, const PastRosters& past) {
    const std::array<std::vector<DayDemand>, 7> heads = headsByWeekday(workplace, past);
    WeeklyDemand week;
    std::map<ShiftId, double> owed;
    double owedInAll = 0;
    for (std::size_t weekday = 0; weekday < week.size(); ++weekday) {
        DayDemand& day = week[weekday];
        std::vector<ShiftId> varying;
        for (const ShiftType& shift : workplace.shifts) {
            const Sample sample = sampleOf(heads[weekday], shift.id);
            day[shift.id] = sample.usual;
            if (sample.isSteady) continue;
            day[shift.id].people = std::floor(sample.mean);
            owed[shift.id] += sample.mean - std::floor(sample.mean);
            owedInAll += sample.mean - std::floor(sample.mean);
            if (sample.mean > std::floor(sample.mean) + 1e-9) varying.push_back(shift.id);
        }
        std::ranges::stable_sort(varying, std::greater{}, [&](ShiftId shift) { return owed[shift]; });
        for (ShiftId shift : varying) {
            if (owedInAll < 0.5) break;
            ++day[shift].people;
            --owed[shift];
            --owedInAll;
        }
        std::erase_if(day, [](const auto& slot) { return slot.second.people == 0; });
    }
    return week;
}

}  // namespace

std::set<ShiftId> addUsualDemand(const Workplace& workplace, const PastRosters& past, Habits& habits) {
    const WeeklyDemand week = usualWeek(workplace, past);
    std::set<ShiftId> needed;
    for (const ShiftType& shift : workplace.shifts) {
        QStringList counts;
        QStringList byDay;
        for (int day = 0; day < 7; ++day) {
            counts << localNumber(week[day].contains(shift.id) ? week[day].at(shift.id).people : 0);
            byDay << QLocale().dayName(day + 1, QLocale::ShortFormat) + u' ' + counts.back();
        }
        if (counts.count(localNumber(0)) == 7) continue;
        needed.insert(shift.id);
        const QString& name = shift.title();
        const auto adopt = [week, id = shift.id](Workplace& made, QDate /*from*/, bool /*isMust*/) {
            for (std::size_t day = 0; day < week.size(); ++day)
                if (week[day].contains(id)) made.demand.weekly.initial[day][id] = week[day].at(id);
        };
        habits.push_back({Habit::Topic::Demand, u"demand "_qs + shift.code,
                          counts.count(counts.front()) == 7
                              ? WorkplaceText::tr("%1: %2 every day").arg(name, counts.front())
                              : WorkplaceText::tr("%1: %2").arg(name, byDay.join(u", ")),
                          adopt});
    }
    return needed;
}

}  // namespace rosterfront
