#pragma once

#include <QDialog>
#include <QDoubleSpinBox>
#include <QLabel>

#include "ui/front/front_state.h"

namespace rosterfront {

/// A range for each of the three measures. The plot and the table follow as they are typed.
class FilterDialog : public QDialog {
    Q_OBJECT

public:
    /// There must be a front.
    FilterDialog(FrontState& state, QWidget* parent);

private:
    void showFilter(const FrontFilter& filter);
    void apply();

    FrontState& state_;
    /// For each measure, the least and the most.
    std::array<std::array<QDoubleSpinBox*, 2>, 3> boxes_{};
    /// What the front spans. A limit at its end is no limit.
    std::array<std::array<double, 2>, 3> ends_{};
    QLabel* count_ = new QLabel;
};

}  // namespace rosterfront
