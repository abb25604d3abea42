#include "ui/common/flow_layout.h"

#include <algorithm>

namespace rosterfront {

QLayoutItem* FlowLayout::takeAt(int index) {
    if (index >= count()) return nullptr;
    QLayoutItem* taken = items_[index].release();
    items_.erase(items_.begin() + index);
    return taken;
}

QSize FlowLayout::sizeHint() const {
    QSize largest(0, 0);
    for (const auto& item : items_) largest = largest.expandedTo(item->sizeHint());
    return largest;
}

std::vector<QRect> FlowLayout::placesWithin(int width) const {
    constexpr int gap = 5;
    const int lineHeight = sizeHint().height();
    std::vector<QRect> places;
    QPoint next;
    for (const auto& item : items_) {
        const int wide = std::min(width, item->sizeHint().width());
        if (next.x() + wide > width) next = {0, next.y() + lineHeight + gap};
        places.emplace_back(next, QSize(wide, lineHeight));
        next.rx() += wide + gap;
    }
    return places;
}

int FlowLayout::heightForWidth(int width) const {
    return items_.empty() ? 0 : placesWithin(width).back().bottom() + 1;
}

void FlowLayout::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    const std::vector<QRect> places = placesWithin(area.width());
    for (int index = 0; index < count(); ++index)
        items_[index]->setGeometry(places[index].translated(area.topLeft()));
}

}  // namespace rosterfront
