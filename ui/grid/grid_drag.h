#pragma once

#include <QRubberBand>
#include <QTableView>
#include <optional>

#include "ui/grid/grid_blocks.h"

namespace rosterfront {

/// Dragging a selected shift moves the selection. A drag from anywhere else selects, as usual.
class GridDrag : public QObject {
    Q_OBJECT

public:
    GridDrag(const GridModel& model, GridBlocks& blocks, QTableView& view);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool canGrab(const QMouseEvent& mouse) const;
    void follow(QPoint pixel);
    /// Whether there was a drag to end.
    bool drop();

    const GridModel& model_;
    GridBlocks& blocks_;
    QTableView& view_;
    QRubberBand* target_;
    /// Column and row.
    std::optional<QPoint> grabbed_;
    QPoint offset_;
};

}  // namespace rosterfront
