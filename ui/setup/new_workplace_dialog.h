#pragma once

#include <QDialog>

#include "plan/workplace.h"

namespace rosterfront {

/// The few questions that start a workplace. It has one empty month and no people yet.
class NewWorkplaceDialog : public QDialog {
    Q_OBJECT

public:
    explicit NewWorkplaceDialog(QWidget* parent = nullptr);

    Workplace workplace() const;
};

}  // namespace rosterfront
