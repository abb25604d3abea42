#pragma once

#include <QAction>

#include "ui/document/questions.h"
#include "ui/readiness/setup_launcher.h"
#include "ui/solver/planner.h"

class QMenu;

namespace rosterfront {

/// What can be done to a month as a whole.
class MonthActions : public QObject {
    Q_OBJECT

public:
    /// Adds the actions to `menu`.
    MonthActions(Document& document, Planner& planner, QMenu& menu, QWidget* window);

    /// Plans the month, or opens the set-up at what it still lacks.
    void takeNextStep();

    /// If not, it says what the month lacks.
    bool isReady();
    void searchOn(const std::optional<Region>& focus = {});
    /// With `absent`, as a sick call. Only for a month that has a roster.
    void replan(const std::vector<PersonIndex>& absent, DayRange days);

    QAction* plan = nullptr;
    QAction* pause = nullptr;
    QAction* stop = nullptr;
    QAction* keepSearching = nullptr;
    QAction* publish = nullptr;
    QAction* addNext = nullptr;

private:
    void startPlanning();
    void togglePublished();
    void addMonth(int (*add)(Workplace&));
    void clearMonth();
    void removeMonth();
    void refresh();

    Document& document_;
    Planner& planner_;
    QWidget* window_;
    Questions questions_;
    QAction* replan_ = nullptr;
    QAction* clear_ = nullptr;
    QAction* remove_ = nullptr;
};

}  // namespace rosterfront
