#pragma once

#include <QDialog>
#include <QLabel>
#include <QSpinBox>

#include "files/input/open_input.h"

namespace rosterfront {

/// Asks for the two things that a demand table does not say: who works, and how many days in a row.
class StaffDialog : public QDialog {
    Q_OBJECT

public:
    explicit StaffDialog(Input table, QWidget* parent = nullptr);

    Workplace workplace() const;

private:
    void readStaff();
    void showNotices(const QStringList& more);

    Input table_;
    std::vector<Person> named_;
    QSpinBox* people_ = new QSpinBox;
    QSpinBox* daysInARow_ = new QSpinBox;
    QLabel* notices_ = new QLabel;
};

}  // namespace rosterfront
