#pragma once

#include <QPushButton>

#include "ui/shell/period_actions.h"

namespace rosterfront {

/// The periods, and the steps of the job in their order. Plan stands out, and is Stop during a run.
class TopBar : public QWidget {
    Q_OBJECT

public:
    TopBar(QWidget* periodStrip, const PeriodActions& period, QAction* setUp, QMenu* imports,
           QAction* exportRoster, QWidget* parent = nullptr);

    /// Beside a sample, a newcomer needs the way to their own workplace more than imports into it.
    void showWayOutOfSample(bool isSample);

signals:
    void ownSheetWanted();

protected:
    void changeEvent(QEvent* event) override;

private:
    void accentPlan();

    QPushButton* plan_ = new QPushButton;
    QPushButton* import_ = new QPushButton;
    QPushButton* ownSheet_ = new QPushButton(tr("Start from my spreadsheet…"));
};

}  // namespace rosterfront
