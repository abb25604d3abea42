#include "system/process.h"

#include <windows.h>

#include <QString>
#include <atomic>

namespace rosterfront {
namespace {

std::atomic<bool> interrupted = false;

BOOL WINAPI noteInterrupt(DWORD event) {
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) return FALSE;
    interrupted = true;
    return TRUE;
}

}  // namespace

bool writeTo(Stream stream, QByteArrayView utf8) {
    HANDLE handle = GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    DWORD written = 0;
    if (DWORD mode = 0; GetConsoleMode(handle, &mode)) {
        const QString text = QString::fromUtf8(utf8);
        return WriteConsoleW(handle, text.utf16(), static_cast<DWORD>(text.size()), &written, nullptr);
    }
    return WriteFile(handle, utf8.data(), static_cast<DWORD>(utf8.size()), &written, nullptr) &&
           written == utf8.size();
}

void catchInterrupts() {
    SetConsoleCtrlHandler(noteInterrupt, TRUE);
}

bool wasInterrupted() {
    return interrupted;
}

/// Here, no failed write ends a program.
void surviveFailedWrites() {}

void lowerThreadPriority() {
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
}

/// The offscreen plugin would find no fonts.
const char* platformWithoutDisplay() {
    return "windows";
}

}  // namespace rosterfront
