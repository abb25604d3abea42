#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QTableWidget>

#include "ui/document/period_sheet.h"

namespace rosterfront {

/// Two rosters side by side: the cells that differ, and what the one gains and gives up.
class CompareDialog : public QDialog {
    Q_OBJECT

public:
    struct Option {
        QString name;
        StoredRoster roster;
    };

    /// It starts with the first two options. It is accepted if one is to be opened.
    CompareDialog(std::shared_ptr<const SheetFrame> frame, std::vector<Option> options, QWidget* parent);

    const StoredRoster& chosen() const { return options_[chosen_].roster; }

private:
    struct Side {
        QComboBox* choice = new QComboBox;
        QLabel* figures = new QLabel;
        QTableWidget* cells = new QTableWidget;
    };

    QBoxLayout* makeSide(int side);
    void compare();
    void showSide(const Side& side, const PeriodSheet& sheet, const Roster& other,
                  const std::vector<PersonIndex>& people) const;

    std::shared_ptr<const SheetFrame> frame_;
    std::vector<Option> options_;
    int chosen_ = 0;
    std::array<Side, 2> sides_;
    QLabel* balance_ = new QLabel;
};

}  // namespace rosterfront
