#pragma once

#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

#include "ui/front/front_state.h"
#include "ui/solver/planner.h"
#include "ui/solver/reviewer.h"

class QBoxLayout;

namespace rosterfront {

class FrontPlot;

/// The period's front, live during a run, with the choice of its axes. Without one, it says what to do next.
class FrontPanel : public QWidget {
    Q_OBJECT

public:
    /// Each of `sizeActions` has a button above the plot.
    FrontPanel(Document& document, const Planner& planner, const Reviewer& reviewer, FrontState& state,
               const QList<QAction*>& sizeActions, QWidget* parent = nullptr);

    FrontPlot& plot() const { return *plot_; }

signals:
    /// The button of the empty plot was pressed.
    void nextStepWanted();

private:
    QBoxLayout* makeAxisRow(const QList<QAction*>& sizeActions);
    QWidget* makeEmptyPage();
    QWidget* makeBanner();
    void followDocument();
    void showBanner(std::optional<int> openPoint);

    Document& document_;
    const Planner& planner_;
    const Reviewer& reviewer_;
    FrontState& state_;
    QComboBox* fairness_ = new QComboBox;
    QStackedWidget* pages_ = new QStackedWidget;
    FrontPlot* plot_;
    QLabel* advice_ = new QLabel;
    QPushButton* nextStep_ = new QPushButton;
    /// For the star, the ring and the diamond.
    QList<QLabel*> keys_;
    QWidget* banner_ = new QWidget;
    QLabel* bannerText_ = new QLabel;
    QButtonGroup* alternatives_ = new QButtonGroup(this);
};

}  // namespace rosterfront
