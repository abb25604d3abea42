#include "score.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "files/roster_writer.h"

namespace rosterfront::cli {

QByteArray scoreJson(const Problem& problem, const Assessment& assessment) {
    QJsonArray violations;
    for (const auto& [person, rule, fault] : assessment.breaches)
        violations.append(
            QJsonObject{{"rule", QString::fromStdString(std::string(rule->name()))},
                        {"hard", rule->isHard()},
                        {"staff", QString::fromStdString(problem.person(person).label)},
                        {"date", QString::fromStdString(isoDate(problem.calendar().date(fault.days.first)))},
                        {"message", QString::fromStdString(fault.message.plain())}});
    const auto asInFront = [](double measure) { return measureText(measure).toDouble(); };
    const Measures& measures = assessment.measures;
    return QJsonDocument(QJsonObject{{"valid", assessment.keepsHardRules()},
                                     {"coverage", asInFront(measures.coverage)},
                                     {"fairness", asInFront(measures.fairness)},
                                     {"satisfaction", asInFront(measures.satisfaction)},
                                     {"penalty", asInFront(measures.penalty)},
                                     {"violations", violations}})
        .toJson();
}

}  // namespace rosterfront::cli
