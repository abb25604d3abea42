#pragma once

#include <QCoreApplication>

namespace rosterfront {

/// The translation context of this layer.
class PlanText {
    Q_DECLARE_TR_FUNCTIONS(rosterfront::PlanText)
};

}  // namespace rosterfront
