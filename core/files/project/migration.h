#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

/// Says in today's terms what a workplace meant in the version of the format that it was read from.
void migrate(Workplace& workplace, int version);

}  // namespace rosterfront
