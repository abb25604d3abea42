#include "workplace/habits/past_rosters.h"

namespace rosterfront {
namespace {

/// Calls `visit(person, date, assignment)` for every duty.
template <class Visit>
void forEachPastDuty(const Workplace& workplace, Visit visit) {
    for (const Period& period : workplace.periods) {
        if (!period.roster) continue;
        for (const auto& [person, row] : *period.roster)
            for (int day = 0; day < period.days; ++day)
                if (row[day] != noShift) visit(person, period.first.addDays(day), row[day]);
    }
}

DateRange lastStretch(const Workplace& workplace, DateRange known) {
    constexpr int longestPause = 14;
    constexpr int mostDays = 26 * 7;
    std::set<QDate> worked;
    forEachPastDuty(workplace,
                    [&](PersonId /*person*/, QDate date, Assignment /*duty*/) { worked.insert(date); });
    if (worked.empty()) return {};
    DateRange stretch{*worked.rbegin(), *worked.rbegin()};
    for (auto date = worked.rbegin(); date != worked.rend() && date->daysTo(stretch.first) <= longestPause;
         ++date)
        stretch.first = *date;
    if (known.first.daysTo(stretch.first) < 7) stretch.first = std::min(stretch.first, known.first);
    if (stretch.last.daysTo(known.last) < 7) stretch.last = std::max(stretch.last, known.last);
    stretch.first = std::max(stretch.first, stretch.last.addDays(1 - mostDays));
    return stretch;
}

/// A long wait for the first duty or since the last, by the person's own standard, is a joining or a leaving.
void noteJoiningAndLeaving(PastRow& row) {
    const auto days = static_cast<int>(row.cells.size());
    std::vector<int> busy;
    for (int day = 0; day < days; ++day)
        if (row.works(day) || row.isAway[day]) busy.push_back(day);
    row.hasStopped = std::ranges::count(row.cells, noShift) == days;
    if (row.hasStopped) return;
    qsizetype longestGap = 0;
    for (std::size_t at = 1; at < busy.size(); ++at)
        longestGap = std::max<qsizetype>(longestGap, busy[at] - busy[at - 1]);
    row.hasStopped = days - busy.back() > std::max<qsizetype>(28, 2 * longestGap);
    if (busy.size() >= 5 && busy.front() >= std::max<qsizetype>(14, 3 * longestGap))
        std::fill_n(row.isAway.begin(), busy.front(), true);
}

}  // namespace

PastRosters pastRostersOf(const Workplace& workplace, DateRange known) {
    const DateRange stretch = lastStretch(workplace, known);
    if (stretch.first.isNull()) return {};
    PastRosters past{stretch.first, static_cast<int>(stretch.first.daysTo(stretch.last)) + 1};
    std::map<PersonId, std::size_t> positions;
    for (const Person& person : workplace.people) {
        positions[person.id] = past.rows.size();
        PastRow& row = past.rows.emplace_back(PastRow{
            person.id, person.name, std::vector<Assignment>(past.days), std::vector<bool>(past.days)});
        for (const auto& [date, kind] : entriesWithin(person.absences, stretch))
            row.isAway[past.first.daysTo(date)] = true;
    }
    forEachPastDuty(workplace, [&](PersonId person, QDate date, Assignment duty) {
        PastRow& row = past.rows[positions.at(person)];
        if (stretch.contains(date)) row.cells[past.first.daysTo(date)] = duty;
        for (const Stint& stint : duty.stints()) row.shifts.insert(stint.shift);
    });
    std::ranges::for_each(past.rows, noteJoiningAndLeaving);
    return past;
}

}  // namespace rosterfront
