#pragma once

#include <QDialog>

namespace rosterfront {

/// The manual, which the program carries with it.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    /// Deletes itself when it is closed.
    explicit ManualWindow(QWidget* parent);
};

}  // namespace rosterfront
