#pragma once

#include <QCoreApplication>
#include <QDate>
#include <QString>
#include <QTime>
#include <set>

#include "model/units.h"

namespace rosterfront::setup {

/// Thrown for typed text that cannot be taken.
struct Unreadable {
    QString cause;
};

/// How values are shown in a cell and read from one. Whatever is shown reads back as the same value.
class CellText {
    Q_DECLARE_TR_FUNCTIONS(CellText)

public:
    static QString number(double value);
    /// "8 h", "7 h 42 min", "30 min".
    static QString duration(Minutes length);
    static QString time(QTime time);
    static QString date(QDate date);

    /// With a decimal point or a decimal comma.
    static double readNumber(const QString& text, double least, double most);
    static int readWhole(const QString& text, int least, int most);
    /// "7.7", "7:42" or "7 h 42 min". A bare number counts in `unit`.
    static Minutes readDuration(const QString& text, Minutes unit, Minutes least, Minutes most);
    /// "7", "0730", "7:30", "7.30" or "7:30 pm".
    static QTime readTime(const QString& text);
    /// As shown, as the locale has it, or year first.
    static QDate readDate(const QString& text);
    /// "Mon, Tue".
    static QString weekdays(const std::set<Qt::DayOfWeek>& days);
    /// Names or their beginnings, and ranges such as "Mon–Fri".
    static std::set<Qt::DayOfWeek> readWeekdays(const QString& text);
    /// With a sign if it is negative.
    static QString signedDuration(Minutes length);
    static Minutes readSignedHours(const QString& text);
    static bool readYesOrNo(const QString& text);
    static QString yesOrNo(bool yes) { return yes ? tr("yes") : tr("no"); }
};

}  // namespace rosterfront::setup
