#pragma once

#include <QComboBox>
#include <QPushButton>

#include "ui/front/front_state.h"

namespace rosterfront {

/// Drops down the choice of what the plot's axes and colours show, and of what counts as cover.
class AxesButton : public QPushButton {
    Q_OBJECT

public:
    AxesButton(Document& document, FrontState& state, QWidget* parent = nullptr);

private:
    void refresh();

    Document& document_;
    FrontState& state_;
    /// Across, up and colour.
    std::array<QComboBox*, 3> measures_{new QComboBox, new QComboBox, new QComboBox};
    QComboBox* coverage_ = new QComboBox;
};

}  // namespace rosterfront
