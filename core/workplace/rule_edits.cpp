#include "workplace/rule_edits.h"

#include <cmath>

#include "workplace/options.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"

namespace rosterfront {
namespace {

bool beganBefore(const WorkRule& rule, QDate from) {
    return from.isValid() && rule.dates.first < from && rule.dates.contains(from);
}

void rescaleNumbers(WorkRule& rule, double factor) {
    const auto rescale = [factor, range = numberRangeOf(rule)](int& number) {
        number = std::clamp(static_cast<int>(std::lround(number * factor)), range.least, range.most);
    };
    rescale(rule.number);
    for (auto& [person, number] : rule.numbers) rescale(number);
}

}  // namespace

void addRule(Workplace& workplace, WorkRule rule, QDate from) {
    if (rule.dates.first.isNull() && rule.dates.contains(from)) rule.dates.first = from;
    workplace.rules.push_back(std::move(rule));
}

int replaceRule(Workplace& workplace, int position, WorkRule rule, QDate from) {
    WorkRule& old = workplace.rules[position];
    WorkRule renamed = old;
    renamed.name = rule.name;
    // Whoever sets its dates themselves means them.
    if (!beganBefore(old, from) || rule == renamed || rule.dates != old.dates) {
        old = std::move(rule);
        return position;
    }
    old.dates.last = from.addDays(-1);
    rule.dates.first = from;
    workplace.rules.insert(workplace.rules.begin() + position + 1, std::move(rule));
    return position + 1;
}

void removeRule(Workplace& workplace, int position, QDate from) {
    if (WorkRule& rule = workplace.rules[position]; beganBefore(rule, from))
        rule.dates.last = from.addDays(-1);
    else if (from.isNull() || rule.dates.last.isNull() || rule.dates.last >= from)
        workplace.rules.erase(workplace.rules.begin() + position);
}

void replaceCommonRules(Workplace& workplace, const WorkRules& rules, QDate from) {
    for (int position = static_cast<int>(workplace.rules.size()) - 1; position >= 0; --position)
        if (const WorkRule& rule = workplace.rules[position];
            rule.people.allBut && !isOnTeam(rule.form) && rule.form != Form::SecondDuty)
            removeRule(workplace, position, from);
    for (const WorkRule& rule : rules) addRule(workplace, rule, from);
}

void setMeasure(WorkRule& rule, Measure measure) {
    const auto unitOf = [](Measure counted) { return counted == Measure::Hours ? 60.0 : 1.0; };
    const Measure before = std::exchange(rule.measure, measure);
    rescaleNumbers(rule, unitOf(measure) / unitOf(before));
    if (measure == Measure::Weekends) rule.days = DayChoice::anyDay();
    if (measure == Measure::Weekends || measure == Measure::Sequences) rule.shifts = ShiftChoice::anyWork();
    rule.steps.resize(measure == Measure::Sequences ? std::max<std::size_t>(2, rule.steps.size()) : 0,
                      ShiftChoice::off());
    if (measure == Measure::Sequences && rule.span.kind > Span::Kind::Weeks) rule.span = {};
    if (measure != Measure::Hours && rule.span.kind == Span::Kind::HoursRunning) rule.span = {};
}

void setBound(WorkRule& rule, Bound bound) {
    rule.bound = bound;
    rescaleNumbers(rule, 1);
}

std::vector<ShiftChoice*> shiftChoicesOf(WorkRule& rule) {
    std::vector choices{&rule.shifts, &rule.secondShifts};
    for (ShiftChoice& step : rule.steps) choices.push_back(&step);
    return choices;
}

bool names(const WorkRule& rule, PersonId person) {
    return rule.people.people.contains(person) || rule.others.people.contains(person) ||
           rule.numbers.contains(person);
}

void copyOwnRules(Workplace& workplace, PersonId from, PersonId to) {
    for (WorkRule& rule : workplace.rules) {
        for (PeopleChoice* choice : {&rule.people, &rule.others})
            if (choice->people.contains(from)) choice->people.insert(to);
        if (rule.numbers.contains(from)) rule.numbers[to] = rule.numbers.at(from);
    }
}

void removeShiftGroup(Workplace& workplace, ShiftGroupId group) {
    const std::set<ShiftId> members = findById(workplace.shiftGroups, group)->shifts;
    const auto spellOut = [&](ShiftChoice& choice) {
        if (choice.groups.erase(group) > 0) choice.shifts.insert(members.begin(), members.end());
    };
    for (WorkRule& rule : workplace.rules)
        for (ShiftChoice* choice : shiftChoicesOf(rule)) spellOut(*choice);
    std::erase_if(workplace.shiftGroups, [group](const ShiftGroup& each) { return each.id == group; });
}

void removeDayGroup(Workplace& workplace, DayGroupId group) {
    const DayChoice members = findById(workplace.dayGroups, group)->days;
    for (WorkRule& rule : workplace.rules) {
        if (rule.days.groups.erase(group) > 0) rule.days = joined(rule.days, members);
    }
    std::erase_if(workplace.dayGroups, [group](const DayGroup& each) { return each.id == group; });
}

}  // namespace rosterfront
