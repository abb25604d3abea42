#include "files/project/rule_books.h"

#include "workplace/rule_sentence.h"

namespace rosterfront {
namespace {

WorkRules rulesOf(RuleKind kind, const RuleSetting& setting, DateRange dates) {
    WorkRule rule =
        namedRule(kind, setting.value)
            .weighing(setting.mode == RuleMode::Soft ? std::optional(setting.weight) : std::nullopt);
    rule.dates = dates;
    rule.isOn = setting.mode != RuleMode::Off;
    // A rule that was off need not have had a value.
    if (!rule.isOn)
        rule.number = std::clamp(rule.number, numberRangeOf(rule).least, numberRangeOf(rule).most);
    if (kind == RuleKind::BarredSuccessions) rule.successions = setting.barred;
    if (kind != RuleKind::ShiftCaps) return {rule};
    WorkRules caps;
    for (const auto& [shift, most] : setting.caps) {
        caps.push_back(rule);
        caps.back().shifts = ShiftChoice::only(shift);
        caps.back().number = most;
    }
    return caps;
}

/// For each stretch of dates over which someone's setting stays the same.
WorkRules rulesOver(RuleKind kind, const Dated<RuleBook>& common, const Dated<RuleBook>& own) {
    const auto settingOn = [&](QDate date) -> std::optional<RuleSetting> {
        for (const RuleBook* book : {&own.on(date), &common.on(date)})
            if (book->contains(kind)) return book->at(kind);
        return {};
    };
    // A null date comes before all others.
    std::set<QDate> starts{QDate()};
    for (const auto* books : {&common, &own})
        for (const auto& [date, book] : books->changes)
            if (settingOn(date) != settingOn(date.addDays(-1))) starts.insert(date);
    WorkRules rules;
    for (auto start = starts.begin(); start != starts.end(); ++start) {
        const QDate last = std::next(start) == starts.end() ? QDate() : std::next(start)->addDays(-1);
        if (const std::optional<RuleSetting> setting = settingOn(*start))
            std::ranges::move(rulesOf(kind, *setting, {*start, last}), std::back_inserter(rules));
    }
    return rules;
}

void addPerson(WorkRules& rules, const WorkRule& own, PersonId person) {
    const auto terms = [](const WorkRule& rule) {
        return std::tie(rule.isOn, rule.weight, rule.dates, rule.shifts, rule.successions);
    };
    const auto like =
        std::ranges::find_if(rules, [&](const WorkRule& rule) { return terms(rule) == terms(own); });
    if (like == rules.end()) {
        rules.emplace_back(own).people = {{person}};
        return;
    }
    if (like->people.allBut)
        like->people.people.erase(person);
    else
        like->people.people.insert(person);
    if (like->number != own.number) like->numbers[person] = own.number;
}

}  // namespace

WorkRules listOf(const Dated<RuleBook>& common, const std::map<PersonId, Dated<RuleBook>>& exceptions) {
    WorkRules all;
    for (std::size_t number = 0; number < ruleKindNames.size(); ++number) {
        const auto kind = static_cast<RuleKind>(number);
        WorkRules rules = rulesOver(kind, common, {});
        const auto commonRules = std::ssize(rules);
        for (const auto& [person, own] : exceptions) {
            for (WorkRule& rule : std::span(rules).first(commonRules))
                if (rule.isOn) rule.people.people.insert(person);
            for (const WorkRule& rule : rulesOver(kind, common, own))
                if (rule.isOn) addPerson(rules, rule, person);
        }
        std::ranges::move(rules, std::back_inserter(all));
    }
    return all;
}

}  // namespace rosterfront
