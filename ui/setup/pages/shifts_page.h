#pragma once

#include "ui/setup/pages/page.h"

namespace rosterfront::setup {

class ShiftsPage : public DraftPage {
    Q_OBJECT

public:
    explicit ShiftsPage(Draft& draft);
    void refresh() override;

private:
    void addShift();
    SheetRow rowFor(ShiftType& shift);
    SheetCell colourCell(ShiftType& shift);

    FromDateBar* from_;
    SheetView* table_;
};

}  // namespace rosterfront::setup
