#include "plan/person_rules.h"

#include "rules/barred_succession.h"
#include "rules/count.h"
#include "rules/fair_share.h"
#include "rules/hours_in_period.h"
#include "rules/longest_run.h"
#include "rules/rest_after_run.h"
#include "rules/rest_between_shifts.h"
#include "rules/shortest_run.h"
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

std::vector<RulePtr> PersonRules::make(Binding binding) && {
    static const std::vector<RuleKind> kinds = allRuleKinds();
    for (RuleKind kind : kinds) {
        if (!countsWholePeriod(kind)) {
            addStretches(kind);
        } else if (const RuleSetting& setting = frame_.periodSetting(person_, kind);
                   setting.mode != RuleMode::Off) {
            addSetting(kind, setting, termsOf(kind, setting, frame_.period.first));
        }
    }
    addDaysAway();
    addEvesOfLeave();
    addAvailability();
    addNoOverlap();
    addPins();
    addWishes();
    if (binding == Binding::Plan) addPlansOwn();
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

void PersonRules::addSetting(RuleKind kind, const RuleSetting& setting, const Terms& terms) {
    // Whoever only fills gaps has no rhythm to keep.
    if (person_.onlyForGaps && (terms.strength == Strength::Soft || kind == RuleKind::FewestDaysInARow ||
                                kind == RuleKind::WholeWeekends))
        return;
    const int value = setting.value;
    switch (kind) {
        case RuleKind::MostDaysInARow:
            return add<LongestRun>(terms, ShiftSet::work(), value);
        case RuleKind::MostNightsInARow:
            return add<LongestRun>(terms, ShiftSet::nights(frame_.calendar), value);
        case RuleKind::FewestDaysInARow:
            if (value > 1) add<ShortestRun>(terms, ShiftSet::work(), value);
            return;
        case RuleKind::FewestDaysOffInARow:
            if (value > 1) add<ShortestRun>(terms, ShiftSet::daysOff(), value);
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
            return add<Count>(terms, Counted{Tally::Of::Minutes}, Window{Window::Kind::Weeks},
                              Count::Bounds{.most = value});
        case RuleKind::LeastHours:
            if (hours_.least)
                add<HoursInPeriod>(terms, HoursInPeriod::Bound::Least, *hours_.least, hours_.credited);
            return;
        case RuleKind::MostHours:
            if (hours_.most)
                add<HoursInPeriod>(terms, HoursInPeriod::Bound::Most, *hours_.most, hours_.credited);
            return;
        case RuleKind::ShiftCaps:
            for (const auto& [id, most] : setting.caps)
                if (const Shift shift = frame_.layout.shiftOf(id);
                    shift != dayOff && most < frame_.period.days)
                    add<Count>(terms, Counted{.shifts = ShiftSet::only(frame_.calendar, shift)}, Window{},
                               Count::Bounds{.most = most});
            return;
        case RuleKind::RestAfterNights:
            return add<RestAfterRun>(terms, ShiftSet::nights(frame_.calendar), 1,
                                     RestAfterRun::Rest{std::chrono::days{value}});
        case RuleKind::MostWeekends:
            return add<Count>(terms, Counted{Tally::Of::Weekends}, Window{}, Count::Bounds{.most = value});
        case RuleKind::WeekendsInARow:
            return add<WeekendsInARow>(terms, value);
        case RuleKind::WholeWeekends:
            return add<WholeWeekends>(terms);
        case RuleKind::FairShare:
            for (Burden burden : allBurdens)
                if (const std::optional<double> share = aims_.shares[static_cast<int>(burden)])
                    add<FairShare>(terms, burden, *share,
                                   burden == Burden::Hours ? inMinutes(aims_.hoursSlack) : 0);
            return;
        case RuleKind::RunsIntoLeave:
            return;  // one for each absence: see addEvesOfLeave
    }
}

}  // namespace rosterfront
