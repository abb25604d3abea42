#pragma once

#include <QTableView>

#include "ui/grid/cover_model.h"
#include "ui/grid/grid_model.h"

namespace rosterfront {

class GridBar;
class GridBlocks;
class GridEditor;
class PeopleBar;
class NameHeader;

/// The roster by person and day, with supply against demand under it.
class GridPanel : public QWidget {
    Q_OBJECT

public:
    explicit GridPanel(Document& document, QWidget* parent = nullptr);

    QMenu* cellMenu() const;
    GridEditor& editor() const { return *editor_; }
    GridBlocks& blocks() const { return *blocks_; }
    /// For whoever shows the grid to place beside it.
    QWidget* peopleBar() const;

    void findPerson();
    /// In steps from the usual size.
    int zoom() const { return zoom_; }
    void setZoom(int steps);
    void showCells(PersonIndex person, DayRange days);
    /// Without a need, all of that day's.
    void showNeed(Day day, std::optional<int> need);

signals:
    /// It has to be in view.
    void wanted();
    /// Something to say in passing.
    void hint(const QString& text);
    void personActivated(rosterfront::PersonId person);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void connectViews();
    void openCellMenu();
    void offerFillers(const QModelIndex& index);
    void describeCurrentCell();
    void fitSections();
    void fitRows();
    void fitCover();

    Document& document_;
    GridModel* gridModel_;
    CoverModel* coverModel_;
    QTableView* grid_;
    QTableView* cover_;
    NameHeader* names_;
    NameHeader* coverNames_;
    GridBar* bar_ = nullptr;
    GridEditor* editor_ = nullptr;
    GridBlocks* blocks_ = nullptr;
    PeopleBar* people_ = nullptr;
    int zoom_ = 0;
};

}  // namespace rosterfront
