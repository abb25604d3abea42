#include "advice/advice_text.h"
#include "advice/remedy.h"
#include "workplace/choosing.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"

namespace rosterfront {
namespace {

/// What to add to the rule's number to loosen it a little. 0 if no number does that.
int stepOf(const WorkRule& rule, Minutes usualShift) {
    constexpr int hour = 60;
    switch (rule.form) {
        case Form::Count:
        case Form::Run:
        case Form::Cover:
        case Form::Link: {
            const int size = numberRangeOf(rule).isHours
                                 ? (static_cast<int>(usualShift.count()) + hour - 1) / hour * hour
                                 : 1;
            return rule.bound == Bound::AtMost ? size : rule.bound == Bound::AtLeast ? -size : 0;
        }
        case Form::WeekendsInARow:
            return 1;
        case Form::Spacing:
        case Form::DaysOffAfterRun:
        case Form::DaysOffAfterEach:
            return -1;
        default:
            return 0;
    }
}

/// Rest in hours and the hours of a contract are law or agreed, and the others are no limits on work.
bool isLeftAlone(Form form) {
    using enum Form;
    constexpr std::array forms{RestBetweenShifts, WeeklyRest, LeastHours, MostHours, SecondDuty};
    return std::ranges::count(forms, form) > 0;
}

std::optional<Remedy> loosening(const Situation& situation, int position) {
    const Workplace& workplace = situation.workplace;
    const WorkRule& rule = workplace.rules[position];
    WorkRule looser = rule;
    const int step = stepOf(rule, situation.problem().calendar().usualShift());
    const NumberRange range = numberRangeOf(rule);
    QString action;
    if (step != 0 && rule.number + step >= std::max(1, range.least) && rule.number + step <= range.most) {
        looser.number += step;
        for (auto& [person, number] : looser.numbers)
            number = std::clamp(number + step, range.least, range.most);
        const QString before = range.isHours ? localHours(Minutes{rule.number}) : localNumber(rule.number);
        action = AdviceText::tr("Loosen a rule to “%1”, from %2").arg(inWords(workplace, looser), before);
    } else if (rule.weight.value_or(mostRuleWeight) > important) {
        looser.weight = important;
        action = AdviceText::tr("Let the rule “%1” bend: “%2” in place of “%3”")
                     .arg(titleOf(workplace, rule), importanceInWords(looser.weight),
                          importanceInWords(rule.weight));
    } else {
        return {};
    }
    if (rule.people != PeopleChoice::everyone() && !isOnTeam(rule.form))
        action = AdviceText::tr("%1, for %2").arg(action, inWords(workplace, rule.people));
    Remedy remedy{Remedy::Kind::Rule, action,
                  [position, looser](Workplace& edited) { edited.rules[position] = looser; }};
    for (PersonIndex person : situation.problem().people())
        if (chooses(rule.people, situation.record(person)))
            remedy.people.push_back(situation.period.people[person]);
    if (remedy.people.empty()) return {};
    if (!isOnTeam(rule.form)) return remedy;

    double worth = 0;
    const std::vector<Need>& needs = situation.searched().needs();
    for (int need = 0; need < std::ssize(needs); ++need) {
        const std::optional<TeamCheck>& check = needs[need].team;
        if (check && isMadeFrom(*check->rule, position)) worth += situation.worthOf(need);
    }
    remedy.promise = worth;
    return remedy;
}

Remedy weightierWishes(DateRange dates) {
    const auto apply = [dates](Workplace& workplace) {
        for (Person& person : workplace.people)
            for (auto& [date, wishes] : person.wishes)
                for (DayWish& wish : wishes)
                    if (dates.contains(date)) wish.weight = std::max(wish.weight, veryImportant);
    };
    return {.kind = Remedy::Kind::Wishes,
            .action = AdviceText::tr("Put this period’s wishes before fair shares and soft rules"),
            .apply = apply,
            .promise = mostRuleWeight};
}

}  // namespace

std::vector<Remedy> ruleRemedies(const Situation& situation) {
    std::vector<Remedy> remedies;
    if (!situation.isShort()) remedies.push_back(weightierWishes(situation.dates()));
    const DateRange dates = situation.dates();
    for (int position = 0; position < std::ssize(situation.workplace.rules); ++position) {
        const WorkRule& rule = situation.workplace.rules[position];
        const bool isInForce =
            rule.isOn && (rule.dates.contains(dates.last) || dates.contains(rule.dates.last));
        if (!isInForce || isLeftAlone(rule.form)) continue;
        if (std::optional<Remedy> remedy = loosening(situation, position))
            remedies.push_back(std::move(*remedy));
    }
    return remedies;
}

}  // namespace rosterfront
