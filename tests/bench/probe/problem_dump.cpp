#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "probes.h"
#include "rules/forms/sequence_rule.h"
#include "rules/forms/tally_rule.h"
#include "search/rows/cell_choices.h"

namespace rosterfront::probe {
namespace {

QJsonArray asArray(const std::vector<int>& numbers) {
    QJsonArray array;
    for (int number : numbers) array << number;
    return array;
}

/// By day: [node, choice, next node].
QJsonArray machineOf(const Calendar& calendar, const PlannedPerson& person, const RulePtr& rule) {
    const RowGraph graph = RowGraph::build(calendar, person, std::array{rule}, Leniency::Strict, {}).value();
    QJsonArray days;
    for (Day day : calendar.days()) {
        QJsonArray arcs;
        for (int node = 0; node < graph.nodes(day); ++node)
            for (const Arc& arc : graph.layer(day).from(node))
                arcs.append(asArray({node, arc.shift, arc.to}));
        days.append(arcs);
    }
    return days;
}

QJsonObject limitOf(const Calendar& calendar, const Limit& limit, int weight) {
    std::vector<int> amounts;
    for (Day day : calendar.days())
        for (Shift shift : calendar.choices())
            amounts.push_back(limit.tally.days.contains(day)
                                  ? limit.tally.amount(calendar, day, shift, calendar.isWeekend(day))
                                  : 0);
    return {{"amounts", asArray(amounts)}, {"ofWeekends", limit.tally.of == Tally::Of::Weekends},
            {"least", limit.least},        {"most", limit.most},
            {"step", limit.step},          {"weight", weight}};
}

QJsonObject personOf(const Problem& problem, PersonIndex index) {
    const Calendar& calendar = problem.calendar();
    const PlannedPerson& person = problem.person(index);
    QJsonArray limits;
    QJsonObject sequences;
    for (const RulePtr& rule : person.rules) {
        const int weight = rule->isHard() ? 0 : rule->terms().weight;
        if (const auto* tally = dynamic_cast<const TallyRule*>(rule.get()))
            for (const Limit& limit : tally->limits(calendar, person))
                limits << limitOf(calendar, limit, weight);
        if (dynamic_cast<const SequenceRule*>(rule.get()))
            sequences[QString::fromUtf8(rule->name())] =
                QJsonObject{{"weight", weight}, {"machine", machineOf(calendar, person, rule)}};
    }
    QJsonArray supplies;
    for (Day day : calendar.days()) {
        for (Shift shift : calendar.choices()) {
            std::vector<int> needs;
            problem.forEachSupply(index, day, shift,
                                  [&](int need, Staffing /*amount*/) { needs.push_back(need); });
            supplies.append(asArray(needs));
        }
    }
    return {{"name", QString::fromStdString(person.label)},
            {"strain", asArray(strainOfChoices(calendar, person, person.rules, Leniency::Strict))},
            {"weights", asArray(softWeightOfChoices(calendar, person.rules))},
            {"limits", limits},
            {"sequences", sequences},
            {"supplies", supplies}};
}

}  // namespace

std::string problemAsJson(const Problem& problem) {
    QJsonArray people;
    for (PersonIndex person : problem.people()) people << personOf(problem, person);
    QJsonArray needs;
    for (const Need& need : problem.needs()) {
        QJsonArray shortages;
        shortages.append(QJsonArray{0, need.missingWeight});
        for (const Shortage& shortage : need.shortages)
            shortages.append(QJsonArray{shortage.missing, shortage.weight});
        needs << QJsonObject{
            {"demand", need.demand}, {"shortages", shortages}, {"surplus", need.surplusWeight}};
    }
    return QJsonDocument(QJsonObject{{"people", people}, {"needs", needs}})
        .toJson(QJsonDocument::Compact)
        .toStdString();
}

}  // namespace rosterfront::probe
