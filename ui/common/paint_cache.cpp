#include "ui/common/paint_cache.h"

#include <QPixmapCache>

namespace rosterfront {

void paintCached(QPainter& painter, const QRect& area, const QString& key,
                 const std::function<void(QPainter&, const QRectF&)>& paint) {
    if (area.isEmpty()) return;
    const double ratio = painter.device()->devicePixelRatioF();
    const QString sizedKey = QString::asprintf("%d %d %g ", area.width(), area.height(), ratio) + key;
    QPixmap picture;
    if (!QPixmapCache::find(sizedKey, &picture)) {
        picture = QPixmap(area.size() * ratio);
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::transparent);
        QPainter fresh(&picture);
        fresh.setFont(painter.font());
        paint(fresh, QRect({}, area.size()));
        fresh.end();
        QPixmapCache::insert(sizedKey, picture);
    }
    painter.drawPixmap(area.topLeft(), picture);
}

void paintCachedText(QPainter& painter, const QRect& area, const char* kind, const QString& text,
                     const std::function<void(QPainter&, const QRectF&)>& draw) {
    if (text.isEmpty()) return;
    const QColor colour = painter.pen().color();
    paintCached(painter, area,
                QString::asprintf("%s %x %zx ", kind, colour.rgba(), qHash(painter.font())) + text,
                [&](QPainter& fresh, const QRectF& all) {
                    fresh.setPen(colour);
                    draw(fresh, all);
                });
}

}  // namespace rosterfront
