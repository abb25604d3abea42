#pragma once

#include <QPainter>
#include <functional>

namespace rosterfront {

/// For what is painted hundreds of times alike. `key` must tell apart all that `paint` depends on but the
/// size.
void paintCached(QPainter& painter, const QRect& area, const QString& key,
                 const std::function<void(QPainter&, const QRectF&)>& paint);
/// Shaping a text is slower than copying its picture. `draw` gets the painter's pen and font, and `kind`
/// names it.
void paintCachedText(QPainter& painter, const QRect& area, const char* kind, const QString& text,
                     const std::function<void(QPainter&, const QRectF&)>& draw);

}  // namespace rosterfront
