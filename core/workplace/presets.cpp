#include "workplace/presets.h"

#include "workplace/edits.h"
#include "workplace/queries.h"
#include "workplace/rule_catalog.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

void switchOn(RuleBook& book, std::initializer_list<RuleKind> kinds) {
    for (RuleKind kind : kinds) book[kind] = ruleInfo(kind).usual;
}

template <class Predicate>
RuleSetting softlyBarred(const std::vector<ShiftType>& shifts, Predicate bars) {
    RuleSetting setting{.mode = RuleMode::Soft};
    for (const ShiftType& first : shifts)
        for (const ShiftType& next : shifts)
            if (bars(first, next)) setting.barred.emplace(first.id, next.id);
    return setting;
}

bool rotatesBackwards(const ShiftType& first, const ShiftType& next) {
    constexpr int noticeableSeconds = 3 * 3600;
    return first.covers && next.covers &&
           next.times.initial.start.secsTo(first.times.initial.start) >= noticeableSeconds;
}

}  // namespace

RuleBook defaultRules() {
    RuleBook book;
    switchOn(book, {RuleKind::LeastHours, RuleKind::MostHours, RuleKind::RunsIntoLeave, RuleKind::FairShare});
    return book;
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

RuleBook paperRules(const std::vector<ShiftType>& shifts, int mostDaysInARow) {
    const auto dayAfterNight = [](const ShiftType& first, const ShiftType& next) {
        return first.night && !next.night;
    };
    return {{RuleKind::MostDaysInARow, {.mode = RuleMode::Hard, .value = mostDaysInARow}},
            {RuleKind::BarredSuccessions, softlyBarred(shifts, dayAfterNight)}};
}

RuleBook presetRules(Preset preset, const std::vector<ShiftType>& shifts) {
    using enum RuleKind;
    RuleBook book = defaultRules();
    if (preset == Preset::Paper) {
        book.merge(paperRules(shifts));
        return book;
    }
    switchOn(book, {RestBetweenShifts, WeeklyRest, HoursInWeek});
    if (preset == Preset::EuMinimums) {
        // Weekly rest alone allows twelve days in a row.
        book[MostDaysInARow] = {.mode = RuleMode::Soft, .value = 6};
        return book;
    }

    switchOn(book, {MostDaysInARow, FewestDaysInARow, FewestDaysOffInARow, MostNightsInARow, RestAfterNights,
                    WeekendsInARow, WholeWeekends});
    book[BarredSuccessions] = softlyBarred(shifts, rotatesBackwards);
    return book;
}

QString presetTitle(Preset preset) {
    return std::array{WorkplaceText::tr("The paper's rules"), WorkplaceText::tr("EU working time minimums"),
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
    for (const auto& [kind, setting] : presetRules(preset, shifts)) {
        QStringList pairs;
        for (const auto& [first, next] : setting.barred)
            pairs << WorkplaceText::tr("%1 then %2")
                         .arg(findById(shifts, first)->code, findById(shifts, next)->code);
        const QString line = describeSetting(kind, setting);
        lines << (pairs.isEmpty() ? line : WorkplaceText::tr("%1: %2").arg(line, pairs.join(u", ")));
    }
    return lines;
}

}  // namespace rosterfront
