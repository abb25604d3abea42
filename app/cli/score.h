#pragma once

#include <QByteArray>

#include "rules/assess.h"

namespace rosterfront::cli {

/// What `score` prints.
QByteArray scoreJson(const Problem& problem, const Assessment& assessment);

}  // namespace rosterfront::cli
