#pragma once

#include <QCoreApplication>

namespace rosterfront {

/// The translation context of this layer.
class AdviceText {
    Q_DECLARE_TR_FUNCTIONS(rosterfront::AdviceText)
};

}  // namespace rosterfront
