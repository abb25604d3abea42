#pragma once

#include <QDialog>

#include "ui/setup/draft/draft.h"

namespace rosterfront::setup {

/// Adds lines for bands of hours to the tables of demand. Deleted when closed.
class HoursDialog : public QDialog {
    Q_OBJECT

public:
    HoursDialog(Draft& draft, QWidget* parent);
};

}  // namespace rosterfront::setup
