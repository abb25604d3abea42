#pragma once

#include <QStringList>

#include "advice/situation.h"

namespace rosterfront {

/// Why shifts stay short or, if none does, why wishes are refused. Each is a sentence or two.
QStringList reasonsFor(const Situation& situation);

}  // namespace rosterfront
