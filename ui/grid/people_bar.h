#pragma once

#include <QComboBox>
#include <QLineEdit>

#include "ui/grid/grid_model.h"

namespace rosterfront {

/// Finds, filters and sorts the grid's people.
class PeopleBar : public QWidget {
    Q_OBJECT

public:
    PeopleBar(const Document& document, GridModel& model, QWidget* parent = nullptr);

    void startFinding();
    void showEveryone();

signals:
    /// Enter was pressed on a name.
    void found();

private:
    void listSkills();
    void apply();

    const Document& document_;
    GridModel& model_;
    std::vector<Skill> skills_;
    QLineEdit* name_ = new QLineEdit;
    QComboBox* skill_ = new QComboBox;
    QComboBox* order_ = new QComboBox;
};

}  // namespace rosterfront
