#pragma once

#include "ui/setup/sheet/sheet_dialog.h"

namespace rosterfront::setup {

/// The person's standing wish about a shift, or about any work.
Term<std::optional<DayWish>> standingWishTerm(Person& person, QDate from, std::optional<ShiftId> shift);

/// The standing wishes of one person, or of several at once.
class WishesDialog : public SheetDialog {
    Q_OBJECT

public:
    WishesDialog(Draft& draft, const std::vector<PersonId>& people, QDate from, QWidget* parent);
};

}  // namespace rosterfront::setup
