#pragma once

#include "ui/setup/sheet/sheet_dialog.h"

namespace rosterfront::setup {

/// The standing wishes of one person, or of several at once.
class WishesDialog : public SheetDialog {
    Q_OBJECT

public:
    WishesDialog(Draft& draft, const std::vector<PersonId>& people, QDate from, QWidget* parent);
};

}  // namespace rosterfront::setup
