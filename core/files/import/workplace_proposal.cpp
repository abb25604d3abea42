#include "files/import/importers.h"
#include "plan/edits.h"
#include "plan/presets.h"
#include "plan/queries.h"

namespace rosterfront {
namespace {

/// For each weekday and shift, the median of the people on it, over the last weeks in which anyone worked.
WeeklyDemand usualWeek(const Workplace& workplace) {
    constexpr std::size_t mostWeeks = 13;
    std::map<QDate, std::map<ShiftId, int>> heads;
    for (const Month& month : workplace.months)
        for (const auto& [person, row] : month.roster.value())
            for (int day = 0; day < month.days; ++day)
                if (row[day] != noShift) ++heads[month.first.addDays(day)][row[day]];

    WeeklyDemand week;
    for (const ShiftType& shift : workplace.shifts) {
        std::array<std::vector<int>, 7> counts;
        for (auto day = heads.rbegin(); day != heads.rend(); ++day)
            if (std::vector<int>& known = counts[day->first.dayOfWeek() - 1]; known.size() < mostWeeks)
                known.push_back(day->second[shift.id]);
        for (std::size_t weekday = 0; weekday < week.size(); ++weekday) {
            std::ranges::sort(counts[weekday]);
            if (const int median = counts[weekday].empty() ? 0 : counts[weekday][counts[weekday].size() / 2])
                week[weekday][shift.id].people = median;
        }
    }
    return week;
}

}  // namespace

void proposeWorkplace(const ImportJob& job) {
    Workplace& workplace = job.result.workplace;
    std::ranges::stable_sort(workplace.shifts, {}, [](const ShiftType& shift) {
        return std::pair{shift.night, shift.times.initial.start};
    });
    for (int position = 0; position < std::ssize(workplace.shifts); ++position)
        workplace.shifts[position].colour = usualShiftColour(position);
    workplace.demand.weekly = {usualWeek(workplace)};
    workplace.goals.fairness = FairnessKind::People;
    for (Month& month : workplace.months) publish(month);

    QStringList presets;
    for (Preset preset : allPresets) presets << presetTitle(preset);
    const int preset = job.inquiry.ask(
        {u"rules"_qs, FileText::tr("Rules from now on"), presets, static_cast<int>(Preset::EuMinimums)});
    job.result.show = workplace.months[addNextMonth(workplace)].first;
    // What is past was made under rules that the file does not tell.
    workplace.rules = {{}, {{job.result.show, presetRules(allPresets[preset], workplace.shifts)}}};

    QStringList needs;
    for (const ShiftType& shift : workplace.shifts) {
        std::set<double> counts;
        for (const DayDemand& day : workplace.demand.weekly.initial)
            counts.insert(day.contains(shift.id) ? day.at(shift.id).people : 0);
        const QString least = QLocale().toString(*counts.begin());
        if (*counts.rbegin() > 0)
            needs << FileText::tr("%1: %2").arg(
                shift.code, counts.size() == 1 ? least : least + u'–' + QLocale().toString(*counts.rbegin()));
    }
    job.result.summary = FileText::tr("%1 Needed on a usual day: %2. The next month to plan is %3.")
                             .arg(job.result.summary, needs.join(u", "), monthTitle(workplace.months.back()));
}

}  // namespace rosterfront
