#pragma once

#define WIN32_LEAN_AND_MEAN
#define NOGDI
#define NOUSER
#include <windows.h>

#include <sddl.h>

// Test files are compiled together, and these are ordinary words in the others.
#undef near
#undef far
