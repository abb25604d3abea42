#pragma once

#include <QComboBox>
#include <QWidget>

#include "ui/document/document.h"
#include "ui/views/plots.h"

class QBoxLayout;
class QCustomPlot;

namespace rosterfront {

/// The open roster as two bar charts: supply against demand by day, and load against the fair share by
/// person.
class Charts : public QWidget {
    Q_OBJECT

public:
    explicit Charts(const Document& document, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;

private:
    QBoxLayout* makeChart(QCustomPlot* plot, QComboBox* choice, const QString& title);
    void redraw();
    void listShifts();
    std::vector<Bar> coverBars() const;
    std::vector<Bar> loadBars() const;

    const Document& document_;
    QCustomPlot* cover_;
    QCustomPlot* load_;
    QComboBox* shift_ = new QComboBox;
    QComboBox* burden_ = new QComboBox;
};

}  // namespace rosterfront
