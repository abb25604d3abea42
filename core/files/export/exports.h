#pragma once

#include <array>

#include "files/export/handout.h"
#include "files/export/paper_size.h"

namespace rosterfront {

enum class ExportFormat { Xlsx, Pdf, PdfPeople, Calendars, Csv, Payroll, Changes, Hours };

struct ExportInfo {
    ExportFormat format;
    /// As the command line has it.
    const char* key;
    /// Empty for a folder of files.
    const char* suffix;
};

/// In the order of the enumeration.
inline constexpr std::array allExports{
    ExportInfo{ExportFormat::Xlsx, "xlsx", "xlsx"},
    ExportInfo{ExportFormat::Pdf, "pdf", "pdf"},
    ExportInfo{ExportFormat::PdfPeople, "pdf-people", "pdf"},
    ExportInfo{ExportFormat::Calendars, "ics", ""},
    ExportInfo{ExportFormat::Csv, "csv", "csv"},
    ExportInfo{ExportFormat::Payroll, "payroll", "csv"},
    ExportInfo{ExportFormat::Changes, "changes", "csv"},
    ExportInfo{ExportFormat::Hours, "hours", "csv"},
};

/// Each file is replaced whole or not at all. A PDF needs a QGuiApplication. Throws InputError.
void exportHandout(const Handout& handout, ExportFormat format, const QString& path,
                   PaperSize paper = usualPaperSize());

/// A row for each duty, with its start, end and paid hours.
QByteArray payrollCsv(const Handout& handout);
/// A row for each cell that differs from what people saw before.
QByteArray changesCsv(const Handout& handout);
/// Empty if it cannot be made.
QByteArray rosterXlsx(const Handout& handout);
/// An event's ID depends only on the workplace, the person, the date and whether it is the second of that
/// date. A duty or an absence that was published and is gone is listed as cancelled.
QByteArray personCalendar(const Handout& handout, const Handout::Recipient& recipient, const QDateTime& now);

/// Without the characters that some system forbids. It may be empty.
QString asFileName(QString name);

}  // namespace rosterfront
