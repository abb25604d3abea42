#pragma once

#include <QAction>

#include "ui/document/questions.h"
#include "ui/readiness/setup_launcher.h"
#include "ui/solver/planner.h"

class QMenu;

namespace rosterfront {

/// What can be done to a period as a whole.
class PeriodActions : public QObject {
    Q_OBJECT

public:
    /// Adds the actions to `menu`.
    PeriodActions(Document& document, Planner& planner, QMenu& menu, QWidget* window);

    /// Plans the period, or opens the set-up at what it still lacks.
    void takeNextStep();

    /// If not, it says what the period lacks.
    bool isReady();
    void searchOn(const std::optional<Region>& focus = {});
    /// With `absent`, as a sick call. Only for a period that has a roster.
    void replan(const std::vector<PersonIndex>& absent, DayRange days);

    QAction* plan = nullptr;
    QAction* pause = nullptr;
    QAction* stop = nullptr;
    QAction* keepSearching = nullptr;
    QAction* publish = nullptr;
    QAction* addNext = nullptr;

private:
    void startPlanning();
    void publishPeriod();
    void addPeriod(int (*add)(Workplace&));
    void clearPeriod();
    void removePeriod();
    void refresh();

    Document& document_;
    Planner& planner_;
    QWidget* window_;
    Questions questions_;
    QAction* replan_ = nullptr;
    QAction* versions_ = nullptr;
    QAction* unpublish_ = nullptr;
    QAction* clear_ = nullptr;
    QAction* remove_ = nullptr;
};

}  // namespace rosterfront
