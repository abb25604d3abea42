#pragma once

#include "files/tables/table.h"
#include "files/tables/text_file.h"

namespace rosterfront {

/// Finds the separator, unless a "sep=" line or the caller names it. Throws InputError.
Table parseCsv(const TextFile& file, QChar separator = {});

/// What a spreadsheet puts on the clipboard: cells between tabs. Empty cells and rows keep their places.
std::vector<QStringList> parseClipboard(QString text);

/// A user's text as one field. An apostrophe keeps a spreadsheet from taking it for a formula, and `parseCsv`
/// takes that off again.
QByteArray csvField(const QString& text);
/// Fields between commas, and the end of the line.
inline QByteArray csvLine(const QByteArrayList& fields) {
    return fields.join(',') + "\r\n";
}

/// With a byte-order mark, unless it is all ASCII.
QByteArray markedAsUtf8(QByteArray csv);

}  // namespace rosterfront
