#include "plan/person_rules.h"

#include <cmath>

#include "plan/barred_choices.h"
#include "rules/barred_pattern.h"
#include "rules/barred_succession.h"
#include "rules/fair_share.h"
#include "rules/hours_in_period.h"
#include "rules/longest_run.h"
#include "rules/pattern_count.h"
#include "rules/rest_after_run.h"
#include "rules/rest_between_shifts.h"
#include "rules/same_weekdays.h"
#include "rules/shortest_run.h"
#include "rules/spacing.h"
#include "rules/wanted_pattern.h"
#include "rules/weekends_in_a_row.h"
#include "rules/weekly_rest.h"
#include "rules/whole_weekends.h"
#include "workplace/availability.h"
#include "workplace/choosing.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

/// Whoever only fills gaps keeps the limits on work, but has no rhythm and is owed nothing.
bool sparesAgency(const WorkRule& rule) {
    if (!rule.people.allBut) return false;
    const bool asksForWork =
        rule.form == Form::Count ? rule.bound != Bound::AtMost && rule.shifts != ShiftChoice::off()
        : rule.form == Form::Run ? (rule.bound == Bound::AtMost) == (rule.shifts == ShiftChoice::off())
                                 : rule.form == Form::WholeWeekends || rule.form == Form::Rotation ||
                                       rule.form == Form::SameWeekdays || rule.form == Form::Share;
    return rule.weight || asksForWork;
}

bool worksOnlyWeekends(const PeriodFrame& frame, const Person& person) {
    const QDate first = frame.period.first;

    return !person.availability.on(first).timesOff.empty() &&
           std::ranges::all_of(usualDaysOf(frame.workplace, person, first),
                               [&](Qt::DayOfWeek day) { return isWeekend(frame.workplace, day); });
}

Growth growthOf(const WorkRule& rule) {
    return rule.steep && rule.weight ? Growth::Steep : Growth::Even;
}

}  // namespace

std::vector<RulePtr> PersonRules::make(Binding binding) && {
    for (const FramedRule& framed : frame_.rules)
        if (framed.binds(person_) && !(person_.onlyForGaps && sparesAgency(*framed.rule))) addListed(framed);
    addDaysAway();
    addAvailability();
    addNoOverlap();
    addPins();
    addWishes();
    if (binding == Binding::Plan) addPlansOwn();
    return std::move(rules_);
}

const DayList& PersonRules::away() {
    if (!away_) away_ = daysAwayOf(frame_, person_);
    return *away_;
}

void PersonRules::addListed(const FramedRule& framed) {
    const WorkRule& rule = *framed.rule;
    const int number = rule.numberFor(person_.id);
    const bool byContract = rule.form == Form::LeastHours || rule.form == Form::MostHours;
    Terms terms = rule.weight ? Terms::soft(*rule.weight) : Terms::hard();
    terms.inForce = framed.inForce;
    terms.origin = encodeOrigin({byContract ? Origin::Source::Contract : Origin::Source::WorkplaceRule,
                                 framed.position, frame_.dateOf(std::max(Day{0}, framed.inForce.first))});
    switch (rule.form) {
        case Form::Count:
            return addCount(framed, terms);
        case Form::Share:
            return addShare(framed, terms);
        case Form::Run:
            return addRun(framed, terms);
        case Form::Spacing:
            return add<Spacing>(terms, framed.shifts, number);
        case Form::BarredSequence:
            return add<BarredPattern>(terms, framed.pattern(away()));
        case Form::WantedSequence:
            return add<WantedPattern>(terms, framed.pattern(away()));
        case Form::DaysOffAfterRun:
            return add<RestAfterRun>(terms, framed.shifts, rule.run,
                                     RestAfterRun::Rest{std::chrono::days{number}});
        case Form::HoursOffAfterRun:
            return add<RestAfterRun>(terms, framed.shifts, rule.run,
                                     RestAfterRun::Rest{.time = Minutes{number}});
        case Form::DaysOffAfterEach:
            add<LongestRun>(terms, framed.shifts, 1, Growth::Even, DayList{});
            return add<RestAfterRun>(terms, framed.shifts, 1, RestAfterRun::Rest{std::chrono::days{number}});
        case Form::Rotation:
            return addCells(terms, BarredCells::Reason::Rotation, outOfRotation(frame_, framed, person_));
        case Form::SameWeekdays:
            return add<SameWeekdays>(terms, away());
        case Form::KeepShift:
        case Form::Successions:
            return addSuccessions(framed, terms);
        case Form::RestBetweenShifts:
            return add<RestBetweenShifts>(terms, Minutes{number}, framed.shifts);
        case Form::WeeklyRest:
            return add<WeeklyRest>(terms, Minutes{number});
        case Form::WeekendsInARow:
            // Whoever was taken on for the weekends is meant to work them all.
            if (rule.weight && rule.people.allBut && worksOnlyWeekends(frame_, person_)) return;
            return add<WeekendsInARow>(terms, number, rule.eveCounts);
        case Form::WholeWeekends:
            return add<WholeWeekends>(terms);
        case Form::RunsIntoLeave:
            return addEvesOfLeave(terms);
        case Form::WeekendsAroundLeave:
            return addWeekendsAroundLeave(terms);
        case Form::LeastHours:
        case Form::MostHours:
        case Form::WeeksNearContract:
        case Form::FairShare:
            return addByContract(rule.form, terms);
        case Form::SecondDuty:
        case Form::Cover:
        case Form::Link:
        case Form::Ratio:
        case Form::Together:
            return;
    }
}

