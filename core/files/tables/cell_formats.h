#pragma once

#include <QDate>
#include <QString>

namespace rosterfront {

/// What a workbook shows a number as.
enum class CellFormat { Number, Percent, Date, Time };

/// `code` is empty for a format that is built in.
CellFormat cellFormatOf(int id, const QString& code);

/// Days count from the last day of 1899, or from 1904 in workbooks from old Macs.
QDate serialDate(qint64 days, bool from1904);

/// The number as text that the table readers take: ISO dates, times as 06:30, and a decimal point.
QString cellText(double number, CellFormat format, bool from1904);

}  // namespace rosterfront
