#pragma once

#include <QWidget>

#include "workplace/presets.h"

class QComboBox;
class QPlainTextEdit;

namespace rosterfront::setup {

/// Offers the presets, and says what the chosen one sets.
class PresetChooser : public QWidget {
    Q_OBJECT

public:
    PresetChooser();

    void setShifts(std::vector<ShiftType> shifts);
    WorkRules rules() const;

private:
    Preset preset() const;
    void describe();

    std::vector<ShiftType> shifts_;
    QComboBox* choice_;
    QPlainTextEdit* description_;
};

}  // namespace rosterfront::setup