void PersonRules::addCount(const FramedRule& framed, const Terms& terms) {
    const WorkRule& rule = *framed.rule;
    const int number = rule.numberFor(person_.id);
    const Count::Bounds bounds{rule.bound == Bound::AtMost ? 0 : number,
                               rule.bound == Bound::AtLeast ? Limit::none : number, growthOf(rule)};
    // People share a rule, and so a graph, only if it holds nothing of their own that it does not need.
    const bool shrinks = bounds.least > 0 || rule.span.kind == Span::Kind::Average;
    const DayList none;
    if (rule.measure == Measure::Sequences)
        return add<PatternCount>(terms, framed.pattern(away()), framed.window, bounds, framed.countedName,
                                 shrinks ? away() : none);
    if (rule.measure == Measure::Days && rule.span.kind == Span::Kind::Period && bounds.least == 0 &&
        bounds.most >= frame_.period.days)
        return;
    add<Count>(terms, framed.counted(framed.shifts.has(dayOff) ? away() : none), framed.window, bounds,
               shrinks ? away() : none);
}

void PersonRules::addRun(const FramedRule& framed, const Terms& terms) {
    const WorkRule& rule = *framed.rule;
    const int number = rule.numberFor(person_.id);
    if (rule.bound != Bound::AtLeast)
        add<LongestRun>(terms, framed.shifts, number, growthOf(rule),
                        framed.shifts.has(dayOff) ? away() : DayList{});
    if (rule.bound != Bound::AtMost && number > 1)
        add<ShortestRun>(terms, framed.shifts, number, growthOf(rule));
}

void PersonRules::addShare(const FramedRule& framed, const Terms& terms) {
    const double share = aims_.sharesByRule.at(framed.position);
    if (framed.rule->measure != Measure::Sequences)
        return add<FairShare>(terms, framed.counted(away()), share);
    const Count::Bounds bounds{static_cast<int>(std::floor(share)), static_cast<int>(std::ceil(share))};
    add<PatternCount>(terms, framed.pattern(away()), Window{}, bounds, framed.countedName);
}

void PersonRules::addSuccessions(const FramedRule& framed, const Terms& terms) {
    const bool keeps = framed.rule->form == Form::KeepShift;
    const auto isKept = [&](Shift shift) {
        return keeps && framed.shifts.has(shift) && frame_.calendar.isPlannable(shift);
    };
    const Calendar& calendar = frame_.calendar;
    std::vector<BarredSuccession::Pair> pairs;
    // Another post, or a second duty beside it, is still the same shift.
    const auto isChange = [&](Shift first, Shift next) {
        return next != first && std::ranges::none_of(calendar.dutiesOf(first), [&](Shift duty) {
                   return calendar.includes(next, calendar.plainOf(duty));
               });
    };
    for (Shift first : calendar.choices())
        for (Shift next : isKept(first) ? calendar.choices() : Range<Shift>{})
            if (isKept(next) && isChange(first, next)) pairs.push_back({first, next});
    const auto choicesWith = [&](ShiftId id) {
        const Shift plain = frame_.layout.shiftOf(id);
        std::vector with{plain};
        for (Shift shift : Range<Shift>{calendar.plainShifts().limit, calendar.choices().limit})
            if (calendar.includes(shift, plain)) with.push_back(shift);
        return with;
    };
    if (!keeps)
        for (const auto& [first, next] : framed.rule->successions)
            for (Shift one : choicesWith(first))
                for (Shift other : choicesWith(next)) pairs.push_back({one, other});
    if (!pairs.empty())
        add<BarredSuccession>(
            terms, pairs, keeps ? BarredSuccession::Purpose::KeepShift : BarredSuccession::Purpose::Listed);
}

void PersonRules::addByContract(Form form, const Terms& terms) {
    if (form == Form::LeastHours && hours_.least)
        add<HoursInPeriod>(terms, HoursInPeriod::Bound::Least, *hours_.least, hours_.credited);
    if (form == Form::MostHours && hours_.most)
        add<HoursInPeriod>(terms, HoursInPeriod::Bound::Most, *hours_.most, hours_.credited);
    // A rotation evens out over its own length, which is neither a week nor a period.
    if (aims_.hasRotation) return;
    if (form == Form::WeeksNearContract && hours_.target) addWeeksNearContract(terms);
    if (form != Form::FairShare) return;
    for (Burden burden : allBurdens)
        if (const std::optional<double> share = aims_.shares[static_cast<int>(burden)])
            add<FairShare>(terms, burden, *share, burden == Burden::Hours ? inMinutes(aims_.hoursSlack) : 0);
}

void PersonRules::addWeeksNearContract(Terms terms) {
    const DayRange days = frame_.calendar.period().within(terms.inForce);
    const auto slack = static_cast<int>(aims_.usualShift.count()) - 1;
    const std::string hours = WorkplaceText::tr("hours", "counted").toStdString();
    for (DayRange week = frame_.calendar.weekOf(days.first + 6); week.limit <= days.limit;
         week = frame_.calendar.weekOf(week.limit)) {
        double due = 0;
        for (Day day : week) due += hours_.minutesToPlan[day];
        const int aim = std::max(0, static_cast<int>(std::lround(due)));
        terms.inForce = week;
        add<Count>(terms, Counted{.of = Tally::Of::Minutes, .name = hours}, Window{Window::Kind::Weeks},
                   Count::Bounds{std::max(0, aim - slack), aim + slack}, DayList{},
                   std::optional(Minutes{aim}));
    }
}

}  // namespace rosterfront
