#pragma once

#include "ui/solver/solver.h"

namespace rosterfront {

/// Mends a roster several ways, one after another. Each plan does without the person whom the one before asks
/// most of.
class PlanFinder : public QObject {
    Q_OBJECT

public:
    explicit PlanFinder(QObject* parent = nullptr);

    /// Abandons the plans before. No plan changes the `settled` cells.
    void start(std::shared_ptr<const Problem> problem, Repair repair, std::vector<Duty> settled);

signals:
    void found(const rosterfront::Roster& plan);
    /// After the last plan.
    void finished();
    void failed(const QString& cause);

private:
    void findNext();
    void take(const SearchResult& result);

    Solver solver_;
    std::shared_ptr<const Problem> problem_;
    Repair repair_;
    std::vector<Duty> settled_;
    int plans_ = 0;
    /// Of the first plan.
    std::size_t hardBreaches_ = 0;
};

}  // namespace rosterfront
