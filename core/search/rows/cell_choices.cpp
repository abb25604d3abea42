#include "search/rows/cell_choices.h"

#include <algorithm>
#include <limits>

#include "rules/forms/tally_rule.h"
#include "rules/pin.h"

namespace rosterfront {
namespace {

template <class Weigh>
std::vector<int> weighChoices(const Calendar& calendar, std::span<const RulePtr> rules, Weigh weigh) {
    const int choices = calendar.choices().size();
    std::vector<int> table(calendar.days().size() * choices);
    for (const RulePtr& rule : rules) {
        const auto* cellRule = dynamic_cast<const CellRule*>(rule.get());
        const int weight = cellRule ? weigh(rule->terms()) : 0;
        if (weight == 0) continue;
        for (Day day : cellRule->days(rule->viewOf(calendar)))
            for (Shift shift : calendar.choices())
                if (cellRule->fails(calendar, day, shift)) table[day * choices + shift] += weight;
    }
    return table;
}

/// Spares the graph the shifts that a person may never work.
void barWhatExceedsLimits(const Calendar& calendar, const PlannedPerson& person,
                          std::span<const RulePtr> rules, std::vector<int>& strain) {
    for (const RulePtr& rule : rules) {
        const auto* tallyRule = dynamic_cast<const TallyRule*>(rule.get());
        if (!tallyRule || !rule->isHard()) continue;
        for (const Limit& limit : tallyRule->limits(rule->viewOf(calendar), person))
            for (Day day : limit.tally.days)
                for (Shift shift : calendar.shifts())
                    if (limit.tally.amount(calendar, day, shift, false) > limit.most)
                        strain[day * calendar.choices().size() + shift] = barredChoice;
    }
}

}  // namespace

std::vector<int> strainOfChoices(const Calendar& calendar, const PlannedPerson& person,
                                 std::span<const RulePtr> rules, Leniency leniency) {
    const auto count = [&](std::span<const RulePtr> among, Strength strength) {
        return weighChoices(calendar, among, [&](const Terms& terms) { return terms.strength == strength; });
    };
    const int choices = calendar.choices().size();
    std::vector<int> strain = count(rules, Strength::Hard);
    std::vector<int> fixedFailures = count(rules, Strength::Fixed);

    std::vector<bool> pinned(strain.size());
    for (const RulePtr& rule : person.rules)
        if (const auto* pin = dynamic_cast<const Pin*>(rule.get()))
            for (Day day : pin->days(calendar))
                for (Shift shift : calendar.choices())
                    if (!pin->fails(calendar, day, shift)) pinned[day * choices + shift] = true;

    for (Day day : calendar.days()) {
        // A pin on a day of leave cannot be kept together with it; either may give way.
        const int unavoidable = std::ranges::min(std::span(fixedFailures).subspan(day * choices, choices));
        for (Shift shift : calendar.choices()) {
            const int cell = day * choices + shift;
            strain[cell] += fixedFailures[cell];
            const bool plannable = calendar.isPlannable(shift) || pinned[cell];
            if (!plannable || fixedFailures[cell] > unavoidable ||
                (leniency == Leniency::Strict && strain[cell] > 0))
                strain[cell] = barredChoice;
        }
    }
    if (leniency == Leniency::Strict) barWhatExceedsLimits(calendar, person, rules, strain);
    return strain;
}

std::vector<int> softWeightOfChoices(const Calendar& calendar, std::span<const RulePtr> rules) {
    return weighChoices(calendar, rules, [](const Terms& terms) {
        return terms.strength == Strength::Soft ? terms.weight : 0;
    });
}

}  // namespace rosterfront
