#pragma once

#include <QWidget>

#include "ui/setup/sheet/sheet_view.h"

namespace rosterfront::setup {

/// The public holidays, with a line to add one.
class HolidaysTab : public QWidget {
    Q_OBJECT

public:
    explicit HolidaysTab(Draft& draft);
    void refresh();

private:
    Draft& draft_;
    SheetView* table_;
};

}  // namespace rosterfront::setup
