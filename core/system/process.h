#pragma once

#include <QByteArrayView>

namespace rosterfront {

enum class Stream { Output, Errors };

/// A console shows any letter, and a file or a pipe gets exactly these bytes.
bool writeTo(Stream stream, QByteArrayView utf8);

/// From now on, Ctrl-C and a request to end are only noted.
void catchInterrupts();
bool wasInterrupted();

/// A closed pipe or a limit on file size becomes a failed write to report, and does not end the program.
void surviveFailedWrites();

/// With every core busy, the window must still come first.
void lowerThreadPriority();

/// The platform plugin of Qt that finds the system's fonts without a display.
const char* platformWithoutDisplay();

}  // namespace rosterfront
