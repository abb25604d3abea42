#include "ui/front/label_place.h"

#include <algorithm>
#include <array>

namespace rosterfront {

std::optional<QRectF> placeForLabel(QPointF at, QSizeF size, const QRectF& room,
                                    std::span<const QRectF> taken) {
    constexpr std::array<QPointF, 8> directions{
        {{-1, 0}, {1, 0}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {0, -1}, {0, 1}}};
    constexpr int step = 9;
    constexpr int farthest = 7 * step;
    for (int gap = step; gap <= farthest; gap += step) {
        for (const QPointF& direction : directions) {
            QRectF area(QPointF(), size);
            area.moveCenter(at + QPointF(direction.x() * (gap + size.width() / 2),
                                         direction.y() * (gap + size.height() / 2)));
            // Above or below its dot, it can slide along the edge.
            if (direction.x() == 0)
                area.moveLeft(std::max(room.left(), std::min(area.left(), room.right() - size.width())));
            if (room.contains(area) &&
                std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(area); }))
                return area;
        }
    }
    return std::nullopt;
}

}  // namespace rosterfront
