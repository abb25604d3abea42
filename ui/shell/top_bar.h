#pragma once

#include <QPushButton>

#include "ui/shell/month_actions.h"

namespace rosterfront {

/// The months, and the steps of the job in their order. Plan stands out, and is Stop during a run.
class TopBar : public QWidget {
    Q_OBJECT

public:
    TopBar(QWidget* monthStrip, const MonthActions& month, QAction* setUp, QMenu* imports,
           QAction* exportRoster, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void accentPlan();

    QPushButton* plan_ = new QPushButton;
};

}  // namespace rosterfront
