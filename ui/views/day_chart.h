#pragma once

#include <QComboBox>
#include <QWidget>

#include "ui/document/document.h"

class QCustomPlot;

namespace rosterfront {

/// One day of the open roster, quarter hour by quarter hour: who is there against how many are needed.
class DayChart : public QWidget {
    Q_OBJECT

public:
    explicit DayChart(const Document& document, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;

private:
    void listDays();
    void redraw();

    const Document& document_;
    QCustomPlot* plot_;
    QComboBox* day_ = new QComboBox;
};

}  // namespace rosterfront
