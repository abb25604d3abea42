#include "plan/person_rules.h"

#include "rules/barred_succession.h"
#include "rules/fair_share.h"
#include "rules/fewest_in_a_row.h"
#include "rules/hours_in_period.h"
#include "rules/hours_in_week.h"
#include "rules/most_in_a_row.h"
#include "rules/most_weekends.h"
#include "rules/rest_after_nights.h"
#include "rules/rest_between_shifts.h"
#include "rules/shift_cap.h"
#include "rules/weekends_in_a_row.h"
#include "rules/weekly_rest.h"
#include "rules/whole_weekends.h"
#include "workplace/queries.h"
#include "workplace/rule_catalog.h"

namespace rosterfront {
namespace {

bool countsWholePeriod(RuleKind kind) {
    return kind == RuleKind::LeastHours || kind == RuleKind::MostHours || kind == RuleKind::ShiftCaps ||
           kind == RuleKind::MostWeekends || kind == RuleKind::FairShare;
}

std::vector<BarredSuccession::Pair> barredPairs(const RuleSetting& setting, const PeriodProblem& layout) {
    std::vector<BarredSuccession::Pair> pairs;
    for (const auto& [first, next] : setting.barred)
        if (const BarredSuccession::Pair pair{layout.shiftOf(first), layout.shiftOf(next)};
            pair.first != dayOff && pair.next != dayOff)
            pairs.push_back(pair);
    return pairs;
}

int reachOf(const RuleBook& book) {
    int reach = 0;
    for (const auto& [kind, setting] : book) {
        if (setting.mode == RuleMode::Off) continue;
        const RuleUnit unit = ruleInfo(kind).unit;
        if (unit == RuleUnit::Days || unit == RuleUnit::Nights) reach = std::max(reach, setting.value + 1);
        if (kind == RuleKind::WeekendsInARow) reach = std::max(reach, 7 * (setting.value + 1));
    }
    return reach;
}

int reachOf(const Dated<RuleBook>& books) {
    int reach = reachOf(books.initial);
    for (const auto& [date, book] : books.changes) reach = std::max(reach, reachOf(book));
    return reach;
}

}  // namespace

int reachOfRules(const Workplace& workplace) {
    constexpr int fiveWeeks = 35;
    int reach = std::max(fiveWeeks, reachOf(workplace.rules));
    for (const Person& person : workplace.people) reach = std::max(reach, reachOf(person.exceptions));
    return reach;
}

std::vector<RulePtr> PersonRules::make(const Load& fairShare) && {
    static const std::vector<RuleKind> kinds = allRuleKinds();
    for (RuleKind kind : kinds) {
        if (!countsWholePeriod(kind)) {
            addStretches(kind);
        } else if (const RuleSetting& setting = frame_.periodSetting(person_, kind);
                   setting.mode != RuleMode::Off) {
            addSetting(kind, setting, termsOf(kind, setting, frame_.period.first), fairShare);
        }
    }
    addDaysAway();
    addEvesOfLeave();
    addPins();
    addWishes();
    return std::move(rules_);
}

/// One rule for each stretch of days over which the setting stays the same.
void PersonRules::addStretches(RuleKind kind) {
    const auto settingAt = [&](QDate date) { return &settingOn(frame_.workplace, person_, kind, date); };
    const DateRange later{frame_.dateOf(Day{1}), frame_.dateOf(frame_.calendar.knownDays().last())};
    std::set<QDate> changes;
    for (const auto* books : {&frame_.workplace.rules, &person_.exceptions})
        for (const auto& [date, book] : entriesWithin(books->changes, later))
            if (*settingAt(date) != *settingAt(date.addDays(-1))) changes.insert(date);

    QDate start = frame_.period.first;
    const auto addUpTo = [&](Day limit) {
        const RuleSetting& setting = *settingAt(start);
        if (setting.mode == RuleMode::Off) return;
        Terms terms = termsOf(kind, setting, start);
        terms.inForce = {start == frame_.period.first ? always.first : frame_.dayOf(start), limit};
        addSetting(kind, setting, terms);
    };
    for (QDate change : changes) {
        addUpTo(frame_.dayOf(change));
        start = change;
    }
    addUpTo(always.limit);
}

Terms PersonRules::termsOf(RuleKind kind, const RuleSetting& setting, QDate date) const {
    auto source = person_.exceptions.on(date).contains(kind) ? Origin::Source::Exception
                                                             : Origin::Source::WorkplaceRule;
    if (kind == RuleKind::LeastHours || kind == RuleKind::MostHours) source = Origin::Source::Contract;
    Terms terms = setting.mode == RuleMode::Hard ? Terms::hard() : Terms::soft(setting.weight);
    terms.origin = encodeOrigin({source, kind, date});
    return terms;
}

void PersonRules::addSetting(RuleKind kind, const RuleSetting& setting, const Terms& terms,
                             const Load& fairShare) {
    const int value = setting.value;
    switch (kind) {
        case RuleKind::MostDaysInARow:
            return add<MostInARow>(terms, MostInARow::Of::Days, value);
        case RuleKind::MostNightsInARow:
            return add<MostInARow>(terms, MostInARow::Of::Nights, value);
        case RuleKind::FewestDaysInARow:
            if (value > 1) add<FewestInARow>(terms, FewestInARow::Of::WorkingDays, value);
            return;
        case RuleKind::FewestDaysOffInARow:
            if (value > 1) add<FewestInARow>(terms, FewestInARow::Of::DaysOff, value);
            return;
        case RuleKind::BarredSuccessions:
            if (const auto pairs = barredPairs(setting, frame_.layout); !pairs.empty())
                add<BarredSuccession>(terms, pairs);
            return;
        case RuleKind::RestBetweenShifts:
            return add<RestBetweenShifts>(terms, Minutes{value});
        case RuleKind::WeeklyRest:
            return add<WeeklyRest>(terms, Minutes{value});
        case RuleKind::HoursInWeek:
            return add<HoursInWeek>(terms, Minutes{value});
        case RuleKind::LeastHours:
            if (hours_.least)
                add<HoursInPeriod>(terms, HoursInPeriod::Bound::Least, *hours_.least, hours_.paidAbsence);
            return;
        case RuleKind::MostHours:
            if (hours_.most)
                add<HoursInPeriod>(terms, HoursInPeriod::Bound::Most, *hours_.most, hours_.paidAbsence);
            return;
        case RuleKind::ShiftCaps:
            for (const auto& [id, most] : setting.caps)
                if (const Shift shift = frame_.layout.shiftOf(id);
                    shift != dayOff && most < frame_.period.days)
                    add<ShiftCap>(terms, shift, most);
            return;
        case RuleKind::RestAfterNights:
            return add<RestAfterNights>(terms, value);
        case RuleKind::MostWeekends:
            return add<MostWeekends>(terms, value);
        case RuleKind::WeekendsInARow:
            return add<WeekendsInARow>(terms, value);
        case RuleKind::WholeWeekends:
            return add<WholeWeekends>(terms);
        case RuleKind::FairShare:
            for (Burden burden : allBurdens)
                if (fairShare[burden] >= 0) add<FairShare>(terms, burden, fairShare[burden]);
            return;
        case RuleKind::RunsIntoLeave:
            return;  // one for each absence: see addEvesOfLeave
    }
}

}  // namespace rosterfront
