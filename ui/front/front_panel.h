#pragma once

#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

#include "ui/solver/planner.h"
#include "ui/solver/reviewer.h"

class QBoxLayout;

namespace rosterfront {

class FrontPlot;

/// The month's front, live during a run, with the choice of its axes. Without one, it says what to do next.
class FrontPanel : public QWidget {
    Q_OBJECT

public:
    FrontPanel(Document& document, Planner& planner, const Reviewer& reviewer, QWidget* parent = nullptr);

signals:
    /// The button of the empty plot was pressed.
    void nextStepWanted();

private:
    QBoxLayout* makeAxisRow();
    QWidget* makeEmptyPage();
    QWidget* makeBanner();
    void chooseGoals();
    void followFront();
    void followDocument();
    void showBanner(std::optional<int> openPoint);
    void pick(int point);

    Document& document_;
    Planner& planner_;
    const Reviewer& reviewer_;
    QComboBox* fairness_ = new QComboBox;
    QComboBox* coverage_ = new QComboBox;
    QStackedWidget* pages_ = new QStackedWidget;
    FrontPlot* plot_;
    QLabel* advice_ = new QLabel;
    QPushButton* nextStep_ = new QPushButton;
    QWidget* banner_ = new QWidget;
    QLabel* bannerText_ = new QLabel;
    QButtonGroup* alternatives_ = new QButtonGroup(this);
};

}  // namespace rosterfront
