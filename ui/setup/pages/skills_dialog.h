#pragma once

#include "ui/setup/sheet/sheet_dialog.h"

namespace rosterfront::setup {

class SkillsDialog : public SheetDialog {
    Q_OBJECT

public:
    SkillsDialog(Draft& draft, QWidget* parent);
};

}  // namespace rosterfront::setup
