#pragma once

#include <QWidget>

#include "workplace/forecast/staffing.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace rosterfront {

/// The settings by which arrivals become people. It shows only those that the method uses.
class StaffingForm : public QWidget {
    Q_OBJECT

public:
    StaffingForm(const Workplace& workplace, QWidget* parent = nullptr);

    StaffingModel model() const;
    /// Counts by day need each shift's share.
    void setDaily(bool daily);

signals:
    void changed();

private:
    struct Limits {
        double least;
        double most;
        int decimals = 0;
    };

    QDoubleSpinBox* addNumber(const QString& label, const QString& name, Limits limits, double value,
                              const QString& suffix = {});
    void showRows();

    QFormLayout* form_;
    QComboBox* method_;
    bool isDaily_ = false;
    QDoubleSpinBox* perHour_ = nullptr;
    QDoubleSpinBox* handling_ = nullptr;
    QDoubleSpinBox* level_ = nullptr;
    QDoubleSpinBox* target_ = nullptr;
    QDoubleSpinBox* shrinkage_ = nullptr;
    QDoubleSpinBox* weeks_ = nullptr;
    std::map<ShiftId, QDoubleSpinBox*> perShift_;
    std::map<ShiftId, QDoubleSpinBox*> shares_;
};

}  // namespace rosterfront
