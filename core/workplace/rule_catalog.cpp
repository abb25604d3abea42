#include "workplace/rule_catalog.h"

#include <array>

#include "workplace/localise.h"
#include "workplace/validate.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

struct CatalogEntry {
    RuleKind kind;
    const char* key;
    Text title;
    Text help;
    RuleMode mode;
    RuleUnit unit = RuleUnit::None;
    int usual = 0;
    int least = 0;
    int most = 0;
};

constexpr int minutesInHour = 60;
constexpr int mostWeekendsInPeriod = mostDaysInPeriod / 7 + 1;

const std::vector<CatalogEntry>& catalog() {
    using enum RuleKind;
    using enum RuleMode;
    static const std::vector<CatalogEntry> entries{
        {MostDaysInARow, "most-days-in-a-row", translate("catalog", "Most days in a row"),
         translate("catalog", "After this many working days comes a day off."), Hard, RuleUnit::Days, 5, 1,
         mostDaysInPeriod},
        {FewestDaysInARow, "fewest-days-in-a-row", translate("catalog", "Fewest days in a row"),
         translate("catalog", "Work comes in blocks of at least this many days."), Soft, RuleUnit::Days, 2, 1,
         31},
        {FewestDaysOffInARow, "fewest-days-off-in-a-row", translate("catalog", "Fewest days off in a row"),
         translate("catalog", "Time off comes in blocks of at least this many days."), Soft, RuleUnit::Days,
         2, 1, 31},
        {BarredSuccessions, "barred-succession", translate("catalog", "Barred successions"),
         translate("catalog", "Shifts that may not follow each other from one day to the next."), Hard},
        {RestBetweenShifts, "rest-between-shifts", translate("catalog", "Rest between shifts"),
         translate("catalog", "The least time from the end of one shift to the start of the next."), Hard,
         RuleUnit::Hours, 11 * minutesInHour, 0, 96 * minutesInHour},
        {WeeklyRest, "weekly-rest", translate("catalog", "Weekly rest"),
         translate("catalog", "Each calendar week has one unbroken rest at least this long."), Hard,
         RuleUnit::Hours, 35 * minutesInHour, 0, 144 * minutesInHour},
        {HoursInWeek, "hours-in-week", translate("catalog", "Most hours in a week"),
         translate("catalog", "The most paid hours of work in a calendar week."), Hard, RuleUnit::Hours,
         48 * minutesInHour, 0, 168 * minutesInHour},
        {LeastHours, "least-hours", translate("catalog", "Least hours in the period"),
         translate("catalog", "Everyone gets the least hours of their contract. Paid absence counts."), Hard},
        {MostHours, "most-hours", translate("catalog", "Most hours in the period"),
         translate("catalog", "Nobody passes the most hours of their contract. Paid absence counts."), Hard},
        {ShiftCaps, "shift-cap", translate("catalog", "Most shifts of a kind"),
         translate("catalog", "How often in a period one person may work each shift. 0 means never."), Hard},
        {MostNightsInARow, "most-nights-in-a-row", translate("catalog", "Most nights in a row"),
         translate("catalog", "The longest run of night shifts."), Hard, RuleUnit::Nights, 3, 0, 31},
        {RestAfterNights, "rest-after-nights", translate("catalog", "Days off after nights"),
         translate("catalog", "The fewest days off after a run of night shifts."), Hard, RuleUnit::Days, 2, 1,
         14},
        {MostWeekends, "most-weekends", translate("catalog", "Most weekends in the period"),
         translate("catalog", "A weekend counts as worked if a shift starts on any of its days."), Soft,
         RuleUnit::Weekends, 3, 0, mostWeekendsInPeriod},
        {WeekendsInARow, "weekends-in-a-row", translate("catalog", "Most weekends in a row"),
         translate("catalog", "1 means at most every other weekend."), Soft, RuleUnit::Weekends, 2, 1, 26},
        {WholeWeekends, "whole-weekends", translate("catalog", "Whole weekends"),
         translate("catalog", "A weekend is worked whole or not at all."), Soft},
        {RunsIntoLeave, "runs-into-leave", translate("catalog", "No shift runs into leave"),
         translate("catalog", "On the eve of an absence, no shift ends after midnight."), Hard},
        {FairShare, "fair-share", translate("catalog", "Fair share"),
         translate("catalog", "Everyone stays close to their share of hours, nights and weekends."), Soft},
    };
    return entries;
}

}  // namespace

QString valueInWords(RuleUnit unit, int value) {
    switch (unit) {
        case RuleUnit::Days:
            return localDays(value);
        case RuleUnit::Nights:
            return value == 1 ? WorkplaceText::tr("1 night") : WorkplaceText::tr("%n nights", nullptr, value);
        case RuleUnit::Weekends:
            return value == 1 ? WorkplaceText::tr("1 weekend")
                              : WorkplaceText::tr("%n weekends", nullptr, value);
        case RuleUnit::Hours:
            return localHours(Minutes{value});
        case RuleUnit::None:
            break;
    }
    return {};
}

std::vector<RuleKind> allRuleKinds() {
    std::vector<RuleKind> kinds;
    kinds.reserve(catalog().size());
    for (const CatalogEntry& entry : catalog()) kinds.push_back(entry.kind);
    return kinds;
}

RuleInfo ruleInfo(RuleKind kind) {
    const CatalogEntry& entry = *std::ranges::find(catalog(), kind, &CatalogEntry::kind);
    return {.kind = kind,
            .key = QString::fromLatin1(entry.key),
            .title = QCoreApplication::translate(entry.title.context, entry.title.source),
            .help = QCoreApplication::translate(entry.help.context, entry.help.source),
            .unit = entry.unit,
            .least = entry.least,
            .most = entry.most,
            .usual = {.mode = entry.mode, .value = entry.usual}};
}

std::optional<RuleKind> ruleKindOf(const QString& key) {
    for (const CatalogEntry& entry : catalog())
        if (key == QLatin1String(entry.key)) return entry.kind;
    return {};
}

QString describeSetting(RuleKind kind, const RuleSetting& setting) {
    const RuleInfo info = ruleInfo(kind);
    if (setting.mode == RuleMode::Off) return WorkplaceText::tr("%1 (off)").arg(info.title);
    const QString mode = setting.mode == RuleMode::Hard
                             ? WorkplaceText::tr("hard")
                             : WorkplaceText::tr("soft, weight %1").arg(setting.weight);
    if (info.unit == RuleUnit::None) return WorkplaceText::tr("%1 (%2)").arg(info.title, mode);
    return WorkplaceText::tr("%1: %2 (%3)").arg(info.title, valueInWords(info.unit, setting.value), mode);
}

}  // namespace rosterfront
