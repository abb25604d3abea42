#pragma once

#include <QTableView>

#include "ui/grid/cover_model.h"
#include "ui/grid/grid_model.h"

namespace rosterfront {

class GridBar;
class NameHeader;

/// The roster by person and day, with supply against demand under it.
class GridPanel : public QWidget {
    Q_OBJECT

public:
    explicit GridPanel(Document& document, QWidget* parent = nullptr);

    QMenu* cellMenu() const;
    void showCells(PersonIndex person, DayRange days);
    /// Without a need, all of that day's.
    void showNeed(Day day, std::optional<int> need);

signals:
    /// Something to say in passing.
    void hint(const QString& text);
    void personActivated(rosterfront::PersonId person);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void connectViews();
    void openCellMenu();
    void describeCurrentCell();
    void fitSections();
    void fitCover();

    GridModel* gridModel_;
    CoverModel* coverModel_;
    QTableView* grid_;
    QTableView* cover_;
    NameHeader* names_;
    NameHeader* coverNames_;
    GridBar* bar_ = nullptr;
};

}  // namespace rosterfront
