#include "ui/grid/grid_drag.h"

#include <QMouseEvent>

namespace rosterfront {

GridDrag::GridDrag(const GridModel& model, GridBlocks& blocks, QTableView& view)
    : QObject(&view),
      model_(model),
      blocks_(blocks),
      view_(view),
      target_(new QRubberBand(QRubberBand::Rectangle, view.viewport())) {
    view_.viewport()->setMouseTracking(true);
    view_.viewport()->installEventFilter(this);
}

bool GridDrag::canGrab(const QMouseEvent& mouse) const {
    const QModelIndex index = view_.indexAt(mouse.position().toPoint());
    return mouse.modifiers() == Qt::NoModifier && view_.selectionModel()->isSelected(index) &&
           model_.sheet().shownShift(model_.personAt(index.row()),
                                     model_.shownDays().first + index.column()) != dayOff;
}

void GridDrag::follow(QPoint pixel) {
    const QModelIndex under = view_.indexAt(pixel);
    offset_ = under.isValid() && grabbed_ ? QPoint(under.column(), under.row()) - *grabbed_ : QPoint();
    const QRect block = blocks_.selectedBlock().translated(offset_);
    if (block.isNull() || !blocks_.fits(block)) offset_ = {};
    target_->setVisible(!offset_.isNull());
    target_->setGeometry(view_.visualRect(model_.index(block.top(), block.left())) |
                         view_.visualRect(model_.index(block.bottom(), block.right())));
}

bool GridDrag::drop() {
    grabbed_.reset();
    target_->hide();
    const QPoint by = std::exchange(offset_, {});
    if (!by.isNull()) blocks_.move(by);
    return !by.isNull();
}

bool GridDrag::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::MouseButtonRelease) return drop();
    if (event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseMove) return false;
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    const QPoint pixel = mouse.position().toPoint();
    if (event->type() == QEvent::MouseButtonPress) {
        // The view leaves a selection alone until the button is released.
        const QModelIndex index = view_.indexAt(pixel);
        grabbed_ = mouse.button() == Qt::LeftButton && canGrab(mouse)
                       ? std::optional(QPoint(index.column(), index.row()))
                       : std::nullopt;
        return false;
    }
    if (mouse.buttons() == Qt::NoButton)
        view_.viewport()->setCursor(canGrab(mouse) ? Qt::OpenHandCursor : Qt::ArrowCursor);
    if (grabbed_) follow(pixel);
    return grabbed_.has_value();
}

}  // namespace rosterfront
