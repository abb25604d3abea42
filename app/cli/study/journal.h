#pragma once

#include <QFile>
#include <QHash>

#include "study/experiments.h"

namespace rosterfront::cli {

struct RunOutcome {
    double hypervolume = 0;
    double seconds = 0;
};

/// runs.csv: a line for each finished run, from which a study resumes. It throws InputError.
class Journal {
public:
    explicit Journal(const QString& path);

    std::optional<RunOutcome> find(const QByteArray& key) const;
    void add(const Experiment& experiment, int run, const RunOutcome& outcome);

private:
    void take(const QByteArray& line);
    void append(const QByteArray& line);

    QFile file_;
    QHash<QByteArray, RunOutcome> outcomes_;
};

}  // namespace rosterfront::cli
