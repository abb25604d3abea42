#pragma once

#include <QRectF>
#include <optional>
#include <span>

namespace rosterfront {

/// The nearest place around `at`, to its left for choice, that lies within `room` and touches nothing that is
/// `taken`. Nothing if there is none close by.
std::optional<QRectF> placeForLabel(QPointF at, QSizeF size, const QRectF& room,
                                    std::span<const QRectF> taken);

}  // namespace rosterfront
