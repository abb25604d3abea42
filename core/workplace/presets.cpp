#include "workplace/presets.h"

#include "workplace/edits.h"
#include "workplace/named_rules.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

template <class Predicate>
WorkRule softlyBarred(const std::vector<ShiftType>& shifts, Predicate bars) {
    WorkRule rule{.form = Form::Successions, .weight = important};
    for (const ShiftType& first : shifts)
        for (const ShiftType& next : shifts)
            if (bars(first, next)) rule.successions.emplace(first.id, next.id);
    return rule;
}

bool rotatesBackwards(const ShiftType& first, const ShiftType& next) {
    constexpr int noticeableSeconds = 3 * 3600;
    return first.covers && next.covers &&
           next.times.initial.start.secsTo(first.times.initial.start) >= noticeableSeconds;
}

}  // namespace

WorkRules defaultRules() {
    using enum RuleKind;
    return {namedRule(LeastHours), namedRule(MostHours), namedRule(RunsIntoLeave),
            namedRule(FairShare).weighing(important)};
}

WorkRule forwardRotation(const std::vector<ShiftType>& shifts) {
    return softlyBarred(shifts, rotatesBackwards);
}

std::vector<ShiftType> dayAndNightShifts() {
    return {
        {ShiftId{1}, QStringLiteral("D"), WorkplaceText::tr("Day"), usualShiftColour(0), {{{7, 0}, {19, 0}}}},
        {ShiftId{2},
         QStringLiteral("N"),
         WorkplaceText::tr("Night"),
         usualShiftColour(2),
         {{{19, 0}, {7, 0}}},
         true}};
}

WorkRules paperRules(const std::vector<ShiftType>& shifts, int mostDaysInARow) {
    const auto dayAfterNight = [](const ShiftType& first, const ShiftType& next) {
        return first.night && !next.night;
    };
    return {namedRule(RuleKind::MostDaysInARow, mostDaysInARow), softlyBarred(shifts, dayAfterNight)};
}

WorkRules presetRules(Preset preset, const std::vector<ShiftType>& shifts) {
    using enum RuleKind;
    constexpr int hour = 60;
    WorkRules rules;
    const auto add = [&](const WorkRules& more) { rules.insert(rules.end(), more.begin(), more.end()); };
    if (preset == Preset::Paper) {
        add(paperRules(shifts));
    } else {
        add({namedRule(RestBetweenShifts, 11 * hour), namedRule(WeeklyRest, 35 * hour),
             namedRule(HoursInWeek, 48 * hour)});
        // Weekly rest alone allows twelve days in a row.
        if (preset == Preset::EuMinimums)
            add({namedRule(MostDaysInARow, 6).weighing(important)});
        else
            add({namedRule(MostDaysInARow, 5), namedRule(MostNightsInARow, 3), namedRule(RestAfterNights, 2),
                 namedRule(FewestDaysInARow, 2).weighing(important),
                 namedRule(FewestDaysOffInARow, 2).weighing(important),
                 namedRule(WeekendsInARow, 2).weighing(important),
                 namedRule(WholeWeekends).weighing(important), forwardRotation(shifts)});
        add({{.form = Form::KeepShift, .weight = niceToHave},
             {.form = Form::WeeksNearContract, .weight = niceToHave},
             {.form = Form::WeekendsAroundLeave, .weight = important}});
    }
    add(defaultRules());
    std::erase_if(rules, [](const WorkRule& rule) {
        return rule.form == Form::Successions && rule.successions.empty();
    });
    return rules;
}

QString presetTitle(Preset preset) {
    return std::array{WorkplaceText::tr("Bare minimum"), WorkplaceText::tr("EU working time minimums"),
                      WorkplaceText::tr("Healthy rota")}[static_cast<int>(preset)];
}

QString presetSummary(Preset preset) {
    return std::array{
        WorkplaceText::tr("A limit on days in a row, and no day shift after a night if it can be helped. "
                          "A starting point, not legal advice."),
        WorkplaceText::tr(
            "Daily rest, weekly rest and weekly hours after the EU Working Time Directive. The 48 "
            "hours hold in every week here, not on average. Your country and your agreements may "
            "ask for more: this is not legal advice."),
        WorkplaceText::tr("The EU minimums, with short runs of nights, rest after them, shifts that rotate "
                          "forwards, and work and weekends in whole blocks. A starting point, not legal or "
                          "medical advice."),
    }[static_cast<int>(preset)];
}

QStringList presetLines(Preset preset, const std::vector<ShiftType>& shifts) {
    QStringList lines;
    for (const WorkRule& rule : presetRules(preset, shifts))
        lines << WorkplaceText::tr("%1: %2").arg(importanceInWords(rule.weight),
                                                 inWords({.shifts = shifts}, rule));
    return lines;
}

}  // namespace rosterfront
