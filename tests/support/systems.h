#pragma once

#include <QtGlobal>

namespace rosterfront {

#ifdef Q_OS_WIN
inline constexpr bool onWindows = true;
#else
inline constexpr bool onWindows = false;
#endif

}  // namespace rosterfront
