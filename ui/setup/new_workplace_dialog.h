#pragma once

#include <QDialog>

#include "workplace/workplace.h"

class QComboBox;
class QLineEdit;

namespace rosterfront {

namespace setup {
class CycleChooser;
class PresetChooser;
}  // namespace setup

/// The few questions that start a workplace. It has one empty period and no people yet.
class NewWorkplaceDialog : public QDialog {
    Q_OBJECT

public:
    explicit NewWorkplaceDialog(QWidget* parent = nullptr);

    Workplace workplace() const;

private:
    std::vector<ShiftType> shifts() const;

    QLineEdit* name_;
    QComboBox* period_;
    QComboBox* zone_;
    QComboBox* pattern_;
    setup::PresetChooser* presets_;
    setup::CycleChooser* cycle_ = nullptr;
};

}  // namespace rosterfront
