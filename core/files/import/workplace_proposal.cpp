#include <QFileInfo>
#include <QRegularExpression>

#include "files/import/importers.h"
#include "files/layout/coloured_cells.h"
#include "plan/period_problem.h"
#include "rules/assess.h"
#include "workplace/edits.h"
#include "workplace/presets.h"
#include "workplace/queries.h"
#include "workplace/rule_edits.h"
#include "workplace/rule_sentence.h"
#include "workplace/validate.h"
#include "workplace/versions.h"

namespace rosterfront {
namespace {

/// "Ward 3" for "Ward 3, March 2027".
QString withoutMonth(QString title) {
    static const QRegularExpression figures(
        uR"((19|20)\d\d(年|[-./]\d\d?)?|\d\d?[./](19|20)\d\d|(\d\d?|[一二三四五六七八九十]+)月份?)"_qs);
    static const QRegularExpression loose(uR"(^[\s,:–-]+|([\s,:–-]|\b(de|for|für)\b)+$)"_qs);
    static const QRegularExpression joint(uR"(_|(?<=\p{Ll})-(?=\p{Ll}))"_qs);
    QStringList words = title.replace(figures, u" "_qs).replace(joint, u" "_qs).split(u' ');
    words.removeIf([](QString word) { return monthNumber(word.remove(u',')) > 0; });
    return words.join(u' ').simplified().remove(loose);
}

/// It will head other periods too.
QString proposedName(const Table& table) {
    const TableRow& first = table.rows.front();
    // Of "Ward 3 | Month March | Year 2027", the rest would be labels without their values.
    const QString title = first.filledCells() == 1 ? first.text().left(80).section(u'|', 0, 0) : QString();
    for (const QString& source : {title, QFileInfo(table.file).completeBaseName()})
        if (QString name = withoutMonth(source);
            std::ranges::any_of(name, [](QChar sign) { return sign.isLetter(); }))
            return name;
    return {};
}

/// What is imported was made under rules that the file does not tell. But its last two periods may still be
/// worked, and a sick call in them needs some: the musts that those rosters keep. Gives each rule, dated to
/// those periods, with how often they break it.
std::vector<std::pair<WorkRule, int>> breachesOfRules(Workplace workplace, WorkRules rules) {
    if (!validate(workplace).empty()) return {};
    const int first = std::max(0, static_cast<int>(workplace.periods.size()) - 2);
    // The contracts are not known yet, and may not fit these periods.
    std::erase_if(rules, [](const WorkRule& rule) {
        return rule.form == Form::LeastHours || rule.form == Form::MostHours ||
               rule.form == Form::FairShare || rule.form == Form::WeeksNearContract;
    });
    for (WorkRule& rule : rules)
        rule.dates = {first == 0 ? QDate() : workplace.periods[first].first, workplace.periods.back().last()};
    workplace.rules = rules;
    std::vector<std::pair<WorkRule, int>> breaches;
    for (const WorkRule& rule : rules) breaches.emplace_back(rule, 0);

    const int tooEarly = std::max(0, first - 1);
    workplace.periods.erase(workplace.periods.begin(), workplace.periods.begin() + tooEarly);
    for (int index = first - tooEarly; index < std::ssize(workplace.periods); ++index) {
        const PeriodProblem period = periodProblem(workplace, index, Purpose::Checking);
        const Roster roster = period.toRoster(workplace.periods[index].roster.value());
        for (const Breach& breach : assess(*period.problem, roster).breaches)
            if (const auto origin = period.originOf(breach.person, *breach.rule); origin && origin->rule)
                ++breaches[*origin->rule].second;
    }
    return breaches;
}

void sortShifts(Workplace& workplace) {
    std::ranges::stable_sort(workplace.shifts, {}, [](const ShiftType& shift) {
        return std::pair{shift.night, shift.times.initial.start};
    });
}

void colourShifts(Workplace& workplace) {
    // The third colour is the night's.
    const auto dayShifts = static_cast<int>(std::ranges::count(workplace.shifts, false, &ShiftType::night));
    for (int position = 0; position < std::ssize(workplace.shifts); ++position)
        workplace.shifts[position].colour =
            usualShiftColour(position < dayShifts ? position : position + std::max(0, 2 - dayShifts));
}

/// A rule that the workplace has never kept would change its rosters beyond recognition. So a must is to
/// bend, and one that bends is left out: as keeping one's shift, where a night follows each day.
Habit easing(const Workplace& workplace, WorkRule rule, int breaches) {
    rule.dates = {};
    const QString sentence = inWords(workplace, rule);
    const QString text = rule.weight ? FileText::tr("Leave out “%1”, since the rosters broke it %2 times")
                                     : FileText::tr("Let “%1” bend, since the rosters broke it %2 times");
    return {Habit::Topic::Rules, (rule.weight ? u"drop "_qs : u"bend "_qs) + sentence,
            text.arg(sentence, QString::number(breaches)),
            [rule](Workplace& made, QDate from, bool /*isMust*/) {
                WorkRule dated = rule;
                dated.dates.first = from;
                if (rule.weight)
                    std::erase(made.rules, dated);
                else
                    std::ranges::replace(made.rules, dated, dated.weighing(important));
            }};
}

}  // namespace

void proposeWorkplace(const ImportJob& job) {
    Workplace& workplace = job.result.workplace;
    workplace.name = job.inquiry.given(keys::workplaceName);
    if (workplace.name.isEmpty()) workplace.name = proposedName(job.tables.front());
    sortShifts(workplace);
    if (!readsColours(job.inquiry)) colourShifts(workplace);
    if (const QString zone = job.inquiry.given(keys::timeZone); !zone.isEmpty()) workplace.timeZone = zone;
    workplace.goals.fairness = FairnessKind::People;
    for (Period& period : workplace.periods) publish(workplace, period);

    const int preset = job.inquiry.given(keys::preset).isEmpty() ? static_cast<int>(Preset::EuMinimums)
                                                                 : job.inquiry.given(keys::preset).toInt();
    const WorkRules rules = presetRules(allPresets.at(preset), workplace.shifts);
    Habits habits = habitsOf(workplace, pastRostersOf(workplace, job.result.dates));
    const auto breaches = breachesOfRules(workplace, rules);
    // The import has added a rule for each pair of duties that it found.
    std::erase_if(workplace.rules, [](const WorkRule& rule) { return rule.form != Form::SecondDuty; });
    for (const auto& [rule, count] : breaches) {
        if (rule.weight) {
            if (count > 2 * std::ssize(workplace.people)) habits.push_back(easing(workplace, rule, count));
            continue;
        }
        if (count == 0) workplace.rules.push_back(rule);
        if (count > std::max<qsizetype>(1, std::ssize(workplace.people) / 10) &&
            rule.form != Form::RunsIntoLeave)
            habits.push_back(easing(workplace, rule, count));
    }
    const QDate from = job.result.show = workplace.periods[addNextPeriod(workplace)].first;
    for (const WorkRule& rule : rules) addRule(workplace, rule, from);

    for (const Habit& habit : habits) {
        const QString key = u"learn "_qs + habit.key;
        const QString answer = job.inquiry.given(key);
        const bool isMust = habit.mayBeMust && answer == keys::must;
        job.result.proposals.push_back({habit.topic, key, habit.text, answer != keys::no,
                                        habit.mayBeMust ? std::optional(isMust) : std::nullopt});
        if (answer != keys::no) habit.adopt(workplace, from, isMust);
    }
    job.result.summary = FileText::tr("%1 The next month to plan is %2.")
                             .arg(job.result.summary, periodTitle(workplace.periods.back()));
}

}  // namespace rosterfront
