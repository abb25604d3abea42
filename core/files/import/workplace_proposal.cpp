#include <QFileInfo>
#include <QRegularExpression>

#include "files/import/importers.h"
#include "plan/period_problem.h"
#include "rules/assess.h"
#include "workplace/edits.h"
#include "workplace/presets.h"
#include "workplace/queries.h"
#include "workplace/rule_edits.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// For each weekday and shift, the median of the people on it, over the last weeks in which anyone worked.
WeeklyDemand usualWeek(const Workplace& workplace) {
    constexpr std::size_t mostWeeks = 13;
    std::map<QDate, DayDemand, std::greater<>> heads;
    for (const Period& period : workplace.periods)
        for (const auto& [person, row] : period.roster.value())
            for (int day = 0; day < period.days; ++day)
                for (const Stint& stint : row[day].stints()) {
                    ShiftDemand& slot = heads[period.first.addDays(day)][stint.shift];
                    ++slot.people;
                    if (stint.post) ++slot.bySkill[*stint.post];
                }

    WeeklyDemand week;
    for (const ShiftType& shift : workplace.shifts) {
        std::array<std::vector<ShiftDemand>, 7> counts;
        for (auto& [date, onShift] : heads)
            if (std::vector<ShiftDemand>& known = counts[date.dayOfWeek() - 1]; known.size() < mostWeeks)
                known.push_back(onShift[shift.id]);
        for (std::size_t weekday = 0; weekday < week.size(); ++weekday) {
            std::ranges::stable_sort(counts[weekday], {}, &ShiftDemand::people);
            if (const ShiftDemand median =
                    counts[weekday].empty() ? ShiftDemand{} : counts[weekday][counts[weekday].size() / 2];
                median.people > 0)
                week[weekday][shift.id] = median;
        }
    }
    return week;
}

/// "Ward 3" for "Ward 3, March 2027".
QString withoutMonth(QString title) {
    static const QRegularExpression figures(
        uR"((19|20)\d\d(年|[-./]\d\d?)?|\d\d?[./](19|20)\d\d|(\d\d?|[一二三四五六七八九十]+)月份?)"_qs);
    static const QRegularExpression loose(uR"(^[\s,:–-]+|([\s,:–-]|\b(de|for|für)\b)+$)"_qs);
    QStringList words = title.replace(figures, u" "_qs).replace(u'_', u' ').split(u' ');
    words.removeIf([](QString word) { return monthNumber(word.remove(u',')) > 0; });
    return words.join(u' ').simplified().remove(loose);
}

/// It will head other periods too.
QString proposedName(const Table& table) {
    const TableRow& first = table.rows.front();
    const QString title = first.filledCells() == 1 ? withoutMonth(first.text().left(80)) : QString();
    return title.isEmpty() ? withoutMonth(QFileInfo(table.file).completeBaseName()) : title;
}

/// What is imported was made under rules that the file does not tell. But its last two periods may still be
/// worked, and a sick call in them needs some: the musts that those rosters keep.
WorkRules rulesOfImportedPeriods(Workplace workplace, WorkRules rules) {
    if (!validate(workplace).empty()) return {};
    const int first = std::max(0, static_cast<int>(workplace.periods.size()) - 2);
    // The contracts are not known yet, and may not fit these periods.
    std::erase_if(rules, [](const WorkRule& rule) {
        return rule.weight || rule.form == Form::LeastHours || rule.form == Form::MostHours;
    });
    for (WorkRule& rule : rules)
        rule.dates = {first == 0 ? QDate() : workplace.periods[first].first, workplace.periods.back().last()};
    workplace.rules = rules;

    const int tooEarly = std::max(0, first - 1);
    workplace.periods.erase(workplace.periods.begin(), workplace.periods.begin() + tooEarly);
    for (int index = first - tooEarly; index < std::ssize(workplace.periods); ++index) {
        const PeriodProblem period = periodProblem(workplace, index, Purpose::Checking);
        const Roster roster = period.toRoster(workplace.periods[index].roster.value());
        for (const Breach& breach : assess(*period.problem, roster).breaches)
            if (const auto origin = period.originOf(breach.person, *breach.rule); origin && origin->rule)
                rules[*origin->rule].isOn = false;
    }
    std::erase_if(rules, [](const WorkRule& rule) { return !rule.isOn; });
    return rules;
}

}  // namespace

void proposeWorkplace(const ImportJob& job) {
    Workplace& workplace = job.result.workplace;
    workplace.name = proposedName(job.tables.front());
    std::ranges::stable_sort(workplace.shifts, {}, [](const ShiftType& shift) {
        return std::pair{shift.night, shift.times.initial.start};
    });
    // The third colour is the night's.
    const auto dayShifts = static_cast<int>(std::ranges::count(workplace.shifts, false, &ShiftType::night));
    for (int position = 0; position < std::ssize(workplace.shifts); ++position)
        workplace.shifts[position].colour =
            usualShiftColour(position < dayShifts ? position : position + std::max(0, 2 - dayShifts));
    workplace.demand.weekly = {usualWeek(workplace)};
    workplace.goals.fairness = FairnessKind::People;
    for (Period& period : workplace.periods) publish(period);

    QStringList presets;
    for (Preset preset : allPresets) presets << presetTitle(preset);
    const int preset = job.inquiry.ask(
        {u"rules"_qs, FileText::tr("Rules from now on"), presets, static_cast<int>(Preset::EuMinimums)});
    const WorkRules rules = presetRules(allPresets[preset], workplace.shifts);
    // The import has added a rule for each pair of duties that it found.
    const WorkRules secondDuties = workplace.rules;
    workplace.rules = rulesOfImportedPeriods(workplace, rules);
    std::ranges::copy_if(secondDuties, std::back_inserter(workplace.rules),
                         [](const WorkRule& rule) { return rule.form == Form::SecondDuty; });
    job.result.show = workplace.periods[addNextPeriod(workplace)].first;
    for (const WorkRule& rule : rules) addRule(workplace, rule, job.result.show);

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
    job.result.summary =
        FileText::tr("%1 Needed on a usual day: %2. The next month to plan is %3.")
            .arg(job.result.summary, needs.join(u", "), periodTitle(workplace.periods.back()));
}

}  // namespace rosterfront
