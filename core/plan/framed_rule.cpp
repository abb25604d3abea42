#include "plan/framed_rule.h"

#include "workplace/assignments.h"
#include "workplace/choosing.h"
#include "workplace/dates.h"
#include "workplace/rule_sentence.h"

namespace rosterfront {
namespace {

/// These follow the rules as they stand on the period's first day.
bool countsWholePeriod(const WorkRule& rule) {
    using enum Form;
    return rule.form == LeastHours || rule.form == MostHours || rule.form == FairShare ||
           rule.form == Share || (rule.form == Count && rule.span.kind == Span::Kind::Period);
}

Window::Kind windowKindOf(Span::Kind span) {
    switch (span) {
        case Span::Kind::Weeks:
            return Window::Kind::Weeks;
        case Span::Kind::DaysRunning:
            return Window::Kind::Rolling;
        case Span::Kind::Average:
            return Window::Kind::Average;
        case Span::Kind::HoursRunning:
            return Window::Kind::Hours;
        case Span::Kind::Month:
            return Window::Kind::Months;
        case Span::Kind::Period:
            break;
    }
    return Window::Kind::Period;
}

QDate firstOfBlocks(const Workplace& workplace, const WorkRule& rule) {
    if (workplace.cycle.weeks % rule.span.length == 0 && workplace.cycle.weeks > 0)
        return workplace.cycle.from;
    // A date that no edit of the periods moves.
    return rule.dates.first.isValid() ? rule.dates.first : QDate(2024, 1, 1);
}

ShiftSet::Members membersOf(const Workplace& workplace, const ShiftChoice& choice,
                            const std::vector<Assignment>& choices) {
    // With all but some, the places past the last shift are set too, so that "anything" is every place.
    ShiftSet::Members members = choice.allBut ? ~ShiftSet::Members{} : ShiftSet::Members{};
    for (std::size_t shift = 0; shift < choices.size(); ++shift)
        members[shift] = chooses(workplace, choice, choices[shift]);
    return members;
}

ShiftSet shiftSetOf(const Workplace& workplace, const ShiftChoice& choice,
                    const std::vector<Assignment>& choices) {
    using enum ShiftSet::Is;
    const bool isOne = choice.shifts.size() == 1 && choice == ShiftChoice::only(*choice.shifts.begin());
    const ShiftSet::Is is = choice == ShiftChoice::anyWork()    ? Work
                            : choice == ShiftChoice::off()      ? DaysOff
                            : choice == ShiftChoice::anyNight() ? Nights
                            : isOne                             ? OneShift
                                                                : Other;
    return {membersOf(workplace, choice, choices), is, inWords(workplace, choice).toStdString()};
}

ShiftSet::Members pairsOf(const Workplace& workplace, const WorkRule& rule,
                          const std::vector<Assignment>& choices) {
    ShiftSet::Members pairs;
    for (std::size_t shift = 0; shift < choices.size(); ++shift)
        if (const std::vector<Stint> stints = choices[shift].stints(); stints.size() > 1)
            pairs[shift] = combines(workplace, rule, stints[0], stints[1]);
    return pairs;
}

DayList daysLeftOut(const Workplace& workplace, const WorkRule& rule, const Calendar& calendar) {
    if (rule.days == DayChoice::anyDay()) return {};
    const int length = rule.whollyOnDays ? std::max(1, static_cast<int>(rule.steps.size())) : 1;
    DayList days;
    for (Day day : calendar.knownDays()) {
        int chosen = 0;
        while (chosen < length && chooses(workplace, rule.days, toQDate(calendar.date(day)).addDays(chosen)))
            ++chosen;
        if (chosen < length) days.push_back(day);
    }
    return days;
}

}  // namespace

bool FramedRule::binds(const Person& person) const {
    return !isOnTeam(rule->form) && chooses(rule->people, person);
}

Counted FramedRule::counted(const DayList& away) const {
    if (rule->measure == Measure::Weekends) return {.of = Tally::Of::Weekends, .name = countedName};
    Counted what{rule->measure == Measure::Hours    ? Tally::Of::Minutes
                 : rule->measure == Measure::Shifts ? Tally::Of::Duties
                                                    : Tally::Of::Shifts,
                 shifts,
                 {},
                 countedName};
    // A day of leave is no day off.
    std::ranges::set_union(otherDays, shifts.has(dayOff) ? away : DayList{},
                           std::back_inserter(what.without));
    return what;
}

const ShiftSet::Members& FramedRule::stepOn(QDate date, PersonId person) const {
    const auto length = std::ssize(steps);
    return steps[((rule->start.daysTo(date) - rule->numberFor(person)) % length + length) % length];
}

std::vector<FramedRule> framedRules(const Workplace& workplace, const Calendar& calendar,
                                    const std::vector<Assignment>& choices) {
    const auto dayOf = [&](QDate date) { return calendar.dayOf(toDate(date)); };
    std::vector<FramedRule> framed;
    for (int position = 0; position < std::ssize(workplace.rules); ++position) {
        const WorkRule& rule = workplace.rules[position];
        DayRange inForce{rule.dates.first.isNull() || dayOf(rule.dates.first) <= 0 ? always.first
                                                                                   : dayOf(rule.dates.first),
                         rule.dates.last.isNull() ? always.limit : dayOf(rule.dates.last) + 1};
        if (countsWholePeriod(rule)) inForce = inForce.contains(Day{0}) ? always : DayRange{};
        if (!rule.isOn || !inForce.overlaps({Day{0}, calendar.knownDays().limit})) continue;

        FramedRule& added = framed.emplace_back(
            FramedRule{&rule, position, inForce, shiftSetOf(workplace, rule.shifts, choices)});
        if (rule.form == Form::SecondDuty) added.shifts.members = pairsOf(workplace, rule, choices);
        for (const ShiftChoice& step : rule.steps) added.steps.push_back(membersOf(workplace, step, choices));
        added.stepsName = inWords(workplace, rule.steps).toStdString();
        if (rule.form == Form::Count || rule.form == Form::Share)
            added.countedName = countedInWords(workplace, rule).toStdString();
        added.otherDays = daysLeftOut(workplace, rule, calendar);
        added.window = {windowKindOf(rule.span.kind), rule.span.length,
                        rule.span.length > 1 ? dayOf(firstOfBlocks(workplace, rule)) : Day{0}};
    }
    return framed;
}

int reachOfRules(const Workplace& workplace) {
    constexpr int fiveWeeks = 35;
    int reach = fiveWeeks;
    for (const WorkRule& rule : workplace.rules) {
        int most = rule.number;
        for (const auto& [person, number] : rule.numbers) most = std::max(most, number);
        if (rule.form == Form::Run || rule.form == Form::Spacing) reach = std::max(reach, most + 1);
        if (rule.form == Form::WeekendsInARow) reach = std::max(reach, 7 * (most + 1));
        if (rule.form == Form::DaysOffAfterRun || rule.form == Form::HoursOffAfterRun)
            reach = std::max(reach, rule.run + 16);
        if (rule.form == Form::Count &&
            (rule.span.kind == Span::Kind::Weeks || rule.span.kind == Span::Kind::Average))
            reach = std::max(reach, 7 * rule.span.length + static_cast<int>(rule.steps.size()));
    }
    return reach;
}

}  // namespace rosterfront
