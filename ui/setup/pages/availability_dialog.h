#pragma once

#include "ui/setup/sheet/sheet_dialog.h"

namespace rosterfront::setup {

/// The shifts that some people work and the times at which they do not. It shows the first one's, and gives
/// each change to all.
class AvailabilityDialog : public SheetDialog {
    Q_OBJECT

public:
    AvailabilityDialog(Draft& draft, const std::vector<PersonId>& people, QDate from, QWidget* parent);
};

}  // namespace rosterfront::setup
