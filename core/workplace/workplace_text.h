#pragma once

#include <QCoreApplication>

namespace rosterfront {

/// The translation context of this layer.
class WorkplaceText {
    Q_DECLARE_TR_FUNCTIONS(rosterfront::WorkplaceText)
};

}  // namespace rosterfront
