#pragma once

#include <QComboBox>
#include <QStandardItemModel>
#include <QTableView>

#include "files/export/statement_table.h"
#include "ui/common/worker.h"
#include "ui/document/document.h"

class QCustomPlot;

namespace rosterfront {

/// Each person's hours, loads, wishes and absences over some periods, as a table and a chart of one column.
class YearView : public QWidget {
    Q_OBJECT

public:
    explicit YearView(const Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    Range<int> chosenPeriods() const;
    void listPeriods();
    void refresh();
    void showTable(const StatementTable& table);
    void drawChart();
    void exportTable();

    const Document& document_;
    QComboBox* from_ = new QComboBox;
    QComboBox* to_ = new QComboBox;
    QComboBox* charted_ = new QComboBox;
    QTableView* view_ = new QTableView;
    QStandardItemModel* model_;
    QCustomPlot* chart_;
    /// Until the planner chooses, the span is the leave year up to the period in view.
    bool isChosen_ = false;
    Worker worker_;
};

}  // namespace rosterfront
