#pragma once

#include "arguments.h"

namespace rosterfront::cli {

// Each refuses bad options before it reads a file. They throw UsageError and InputError.

ExitCode solve(Arguments& arguments);
ExitCode score(Arguments& arguments);
ExitCode advise(Arguments& arguments);
ExitCode exportRoster(Arguments& arguments);
ExitCode importSheet(Arguments& arguments);
ExitCode study(Arguments& arguments);

}  // namespace rosterfront::cli
