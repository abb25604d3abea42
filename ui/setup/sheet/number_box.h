#pragma once

#include <QDoubleSpinBox>

#include "ui/setup/sheet/cell_text.h"

namespace rosterfront::setup {

/// Shows "11" where QDoubleSpinBox has "11.00".
class NumberBox : public QDoubleSpinBox {
public:
    QString textFromValue(double value) const override { return CellText::number(value); }
};

}  // namespace rosterfront::setup
