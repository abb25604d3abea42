#include "advice/advice_text.h"
#include "advice/remedy.h"
#include "workplace/contracts.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

constexpr std::size_t mostModels = 4;

/// Someone new with the model's contract, skills and rules, who has no leave, wishes or times off.
void hireLike(Workplace& workplace, PersonId modelId, QDate from, std::optional<ShiftId> only) {
    const Person& model = *findById(workplace.people, modelId);
    Person hired{.id = freshPersonId(workplace),
                 .name = AdviceText::tr("New colleague"),
                 .performance = std::min(1.0, model.performance),
                 .skills = model.skills,
                 .employed = {from, {}},
                 .contract = {model.contract.on(from)},
                 .overtime = model.overtime};
    for (int number = 2; std::ranges::count(workplace.people, hired.name, &Person::name) > 0; ++number)
        hired.name = AdviceText::tr("New colleague %1").arg(number);
    if (only) hired.availability.initial.shifts = std::set{*only};
    for (WorkRule& rule : workplace.rules) {
        // A rotation is the model's own, and so is a tie to certain colleagues.
        if (rule.form == Form::Rotation && rule.people.allBut) rule.people.people.insert(hired.id);
        if (rule.form == Form::Rotation || isOnTeam(rule.form)) continue;
        if (rule.people.people.contains(modelId)) rule.people.people.insert(hired.id);
        if (rule.numbers.contains(modelId)) rule.numbers[hired.id] = rule.numbers.at(modelId);
    }
    workplace.people.push_back(std::move(hired));
}

/// " (38 h a week, Senior)", or nothing.
QString termsInBrackets(const Workplace& workplace, const Person& model, QDate from) {
    QStringList terms;
    const Contract& contract = model.contract.on(from);
    if (const std::optional<Minutes> hours = contract.target ? contract.target : contract.most)
        terms << contractHours(*hours, contract.per);
    for (SkillId skill : model.skills) terms << findById(workplace.skills, skill)->name;
    return terms.isEmpty() ? QString() : AdviceText::tr(" (%1)").arg(terms.join(AdviceText::tr(", ")));
}

Remedy hiring(const QString& terms, PersonId model, QDate from, const std::optional<ShiftType>& only,
              int count) {
    const QString action = only
                               ? (count == 1 ? AdviceText::tr("Hire one more person for %1%2")
                                             : AdviceText::tr("Hire %n more people for %1%2", nullptr, count))
                                     .arg(only->title(), terms)
                               : (count == 1 ? AdviceText::tr("Hire one more person%1")
                                             : AdviceText::tr("Hire %n more people%1", nullptr, count))
                                     .arg(terms);
    return {.kind = Remedy::Kind::Hire,
            .action = action,
            .apply =
                [=](Workplace& workplace) {
                    for (int hired = 0; hired < count; ++hired)
                        hireLike(workplace, model, from, only ? std::optional(only->id) : std::nullopt);
                },
            .times = [=](int more) { return hiring(terms, model, from, only, more); }};
}

/// For each set of skills, whoever has it and the longest contract. The most common set comes first, and then
/// those that are worth most.
std::vector<PersonIndex> modelsIn(const Situation& situation) {
    std::map<std::set<SkillId>, std::vector<PersonIndex>> holders;
    for (PersonIndex person : situation.problem().people())
        if (const Person& record = situation.record(person); !record.onlyForGaps && record.performance > 0)
            holders[record.skills].push_back(person);
    std::size_t mostHolders = 0;
    for (const auto& [skills, people] : holders) mostHolders = std::max(mostHolders, people.size());

    const std::vector<Need>& needs = situation.searched().needs();
    std::vector<std::pair<double, PersonIndex>> scored;
    for (const auto& [skills, people] : holders) {
        const PersonIndex model = *std::ranges::max_element(people, {}, [&](PersonIndex person) {
            return situation.period.hours[person].dailyMinutes.value_or(0);
        });
        double worth = people.size() == mostHolders ? 1e12 : 1;
        for (int need = 0; need < std::ssize(needs); ++need)
            if (const std::optional<SkillIndex> skill = needs[need].skill;
                skill && situation.problem().hasSkill(model, *skill))
                worth += situation.worthOf(need);
        scored.emplace_back(worth, model);
    }
    keepBest(scored, mostModels);
    std::vector<PersonIndex> models(scored.size());
    std::ranges::transform(scored, models.begin(), &std::pair<double, PersonIndex>::second);
    return models;
}

}  // namespace

std::optional<Shift> dearestShift(const Situation& situation) {
    const Calendar& calendar = situation.problem().calendar();
    const Cover cover(situation.problem(), situation.roster);
    std::vector<std::pair<double, Shift>> scored;
    for (Shift shift : calendar.plainShifts()) {
        if (!calendar.kind(shift).covers) continue;
        double& worth = scored.emplace_back(0, shift).first;
        for (Day day : calendar.days())
            worth += situation.isShort() ? cover.shortcomings(situation.problem().needOf(day, shift)).missing
                                         : situation.worthOf(day, shift);
    }
    if (scored.size() < 2) return {};
    keepBest(scored, 1);
    return scored.empty() ? std::nullopt : std::optional(scored.front().second);
}

std::vector<Remedy> hiringRemedies(const Situation& situation) {
    const Workplace& workplace = situation.workplace;
    const QDate from = situation.dates().first;
    const std::optional<Shift> dearest = dearestShift(situation);
    std::vector<Remedy> remedies;
    for (PersonIndex person : modelsIn(situation)) {
        const Person& model = situation.record(person);
        const QString terms = termsInBrackets(workplace, model, from);
        remedies.push_back(hiring(terms, model.id, from, {}, 1));
        if (dearest && remedies.size() == 1)
            remedies.push_back(hiring(terms, model.id, from, workplace.shifts[*dearest - 1], 1));
    }
    return remedies;
}

}  // namespace rosterfront
