#pragma once

#include <QDialog>

#include "ui/algorithms/race.h"
#include "ui/document/document.h"

class QCheckBox;
class QCustomPlot;
class QLabel;
class QSpinBox;

namespace rosterfront {

class Notice;

/// The paper's figure 9 for the period in view, live, beside hypervolume against time. It changes nothing.
class AlgorithmsDialog : public QDialog {
    Q_OBJECT

public:
    AlgorithmsDialog(const Document& document, QWidget* parent);

    const Race& race() const { return race_; }

private:
    QCustomPlot* makePlot(const QString& name, const QString& across, const QString& up);
    void toggle();
    void draw();

    Workplace workplace_;
    int period_;
    Race race_;
    QCheckBox* paperRules_;
    QSpinBox* seconds_;
    QPushButton* toggle_;
    Notice* refusal_;
    QLabel* standings_;
    QCustomPlot* fronts_;
    QCustomPlot* volumes_;
};

}  // namespace rosterfront
