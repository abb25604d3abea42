#pragma once

#include <QProcess>

#ifdef Q_OS_WIN
#include "support/windows_api.h"
#else
#include <csignal>
#endif

namespace rosterfront {

/// As if Ctrl-C were pressed.
inline bool interrupt(const QProcess& process) {
#ifdef Q_OS_WIN
    // The key goes to all who share the program's console.
    FreeConsole();
    return AttachConsole(static_cast<DWORD>(process.processId())) && SetConsoleCtrlHandler(nullptr, TRUE) &&
           GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
#else
    return kill(static_cast<pid_t>(process.processId()), SIGINT) == 0;
#endif
}

}  // namespace rosterfront
