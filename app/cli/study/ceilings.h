#pragma once

#include <QDate>
#include <QStringList>
#include <map>

namespace rosterfront::cli {

struct Ceiling {
    double referenceFairness = 0;
    double hypervolume = 0;
};

/// A table with the columns month, staff, max_consecutive, reference_fairness and ceiling_hypervolume.
/// Everything here throws InputError.
class Ceilings {
public:
    Ceilings() = default;
    Ceilings(QString path, QStringList& notices);

    Ceiling of(QDate month, int staff, int mostDaysInARow) const;

private:
    QString path_;
    std::map<std::tuple<QString, double, double>, Ceiling> rows_;
};

}  // namespace rosterfront::cli
