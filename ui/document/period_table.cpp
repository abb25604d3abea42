#include "ui/document/period_table.h"

namespace rosterfront {

PeriodTable::PeriodTable(const Document& document, ShapeOf shapeOf, QObject* parent)
    : QAbstractTableModel(parent),
      shapeOf_(shapeOf),
      sheet_(document.sharedSheet()),
      shape_(shapeOf(*sheet_)) {
    connect(&document, &Document::periodEntered, this, [this] { entering_ = true; });
    connect(&document, &Document::sheetReplaced, this, [this, &document] { adopt(document.sharedSheet()); });
    connect(&document, &Document::cellsChanged, this, [this](const std::vector<Duty>& cells) {
        if (cells.size() == 1)
            announceCell(cells.front());
        else
            announce();
    });
}

void PeriodTable::rearrange() {
    entering_ = true;
    adopt(sheet_);
}

void PeriodTable::adopt(std::shared_ptr<const PeriodSheet> sheet) {
    const Shape shape = shapeFor(*sheet);
    if (!std::exchange(entering_, false) && shape == shape_) {
        sheet_ = std::move(sheet);
        arrange();
        announce();
        return;
    }
    beginResetModel();
    sheet_ = std::move(sheet);
    shape_ = shape;
    arrange();
    endResetModel();
}

void PeriodTable::announce() {
    if (shape_.rows == 0) return;
    emit dataChanged(index(0, 0), index(shape_.rows - 1, shape_.columns - 1));
    emit headerDataChanged(Qt::Vertical, 0, shape_.rows - 1);
    emit headerDataChanged(Qt::Horizontal, 0, shape_.columns - 1);
}

}  // namespace rosterfront
