#pragma once

#include <QByteArray>
#include <QStringList>

#include "files/input_error.h"
#include "model/problem.h"
#include "search/front.h"

namespace rosterfront {

/// People down and dates across, as RFC 4180 in UTF-8.
QByteArray rosterCsv(const Problem& problem, const Roster& roster);

/// With twelve decimals, less the zeros at the end.
QByteArray measureText(double measure);

/// The files of an earlier run in a folder, which `writeFront` replaces or removes.
QStringList frontFiles(const QString& folder);

/// Writes front.csv, roster-001.csv and so on, and best.csv, and removes the numbered rosters of an earlier
/// run. Throws InputError.
void writeFront(const QString& folder, const Problem& problem, const Front& front);

}  // namespace rosterfront
