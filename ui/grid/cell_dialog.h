#pragma once

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

#include "ui/document/period_sheet.h"

class QFormLayout;

namespace rosterfront {

/// Asks for a cell's note, and for the times of each of its duties.
class CellDialog : public QDialog {
    Q_OBJECT

public:
    /// `others` more cells are selected.
    CellDialog(const PeriodSheet& sheet, const Duty& cell, int others, QWidget* parent);

    /// Nothing if it was left as it was.
    std::optional<QString> note() const;
    /// Of the shifts whose times were changed.
    CellTimes times() const;

private:
    struct DutyFields {
        ShiftType shift;
        ShiftTimes atFirst;
        QLineEdit* start = new QLineEdit;
        QLineEdit* end = new QLineEdit;
        /// The break in minutes, or the hours that a call counts.
        QDoubleSpinBox* amount = new QDoubleSpinBox;
        QLabel* paid = new QLabel;

        void show(const ShiftTimes& times) const;
        /// Throws setup::Unreadable.
        ShiftTimes read() const;
    };

    void addDuty(QFormLayout& form, const ShiftType& shift, const ShiftTimes& times);
    void check();

    QDate date_;
    QString noteAtFirst_;
    QLineEdit* note_ = new QLineEdit;
    std::vector<DutyFields> duties_;
    QPushButton* accept_ = nullptr;
};

}  // namespace rosterfront
