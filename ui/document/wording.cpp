#include "ui/document/wording.h"

#include <cmath>

#include "workplace/localise.h"

namespace rosterfront {
namespace {

bool isByTheHour(const Problem& problem) {
    return std::ranges::any_of(problem.needs(), [](const Need& need) {
        return need.team && need.team->scope->time && need.role == Need::Role::Demand;
    });
}

QString shiftsAsHours(double shifts, const Problem& problem) {
    return localHours(Minutes{std::lround(shifts * inMinutes(problem.calendar().usualShift()))});
}

}  // namespace

QString Wording::shifts(double count) {
    const QString number = localNumber(count);
    return number == localNumber(1) ? tr("1 shift") : tr("%1 shifts").arg(number);
}

QString Wording::percent(double share) {
    const bool nearlyAll = share > 0.999 && share < 1 - 1e-9;
    return tr("%1%").arg(tenths(nearlyAll ? 99.9 : share * 100));
}

QString Wording::tenths(double number) {
    return localNumber(std::round(number * 10) / 10);
}

QString Wording::missing(const Measures& measures, const Problem& problem) {
    return tr("%1 short")
        .arg(isByTheHour(problem) ? shiftsAsHours(measures.missing, problem) : shifts(measures.missing));
}

QString Wording::shortage(const Measures& measures, const Problem& problem) {
    const bool byTheHour = isByTheHour(problem);
    const QString cover = measures.missing > 0 ? missing(measures, problem)
                          : byTheHour          ? tr("Every hour is covered")
                                               : tr("Every shift is covered");
    return measures.surplus > 0 ? tr("%1, %2 to spare")
                                      .arg(cover, byTheHour ? shiftsAsHours(measures.surplus, problem)
                                                            : localNumber(measures.surplus))
                                : cover;
}

QString Wording::wishesMet(WishCount wishes) {
    return wishes.all == 1 ? tr("%1 of 1 wish met").arg(wishes.met)
                           : tr("%1 of %n wishes met", nullptr, wishes.all).arg(wishes.met);
}

QString Wording::spread(const Measures& measures, const Goals& goals) {
    return tr("± %1").arg(goals.fairness == FairnessKind::People ? shifts(measures.fairness)
                                                                 : percent(measures.fairness));
}

double Wording::unevenness(const Measures& measures, const Goals& goals) {
    return goals.fairness == FairnessKind::People ? measures.fairness : measures.fairness * 100;
}

QList<std::pair<QString, QString>> Wording::figures(const Measures& measures, const Goals& goals) {
    const bool people = goals.fairness == FairnessKind::People;
    return {{tr("Coverage"), percent(measures.coverage)},
            {people ? tr("Uneven load") : tr("Uneven cover"), spread(measures, goals)},
            {tr("Satisfaction"), percent(measures.satisfaction)},
            {tr("Drawbacks"), localNumber(measures.penalty)}};
}

}  // namespace rosterfront
